namespace CasioEmu.FrontPanel;

/// <summary>A stereo recording held whole in memory, so that the audio thread never waits for a disk. Immutable.</summary>
internal sealed class AudioClip(ReadOnlyMemory<float> interleavedStereo, int sampleRate)
{
    public ReadOnlySpan<float> Samples => interleavedStereo.Span;

    public int SampleRate => sampleRate;

    public double LengthSeconds => interleavedStereo.Length / 2.0 / sampleRate;

    /// <summary>Whether a file starts as a WAV file does.</summary>
    public static bool IsWav(string path)
    {
        Span<byte> head = stackalloc byte[12];
        using FileStream file = File.OpenRead(path);
        return file.ReadAtLeast(head, head.Length, throwOnEndOfStream: false) == head.Length && head[8..].SequenceEqual("WAVE"u8);
    }
}
