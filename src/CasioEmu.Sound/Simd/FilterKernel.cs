using System.Runtime.CompilerServices;

namespace CasioEmu.Sound.Simd;

/// <summary>
/// The two-pole low-pass filter, a voice in each lane. It is a trapezoidal state-variable filter: that has a biquad's
/// response, but stays accurate in single precision at 20 Hz and stays quiet when the cutoff jumps.
/// </summary>
/// <remarks>It runs even when it is open, as in FluidSynth and MeltySynth: at 20 kHz it takes out images of the resampling.</remarks>
internal static class FilterKernel<T>
    where T : unmanaged, ILanes<T>
{
    /// <summary>SoundFont 2.04, 8.1.3: at Q = 0 the filter has no peak, which is a Butterworth response.</summary>
    public const float FlatDamping = 1.41421356f;

    // The tangent grows without bound at half the sample rate.
    private const float HighestCutoff = 0.45f;

    // Far below one step of a sample, and far above the denormals that a decaying state would reach.
    private const float Negligible = 1e-12f;

    /// <param name="cutoff">As a fraction of the sample rate.</param>
    /// <param name="damping">1 / Q.</param>
    /// <param name="bandState">What the filter keeps from block to block.</param>
    /// <param name="lowState">The rest of that.</param>
    /// <param name="blocks">One block for each lane, filtered in place.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Run(in T cutoff, in T damping, ref T bandState, ref T lowState, Span<float> blocks)
    {
        ref float rows = ref blocks[..(T.Count * Block.Frames)][0];

        // tan(angle) is close to sine / cosine, by its [5/4] Padé approximant.
        T angle = T.Min(cutoff, HighestCutoff) * MathF.PI;
        T square = angle * angle;
        T sine = angle * T.MultiplyAdd(square - 105f, square, 945f);
        T cosine = T.MultiplyAdd(T.MultiplyAdd(square, 15f, -420f), square, 945f);
        T scale = 2f / T.MultiplyAdd(sine, T.MultiplyAdd(damping, cosine, sine), cosine * cosine);
        T keep = (cosine * cosine * scale) - 1f;
        T cross = sine * cosine * scale;
        T drive = sine * sine * scale;

        T band = bandState;
        T low = lowState;
        for (nint frame = 0; frame < Block.Frames; frame += 4)
        {
            T.LoadColumns(ref Unsafe.Add(ref rows, frame), Block.Frames, out T a, out T b, out T c, out T d);
            a = Step(a, ref band, ref low, keep, cross, drive);
            b = Step(b, ref band, ref low, keep, cross, drive);
            c = Step(c, ref band, ref low, keep, cross, drive);
            d = Step(d, ref band, ref low, keep, cross, drive);
            T.StoreColumns(ref Unsafe.Add(ref rows, frame), Block.Frames, a, b, c, d);
        }

        bandState = T.IfLess(LaneMath<T>.Abs(band), Negligible, 0f, band);
        lowState = T.IfLess(LaneMath<T>.Abs(low), Negligible, 0f, low);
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
