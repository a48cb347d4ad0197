using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using CasioEmu.Sound.Simd;

namespace CasioEmu.Sound.Notes;

/// <summary>A gain of <paramref name="Start"/> that changes by <paramref name="Step"/> each frame.</summary>
internal readonly record struct GainRamp(float Start, float Step)
{
    public static GainRamp Steady(float gain) => new(gain, 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public GainRamp Times(float gain) => new(Start * gain, Step * gain);
}

/// <summary>The note layer's work on a note's samples.</summary>
internal static class NoteMixing
{
    /// <summary>
    /// Each frame's gain comes from its own position on the ramp, never from a running sum, so a slice can end anywhere
    /// and leave the same samples. The sources hold a whole block even when fewer <paramref name="frames"/> are wanted.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Add(ReadOnlySpan<float> left, ReadOnlySpan<float> right, StereoBus bus, int frames, GainRamp ramp, int rampPosition)
    {
        // Asked directly, so that the compiler drops the other widths before it reads them.
        if (Vector512.IsHardwareAccelerated)
        {
            Add<Lanes512>(left, right, bus, frames, ramp, rampPosition);
        }
        else if (Vector256.IsHardwareAccelerated)
        {
            Add<Lanes256>(left, right, bus, frames, ramp, rampPosition);
        }
        else
        {
            Add<Lanes128>(left, right, bus, frames, ramp, rampPosition);
        }
    }

    /// <summary>The mean square of two channels, each a whole number of blocks.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static float MeanSquare(ReadOnlySpan<float> left, ReadOnlySpan<float> right)
    {
        ReadOnlySpan<Vector<float>> lefts = MemoryMarshal.Cast<float, Vector<float>>(left);
        ReadOnlySpan<Vector<float>> rights = MemoryMarshal.Cast<float, Vector<float>>(right);
        Vector<float> sum = default;
        for (int i = 0; i < lefts.Length; i++)
        {
            sum += (lefts[i] * lefts[i]) + (rights[i] * rights[i]);
        }

        return Vector.Sum(sum) / (left.Length + right.Length);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Add<T>(
        ReadOnlySpan<float> left, ReadOnlySpan<float> right, StereoBus bus, int frames, GainRamp ramp, int rampPosition)
        where T : unmanaged, ILanes<T>
    {
        Span<T> lefts = BlockLanes.Of<T>(left), rights = BlockLanes.Of<T>(right);
        Span<T> leftSums = BlockLanes.Of<T>(bus.Left), rightSums = BlockLanes.Of<T>(bus.Right);
        T positions = T.IntToFloat(T.IntAdd(T.IntIndices, T.Int(rampPosition)));
        T end = rampPosition + frames, start = ramp.Start, step = ramp.Step;
        for (int i = 0; i < Block.Frames / T.Count && i * T.Count < frames; i++)
        {
            T gain = T.IfLess(positions, end, T.MultiplyAdd(positions, step, start), 0f);
            leftSums[i] = T.MultiplyAdd(lefts[i], gain, leftSums[i]);
            rightSums[i] = T.MultiplyAdd(rights[i], gain, rightSums[i]);
            positions += (float)T.Count;
        }

        bus.HasSignal = true;
    }
}
