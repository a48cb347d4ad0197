using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using CasioEmu.Sound.Simd;

namespace CasioEmu.Sound.VectorEngine.Kernels;

/// <summary>
/// Resamples one block of one voice with a six-point Hermite cubic, a frame in each lane. Neighbouring frames read
/// neighbouring points, so one load and one permutation do the work of a gather.
/// </summary>
internal static class Interpolator
{
    /// <summary>Positions and steps are fixed-point numbers with this many bits after the point.</summary>
    public const int FractionBits = 24;
    public const long FractionMask = (1 << FractionBits) - 1;

    /// <summary>In points per frame: eight octaves up.</summary>
    public const int LargestStep = 256;

    /// <summary>The output's value for a full-scale sample.</summary>
    public const float FullScale = 1L << 31;

    /// <summary>How far a window may reach beyond the last point that matters: its size at the widest.</summary>
    public const int OverreadPoints = 32;

    /// <summary>How far the first of a frame's points lies behind the one that it plays.</summary>
    public const int Lead = 2;

    private const int Taps = 6;

    // Up to here a lane's offset fits 31 bits, and a few windows are faster than a frame at a time.
    private const long LargestVectorStep = 8L << FractionBits;

    // A lane holds two 16-bit indices. This adds 1 to both.
    private const int BothHalves = 0x10001;

    /// <summary>The points that a block depends on.</summary>
    public static int PointsUsed(long fraction, long step) => (int)((fraction + ((Block.Frames - 1) * step)) >> FractionBits) + Taps;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Run<T>(ReadOnlySpan<short> points, long fraction, long step, Span<float> block)
        where T : unmanaged, ILanes<T>
    {
        // The kernel reads and writes nothing outside these two slices.
        ref short first = ref MemoryMarshal.GetReference(points[..(PointsUsed(fraction, step) + OverreadPoints)]);
        ref float output = ref MemoryMarshal.GetReference(block[..Block.Frames]);
        if (step <= LargestVectorStep)
        {
            Resample<T>(ref first, fraction, step, ref output);
        }
        else
        {
            Resample<ScalarLane>(ref first, fraction, step, ref output);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Resample<T>(ref short points, long position, long step, ref float output)
        where T : unmanaged, ILanes<T>
    {
        // A window serves lanes whose first point is among its first `reach`. Up to an octave up, one window serves all.
        // The last window starts at most one point after the block's last first point, and is read again two and four points on.
        int reach = (2 * T.Count) - 1;
        int furthest = (int)((FractionMask + ((T.Count - 1) * step)) >> FractionBits);
        T laneOffsets = T.IntMultiply(T.IntIndices, T.Int((int)step));
        for (nint frame = 0; frame < Block.Frames; frame += T.Count, position += T.Count * step)
        {
            ref short window = ref Unsafe.Add(ref points, (nint)(position >> FractionBits));
            T offsets = T.IntAdd(laneOffsets, T.Int((int)(position & FractionMask)));
            T whole = offsets >>> FractionBits;
            T pairs = T.IntAdd(T.IntAdd(whole << 16, whole), T.Int(1 << 16));
            T early = T.PickPoints(ref window, pairs);
            T middle = T.PickPoints(ref Unsafe.Add(ref window, 2), pairs);
            T late = T.PickPoints(ref Unsafe.Add(ref window, 4), pairs);
            for (int start = reach; start <= furthest; start += reach)
            {
                pairs = T.IntAdd(pairs, T.Int(-reach * BothHalves));
                early = T.IfLess(T.IntToFloat(whole), start, early, T.PickPoints(ref Unsafe.Add(ref window, start), pairs));
                middle = T.IfLess(T.IntToFloat(whole), start, middle, T.PickPoints(ref Unsafe.Add(ref window, start + 2), pairs));
                late = T.IfLess(T.IntToFloat(whole), start, late, T.PickPoints(ref Unsafe.Add(ref window, start + 4), pairs));
            }

            T x = T.IntToFloat(offsets & T.Int((int)FractionMask)) * (1f / (1 << FractionBits));
            Unsafe.As<float, T>(ref Unsafe.Add(ref output, frame)) = Cubic(early, middle, late, x);
        }
    }

    /// <summary>The curve between the middle two of six points, which come two to a lane, at x from 0 to 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Cubic<T>(T early, T middle, T late, T x)
        where T : unmanaged, ILanes<T>
    {
        T upperHalf = T.Int(~ushort.MaxValue);
        T p0 = T.IntToFloat(early << 16), p1 = T.IntToFloat(early & upperHalf);
        T p2 = T.IntToFloat(middle << 16), p3 = T.IntToFloat(middle & upperHalf);
        T p4 = T.IntToFloat(late << 16), p5 = T.IntToFloat(late & upperHalf);

        // How far the slope at each end, from a five-point difference, departs from the straight line's.
        T line = p3 - p2;
        T atStart = T.MultiplyAdd(p3 - p1, -2f / 3, T.MultiplyAdd(p4 - p0, 1f / 12, line));
        T atEnd = T.MultiplyAdd(p4 - p2, -2f / 3, T.MultiplyAdd(p5 - p1, 1f / 12, line));
        T rest = x - 1f;
        T bow = T.MultiplyAdd(rest, atStart, x * atEnd);
        return T.MultiplyAdd(x, line - (rest * bow), p2);
    }
}
