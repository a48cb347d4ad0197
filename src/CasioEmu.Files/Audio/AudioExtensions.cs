namespace CasioEmu.Files.Audio;

/// <summary>Knows an audio file's extension, so that no file gets a name that lies about its contents.</summary>
internal static class AudioExtensions
{
    private static readonly string[] Known =
    [
        "wav", "flac", "mp3", "opus", "ogg", "oga", "aac", "m4a", "m4b", "mp4", "mp2", "aif", "aiff", "aifc",
        "caf", "au", "snd", "wma", "wv", "ape", "alac", "ac3", "dts", "amr", "mka", "webm", "w64", "raw", "pcm",
        "spx", "tta", "mpc", "dsf", "voc",
    ];

    /// <summary>The extension in lower case and without its dot, or null if it is not that of audio.</summary>
    public static string? Of(string path) =>
        Path.GetExtension(path).TrimStart('.').ToLowerInvariant() is var extension && Known.Contains(extension)
            ? extension
            : null;
}
