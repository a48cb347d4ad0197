using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace CasioEmu.Banks.Signals;

/// <summary>Changes a sample rate by a ratio of small whole numbers, with a windowed sinc. It delays nothing.</summary>
internal sealed class Resampler
{
    // In points of the lower rate. Going up, the images of a sound that fills its band must go too.
    private const int DownWindowPoints = 16, UpWindowPoints = 48;

    // Of the lower rate.
    private const double Cutoff = 0.47;

    private readonly int up, down, tapCount;

    /// <summary>The taps for each of the places that a new point can have between two old ones.</summary>
    private readonly float[][] phases;

    public Resampler(int fromRate, int toRate)
    {
        int common = (int)BigInteger.GreatestCommonDivisor(fromRate, toRate);
        (up, down) = (toRate / common, fromRate / common);
        int width = Vector256<float>.Count;
        tapCount = up > down ? UpWindowPoints : ((DownWindowPoints * down / up) + width - 1) / width * width;
        phases = [.. Enumerable.Range(0, up).Select(TapsOf)];
    }

    private int TapsBefore => (tapCount / 2) - 1;

    public static Stereo Convert(Stereo sound, int sampleRate)
    {
        if (sampleRate == sound.SampleRate)
        {
            return sound;
        }

        var resampler = new Resampler(sound.SampleRate, sampleRate);
        return new Stereo(resampler.Convert(sound.Left.Span), resampler.Convert(sound.Right.Span), sampleRate);
    }

    /// <summary>Beyond both ends lies silence.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public float[] Convert(ReadOnlySpan<float> points)
    {
        float[] result = GC.AllocateUninitializedArray<float>((int)((long)points.Length * up / down));
        (int first, int phase) = (-TapsBefore, 0);
        (int wholeStep, int phaseStep) = Math.DivRem(down, up);
        for (int i = 0; i < result.Length; i++)
        {
            bool isInside = first >= 0 && first + tapCount <= points.Length;
            result[i] = Dot(phases[phase], isInside ? points.Slice(first, tapCount) : Padded(points, first));
            (first, phase) = phase + phaseStep < up
                ? (first + wholeStep, phase + phaseStep)
                : (first + wholeStep + 1, phase + phaseStep - up);
        }

        return result;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static float Dot(ReadOnlySpan<float> taps, ReadOnlySpan<float> window)
    {
        ref float tap = ref MemoryMarshal.GetReference(taps);
        ref float point = ref MemoryMarshal.GetReference(window);
        Vector256<float> sum = Vector256<float>.Zero;
        for (nuint i = 0; i < (nuint)window.Length; i += (nuint)Vector256<float>.Count)
        {
            sum += Vector256.LoadUnsafe(ref tap, i) * Vector256.LoadUnsafe(ref point, i);
        }

        return Vector256.Sum(sum);
    }

    private float[] Padded(ReadOnlySpan<float> points, int first)
    {
        float[] window = new float[tapCount];
        points[Math.Max(0, first)..Math.Min(points.Length, first + tapCount)].CopyTo(window.AsSpan(Math.Max(0, -first)));
        return window;
    }

    private float[] TapsOf(int phase)
    {
        double band = 2 * Cutoff * Math.Min(1, (double)up / down);
        double Tap(int i)
        {
            double distance = i - TapsBefore - ((double)phase / up), angle = Math.Tau * distance / tapCount;
            double blackman = 0.42 + (0.5 * Math.Cos(angle)) + (0.08 * Math.Cos(2 * angle));
            return blackman * (distance == 0 ? band : double.SinPi(band * distance) / (Math.PI * distance));
        }

        double[] taps = [.. Enumerable.Range(0, tapCount).Select(Tap)];
        double sum = taps.Sum();
        return [.. taps.Select(tap => (float)(tap / sum))];
    }
}
