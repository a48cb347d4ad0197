using CasioEmu.Codecs;
using CasioEmu.Files.Audio;

namespace CasioEmu.Cli.Render;

/// <summary>Decides the kind of audio file from <c>-o</c> and <c>--type</c>, so that no file's name lies about its contents.</summary>
internal static class OutputType
{
    /// <param name="file">The file that <c>-o</c> names. Null for a folder, or for no <c>-o</c>.</param>
    /// <param name="type">From <c>--type</c>.</param>
    /// <exception cref="ArgumentException">The extension is not one that is written, or contradicts the type.</exception>
    public static AudioFormat Of(string? file, AudioFormat? type)
    {
        AudioFormat? named = file is null ? null : AudioFormats.OfPath(file);
        string written = string.Join(", ", AudioFormats.All.Select(format => format.Extension()));
        if (file is not null && named is null && AudioExtensions.Of(file) is { } other)
        {
            throw new ArgumentException($"{file}: CasioEmu does not write .{other} files. It writes {written}.");
        }

        if (file is not null && SongFolder.IsSongName(file))
        {
            throw new ArgumentException($"{file}: -o names an audio file: {written}. --midi-out saves the MIDI that is transmitted.");
        }

        return named is { } one && type is { } another && one != another
            ? throw new ArgumentException($"{file} names a {one.Title()} file, but --type asks for {another.Title()}.")
            : named ?? type ?? AudioFormat.Wav;
    }
}
