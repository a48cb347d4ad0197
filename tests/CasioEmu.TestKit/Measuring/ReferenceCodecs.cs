using System.Runtime.InteropServices;

namespace CasioEmu.TestKit;

/// <summary>The system's <c>ffmpeg</c>, <c>flac</c> and <c>opusinfo</c>, which judge audio files and make them.</summary>
public static class ReferenceCodecs
{
    /// <summary>A file's samples at its own rate, left and right in turn. Any complaint about the file fails.</summary>
    public static float[] Decode(string path) =>
        [.. MemoryMarshal.Cast<byte, float>(Ffmpeg("-err_detect", "crccheck+explode", "-i", path, "-f", "f32le", "-"))];

    /// <summary>One of ffprobe's entries for the audio stream, such as <c>bit_rate</c>.</summary>
    public static string Probe(string path, string entry) => System.Text.Encoding.UTF8
        .GetString(Run("ffprobe", "-v", "error", "-show_entries", $"stream={entry}", "-of", "default=nw=1:nk=1", path))
        .Trim();

    public static byte[] Ffmpeg(params string[] arguments) =>
        Run("ffmpeg", ["-v", "error", "-nostdin", "-y", .. arguments]);

    /// <summary>Runs a program that must succeed with nothing on stderr, and returns its output.</summary>
    public static byte[] Run(string program, params string[] arguments)
    {
        using var running = new RunningProgram(Needs.Program(program), arguments, new Dictionary<string, string>());
        return running.WaitForExit() == 0 && running.Errors.Length == 0
            ? running.OutputBytes
            : throw new InvalidOperationException($"{program} failed: {running.Errors}");
    }
}
