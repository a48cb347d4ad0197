namespace CasioEmu.Codecs.Tests.Support;

/// <summary>Audio to encode, left and right in turn.</summary>
internal static class Signals
{
    public const double LeftHertz = 440;
    public const double RightHertz = 1250;

    /// <summary>A sine on each side, the left at -6 dBFS and the right at -12. It fades in and out over 10 ms.</summary>
    public static float[] Tones(int frames, int sampleRate) => Of(frames, (frame, isRight) =>
        Math.Min(1, Math.Min(frame, frames - frame) * 100.0 / sampleRate)
        * (isRight ? 0.25 : 0.5) * Math.Sin(Math.Tau * (isRight ? RightHertz : LeftHertz) * frame / sampleRate));

    public static float[] Noise(int frames, double peak = 1)
    {
        var random = new Random(frames);
        return Of(frames, (_, _) => peak * ((2 * random.NextDouble()) - 1));
    }

    public static float[] Of(int frames, Func<int, bool, double> sampleAt) =>
        [.. Enumerable.Range(0, 2 * frames).Select(i => (float)sampleAt(i / 2, i % 2 == 1))];

    /// <summary>How far the difference lies below the original. One sample's shift of the tones would give 21 dB.</summary>
    public static double DecibelsOfLikeness(ReadOnlySpan<float> original, ReadOnlySpan<float> copy)
    {
        var expected = Recording.FromInterleaved(original, 48_000);
        return expected.RmsDecibels() - Recording.FromInterleaved(copy, 48_000).Minus(expected).RmsDecibels();
    }
}
