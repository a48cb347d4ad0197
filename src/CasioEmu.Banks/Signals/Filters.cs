using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using NAudio.Dsp;

namespace CasioEmu.Banks.Signals;

internal static class Filters
{
    private const float ButterworthQ = 0.7071f;
    private const int TapsPerFactor = 16;

    // Of the new sample rate.
    private const double DecimatorCutoff = 0.47;

    public static void HighPass(Span<float> points, int sampleRate, double hertz) =>
        BiQuadFilter.HighPassFilter(sampleRate, (float)hertz, ButterworthQ).Transform(points, points);

    /// <summary>
    /// Takes away what lies below a frequency, gradually at first. The rest keeps its phase, so nothing is heard to change.
    /// </summary>
    public static void RemoveLowsGradually(Span<float> points, int sampleRate, double hertz, int risePoints)
    {
        Span<float> lows = points.ToArray();
        for (int pass = 0; pass < 2; pass++)
        {
            BiQuadFilter.LowPassFilter(sampleRate, (float)hertz, ButterworthQ).Transform(lows, lows);
            lows.Reverse();
        }

        Waveform.FadeIn(lows[..risePoints]);
        Waveform.Add(lows, points, gain: -1);
    }

    /// <summary>Divides the sample rate by a whole number, with a windowed sinc. The last few points are dropped.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static float[] Decimate(float[] points, int factor)
    {
        if (factor == 1)
        {
            return points;
        }

        ReadOnlySpan<Vector256<float>> taps = MemoryMarshal.Cast<float, Vector256<float>>(SincTaps(factor));
        float[] result = GC.AllocateUninitializedArray<float>((points.Length / factor) - TapsPerFactor);
        for (int i = 0; i < result.Length; i++)
        {
            var window = MemoryMarshal.Cast<float, Vector256<float>>(points.AsSpan(i * factor, TapsPerFactor * factor));
            Vector256<float> sum = Vector256<float>.Zero;
            for (int j = 0; j < taps.Length; j++)
            {
                sum += taps[j] * window[j];
            }

            result[i] = Vector256.Sum(sum);
        }

        return result;
    }

    private static float[] SincTaps(int factor)
    {
        int count = TapsPerFactor * factor;
        double Tap(int i)
        {
            // An even count has no tap at the centre, so the distance is never 0.
            double distance = i - ((count - 1) / 2.0);
            return Math.Sin(Math.Tau * DecimatorCutoff / factor * distance) / (Math.PI * distance)
                * FastFourierTransform.HannWindow(i, count);
        }

        return [.. Enumerable.Range(0, count).Select(i => (float)Tap(i))];
    }
}
