using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace CasioEmu.Banks.Signals;

/// <summary>Measures and shapes one channel of points, with a full scale of 1.</summary>
/// <remarks>The loops run only a few times in a process, too few for tiered compilation to reach them.</remarks>
internal static class Waveform
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static float Peak(ReadOnlySpan<float> points)
    {
        Vector<float> peaks = Vector<float>.Zero;
        for (; points.Length >= Vector<float>.Count; points = points[Vector<float>.Count..])
        {
            peaks = Vector.MaxNative(peaks, Vector.Abs(new Vector<float>(points)));
        }

        float peak = 0;
        for (int i = 0; i < Vector<float>.Count; i++)
        {
            peak = Math.Max(peak, Math.Max(peaks[i], i < points.Length ? Math.Abs(points[i]) : 0));
        }

        return peak;
    }

    /// <summary>The mean of the products of two channels' points.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double MeanProduct(ReadOnlySpan<float> first, ReadOnlySpan<float> second)
    {
        double sum = 0;
        for (int i = 0; i < first.Length; i++)
        {
            sum += first[i] * second[i];
        }

        return sum / first.Length;
    }

    public static double Power(ReadOnlySpan<float> points) => MeanProduct(points, points);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Add(ReadOnlySpan<float> points, Span<float> to, float gain = 1)
    {
        ReadOnlySpan<Vector256<float>> blocks = MemoryMarshal.Cast<float, Vector256<float>>(points);
        Span<Vector256<float>> sums = MemoryMarshal.Cast<float, Vector256<float>>(to);
        for (int i = 0; i < blocks.Length; i++)
        {
            sums[i] += gain * blocks[i];
        }

        for (int i = blocks.Length * Vector256<float>.Count; i < points.Length; i++)
        {
            to[i] += gain * points[i];
        }
    }

    /// <summary>Multiplies by a gain that moves in a straight line.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Ramp(Span<float> points, double fromGain, double toGain)
    {
        (float from, float step) = ((float)fromGain, (float)((toGain - fromGain) / points.Length));
        int i = 0;
        foreach (ref Vector256<float> block in MemoryMarshal.Cast<float, Vector256<float>>(points))
        {
            block *= Vector256.Create(from) + (step * (Vector256<float>.Indices + Vector256.Create((float)i)));
            i += Vector256<float>.Count;
        }

        for (; i < points.Length; i++)
        {
            points[i] *= from + (step * i);
        }
    }

    /// <summary>Multiplies by a gain that runs in straight lines from each point to the next, and stays level after the last.</summary>
    public static void Glide(Span<float> points, params ReadOnlySpan<(int Point, double Gain)> gains)
    {
        (int from, double fromGain) = (0, gains[0].Gain);
        foreach ((int point, double gain) in gains)
        {
            int to = Math.Min(point, points.Length);
            Ramp(points[from..to], fromGain, gain);
            (from, fromGain) = (to, gain);
        }

        Ramp(points[from..], fromGain, fromGain);
    }

    public static void FadeIn(Span<float> points)
    {
        points.Reverse();
        FadeOut(points);
        points.Reverse();
    }

    /// <summary>Fades to nothing, starting and ending too gently for either end to be heard.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void FadeOut(Span<float> points)
    {
        float step = 1f / points.Length;
        for (int i = 0; i < points.Length; i++)
        {
            float left = (points.Length - 1 - i) * step;
            points[i] *= left * left * (3 - (2 * left));
        }
    }
}
