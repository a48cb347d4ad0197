using NAudio.Dsp;

namespace CasioEmu.Banks.Signals;

internal static class Filters
{
    private const float ButterworthQ = 0.7071f;

    /// <summary>The power gain of a SoundFont's low-pass filter without resonance, which is a two-pole Butterworth.</summary>
    public static double Passed(double hertz, double cutoffHertz)
    {
        double square = hertz * hertz / (cutoffHertz * cutoffHertz);
        return 1 / (1 + (square * square));
    }

    public static void HighPass(Span<float> points, int sampleRate, double hertz) =>
        BiQuadFilter.HighPassFilter(sampleRate, (float)hertz, ButterworthQ).Transform(points, points);

    public static void LowPass(Span<float> points, int sampleRate, double hertz) =>
        BiQuadFilter.LowPassFilter(sampleRate, (float)hertz, ButterworthQ).Transform(points, points);

    public static void LowShelf(Span<float> points, int sampleRate, double hertz, double decibels) =>
        BiQuadFilter.LowShelf(sampleRate, (float)hertz, shelfSlope: 1, (float)decibels).Transform(points, points);

    /// <summary>
    /// Takes away what lies below a frequency, gradually at first. The rest keeps its phase, so nothing is heard to change.
    /// </summary>
    public static void RemoveLowsGradually(Span<float> points, int sampleRate, double hertz, int risePoints)
    {
        Span<float> lows = points.ToArray();
        for (int pass = 0; pass < 2; pass++)
        {
            LowPass(lows, sampleRate, hertz);
            lows.Reverse();
        }

        Waveform.FadeIn(lows[..risePoints]);
        Waveform.Add(lows, points, gain: -1);
    }
}
