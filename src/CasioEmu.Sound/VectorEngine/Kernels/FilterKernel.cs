using System.Runtime.CompilerServices;
using CasioEmu.Sound.Simd;

namespace CasioEmu.Sound.VectorEngine.Kernels;

/// <summary>
/// The two-pole low-pass filter, a voice in each lane. It is a trapezoidal state-variable filter: that has a biquad's
/// response, but stays accurate in single precision at 20 Hz and stays quiet when the cutoff jumps.
/// </summary>
/// <remarks>It runs even when it is open, as in FluidSynth and MeltySynth: at 20 kHz it takes out images of the resampling.</remarks>
internal static class FilterKernel<T>
    where T : unmanaged, ILanes<T>
{
    // Far below one step of a sample, and far above the denormals that a decaying state would reach.
    private const float Negligible = 1e-6f;

    /// <param name="damping">1 / Q.</param>
    /// <param name="motion">Has the cutoff and the filter's state.</param>
    /// <param name="blocks">One block for each lane, filtered in place.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Run(in T damping, ref VoiceMotion<T> motion, Span<float> blocks)
    {
        ref float rows = ref blocks[..(T.Count * Block.Frames)][0];

        // tan(angle) is close to sine / cosine, by its [5/4] Padé approximant.
        T angle = motion.Cutoff * MathF.PI;
        T square = angle * angle;
        T sine = angle * T.MultiplyAdd(square - 105f, square, 945f);
        T cosine = T.MultiplyAdd(T.MultiplyAdd(square, 15f, -420f), square, 945f);
        T scale = 2f / T.MultiplyAdd(sine, T.MultiplyAdd(damping, cosine, sine), cosine * cosine);
        T keep = (cosine * cosine * scale) - 1f;
        T cross = sine * cosine * scale;
        T drive = sine * sine * scale;

        T band = motion.FilterBand;
        T low = motion.FilterLow;
        for (nint frame = 0; frame < Block.Frames; frame += 4)
        {
            T.LoadColumns(ref Unsafe.Add(ref rows, frame), Block.Frames, out T a, out T b, out T c, out T d);
            a = Step(a, ref band, ref low, keep, cross, drive);
            b = Step(b, ref band, ref low, keep, cross, drive);
            c = Step(c, ref band, ref low, keep, cross, drive);
            d = Step(d, ref band, ref low, keep, cross, drive);
            T.StoreColumns(ref Unsafe.Add(ref rows, frame), Block.Frames, a, b, c, d);
        }

        motion.FilterBand = T.IfLess(LaneMath<T>.Abs(band), Negligible, 0f, band);
        motion.FilterLow = T.IfLess(LaneMath<T>.Abs(low), Negligible, 0f, low);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Step(T input, ref T band, ref T low, T keep, T cross, T drive)
    {
        T before = low;
        T error = input - before;
        low = T.MultiplyAdd(cross, band, before) + (drive * error);
        band = T.MultiplyAdd(cross, error, keep * band);
        return (before + low) * 0.5f;
    }
}
