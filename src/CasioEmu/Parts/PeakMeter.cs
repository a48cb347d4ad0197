namespace CasioEmu.Parts;

/// <summary>Follows the peaks of the output for a level meter. It costs nothing until a display turns it on.</summary>
internal sealed class PeakMeter(int sampleRate)
{
    private const float FallDecibelsPerSecond = 40;
    private const float Floor = 1e-5f;

    public bool IsOn { get; set; }

    public (float Left, float Right) Peaks { get; private set; }

    public void Measure(ReadOnlySpan<float> interleavedStereo)
    {
        if (!IsOn)
        {
            return;
        }

        float fall = Levels.FromDecibels(-FallDecibelsPerSecond * interleavedStereo.Length / (2f * sampleRate));
        (float left, float right) = (Peaks.Left * fall, Peaks.Right * fall);
        for (int i = 0; i < interleavedStereo.Length; i += 2)
        {
            left = Math.Max(left, Math.Abs(interleavedStereo[i]));
            right = Math.Max(right, Math.Abs(interleavedStereo[i + 1]));
        }

        Peaks = (left < Floor ? 0 : left, right < Floor ? 0 : right);
    }
}
