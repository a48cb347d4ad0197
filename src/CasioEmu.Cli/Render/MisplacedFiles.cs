using CasioEmu.Files.Audio;

namespace CasioEmu.Cli.Render;

/// <summary>Other synthesizers take a SoundFont and an output as plain arguments. This shows such a user the right command.</summary>
internal static class MisplacedFiles
{
    /// <exception cref="ArgumentException">An input is a SoundFont or audio. The message gives the command that was meant.</exception>
    public static void Refuse(string[] inputs, string? output)
    {
        string[] fonts = [.. inputs.Where(path => Path.GetExtension(path).ToLowerInvariant() is ".sf2" or ".sf3" && !MayBeSong(path))];
        string[] audio = [.. inputs.Where(path => AudioExtensions.Of(path) is not null && !MayBeSong(path))];
        string[] songs = [.. inputs.Except(fonts).Except(audio)];
        if (fonts.Length + audio.Length == 0)
        {
            return;
        }

        if (fonts.Length + songs.Length == 0)
        {
            throw new ArgumentException($"{audio[0]} is audio, and render takes MIDI files. To hear it: casioemu play {Quoted(audio[0])}");
        }

        List<string> words = [.. songs.DefaultIfEmpty("SONG.mid").Select(Quoted)];
        words.AddRange(fonts is [var font, ..] ? ["--soundfont", Quoted(font)] : []);
        words.AddRange((output ?? audio.LastOrDefault()) is { } target ? ["-o", Quoted(target)] : []);
        throw new ArgumentException(
            $"{fonts.Concat(audio).First()} is not a MIDI file. Did you mean: casioemu render {string.Join(' ', words)}");
    }

    /// <summary>Songs are known by their content, so a misnamed one still renders.</summary>
    private static bool MayBeSong(string path)
    {
        if (!File.Exists(path))
        {
            return Directory.Exists(path);
        }

        using FileStream file = File.OpenRead(path);
        Span<byte> start = stackalloc byte[4];
        return !file.CanSeek || (file.Read(start) == start.Length && start.SequenceEqual("MThd"u8));
    }

    private static string Quoted(string path) => path.Any(letter => " '&()".Contains(letter)) ? $"\"{path}\"" : path;
}
