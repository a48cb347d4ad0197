namespace CasioEmu.FrontPanel;

/// <summary>A stereo recording held whole in memory, so that the audio thread never waits for a disk. Immutable.</summary>
internal sealed class AudioClip(ReadOnlyMemory<float> interleavedStereo, int sampleRate)
{
    public ReadOnlySpan<float> Samples => interleavedStereo.Span;

    public int SampleRate => sampleRate;

    public double LengthSeconds => interleavedStereo.Length / 2.0 / sampleRate;
}
