using System.CommandLine.Parsing;
using CasioEmu.Codecs;
using CasioEmu.Files.Audio;

namespace CasioEmu.Cli.Render;

/// <summary>Decides the kind of audio file from <c>-o</c> and <c>--type</c>, so that no file's name lies about its contents.</summary>
internal static class OutputType
{
    /// <summary>Most programs call the kind of file its format, so <c>--format mp3</c> is a likely guess.</summary>
    public static void RefuseAsSampleFormat(OptionResult format)
    {
        if (format.Tokens is [.., var word] && AudioFormats.OfPath($".{word.Value}") is { } meant)
        {
            format.AddError($"--format is for the samples: s24, s16 or f32. Did you mean --type {meant.Extension()[1..]}?");
        }
    }

    /// <param name="file">The file that <c>-o</c> names. Null for a folder, or for no <c>-o</c>.</param>
    /// <param name="type">From <c>--type</c>.</param>
    /// <param name="warn">Told of an extension that means nothing, which may be a slip of the finger.</param>
    /// <exception cref="ArgumentException">The extension is not one that is written, or contradicts the type.</exception>
    public static AudioFormat Of(string? file, AudioFormat? type, Action<string> warn)
    {
        AudioFormat? named = file is null ? null : AudioFormats.OfPath(file);
        string written = string.Join(", ", AudioFormats.All.Select(format => format.Extension()));
        if (file is not null && named is null && AudioExtensions.Of(file) is { } other)
        {
            throw new ArgumentException($"{file}: CasioEmu does not write .{other} files. It writes {written}.");
        }

        if (file is not null && SongFolder.IsSongName(file))
        {
            throw new ArgumentException(
                $"{file}: -o names an audio file, which is one of {written}. --midi-out saves the MIDI that is transmitted.");
        }

        if (named is null && type is null && Path.GetExtension(file) is ['.', var first, ..] && char.IsLetter(first))
        {
            warn($"{file} will be a WAV file, as its extension is none of {written}. --type chooses the kind.");
        }

        return named is { } one && type is { } another && one != another
            ? throw new ArgumentException($"{file} names a {one.Title()} file, but --type asks for {another.Title()}.")
            : named ?? type ?? AudioFormat.Wav;
    }
}
