namespace CasioEmu.Codecs;

/// <summary>The kinds of audio file that the program writes and opens.</summary>
internal enum AudioFormat
{
    Wav,
    Flac,
    Mp3,
    Opus,
}

internal static class AudioFormats
{
    public static IReadOnlyList<AudioFormat> All { get; } = Enum.GetValues<AudioFormat>();

    /// <summary>The format that a file's extension names, in any case of letters.</summary>
    public static AudioFormat? OfPath(string path) => All
        .Where(format => Path.GetExtension(path).Equals(format.Extension(), StringComparison.OrdinalIgnoreCase))
        .Cast<AudioFormat?>()
        .FirstOrDefault();

    /// <summary>In lower case and with its dot, as <c>.flac</c>.</summary>
    public static string Extension(this AudioFormat format) => $".{format}".ToLowerInvariant();

    /// <summary>As people write it: WAV, FLAC, MP3, Opus.</summary>
    public static string Title(this AudioFormat format) =>
        format == AudioFormat.Opus ? $"{format}" : $"{format}".ToUpperInvariant();

    /// <summary>Whether it stores samples, and so has a choice of how many bits they have.</summary>
    public static bool IsLossless(this AudioFormat format) => format is AudioFormat.Wav or AudioFormat.Flac;
}
