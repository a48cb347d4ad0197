using System.Runtime.InteropServices;

namespace CasioEmu.Cli.Tests.Support;

/// <summary>Stands in for a pipe that takes a float WAV, and keeps only its length and levels.</summary>
internal sealed class LevelMeter : MemoryStream
{
    private const int EndSamples = 512;

    private readonly float[] end = new float[EndSamples];
    private bool hasHeader;

    public override bool CanSeek => false;

    public long Frames { get; private set; }

    public float Peak { get; private set; }

    /// <summary>The peak of the last few milliseconds.</summary>
    public float EndPeak => end.Max(Math.Abs);

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        ReadOnlySpan<float> samples = hasHeader ? MemoryMarshal.Cast<byte, float>(buffer) : [];
        hasHeader = true;
        Frames += samples.Length / 2;
        foreach (float sample in samples)
        {
            Peak = Math.Max(Peak, Math.Abs(sample));
        }

        int kept = Math.Min(EndSamples, samples.Length);
        end.AsSpan(kept).CopyTo(end);
        samples[^kept..].CopyTo(end.AsSpan(EndSamples - kept));
    }
}
