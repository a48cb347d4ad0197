using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;
using CasioEmu.Sound.Simd;
using CasioEmu.Sound.VectorEngine.Kernels;

namespace CasioEmu.Sound.VectorEngine;

/// <summary>Feeds the interpolator: straight from the font where it can, and from a copy near a loop point or an end.</summary>
internal sealed class Oscillator<T>(ReadOnlyMemory<byte> lowBytes)
    where T : unmanaged, ILanes<T>
{
    private const int PointsInCacheLine = 32;
    private const float LowByteScale = 1f / (byte.MaxValue + 1);

    private static readonly int MostPoints =
        Interpolator.PointsUsed(Interpolator.FractionMask, (long)Interpolator.LargestStep << Interpolator.FractionBits);

    private readonly short[] unrolled = new short[MostPoints + Interpolator.OverreadPoints];
    private readonly byte[] unrolledLow = new byte[lowBytes.IsEmpty ? 0 : MostPoints];
    private readonly float[] lowBlock = new float[Block.Frames];

    /// <summary>Overwrites the block. Returns false if the sample ends in it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Render(ReadOnlySpan<short> samples, ref SampleCursor cursor, float pointsPerFrame, Span<float> block)
    {
        // The clamp keeps the step in range whatever the float holds.
        long step = Math.Clamp(
            float.ConvertToIntegerNative<long>(pointsPerFrame * (1 << Interpolator.FractionBits)),
            1,
            (long)Interpolator.LargestStep << Interpolator.FractionBits);
        int used = Interpolator.PointsUsed(cursor.Fraction, step);
        ReadOnlySpan<short> points;
        if (cursor.IsStraight(used) && samples.Length - cursor.Point >= used + Interpolator.OverreadPoints)
        {
            points = samples[cursor.Point..];
            Prefetch(points, used);
        }
        else
        {
            cursor.Unroll(samples, unrolled.AsSpan(0, used));
            points = unrolled;
        }

        Interpolator.Run<T>(points, cursor.Fraction, step, block);
        if (unrolledLow.Length > 0)
        {
            AddLowBytes(cursor, step, used, block);
        }

        return cursor.Advance(step);
    }

    /// <summary>Asks for the next block's points: hundreds of voices are more streams than a processor follows by itself.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static unsafe void Prefetch(ReadOnlySpan<short> points, int used)
    {
        if (Sse.IsSupported)
        {
            // A prefetch never faults, whatever its address.
            short* next = (short*)Unsafe.AsPointer(in points[used]);
            Sse.Prefetch1(next + PointsInCacheLine);
            Sse.Prefetch1(next + (2 * PointsInCacheLine));
            Sse.Prefetch1(next + (3 * PointsInCacheLine));
        }
    }

    /// <summary>Interpolation is linear, so a 24-bit font's lowest bytes can take a second pass of their own.</summary>
    private void AddLowBytes(in SampleCursor cursor, long step, int used, Span<float> block)
    {
        cursor.Unroll(lowBytes.Span, unrolledLow.AsSpan(0, used));
        for (int i = 0; i < used; i++)
        {
            unrolled[i] = unrolledLow[i];
        }

        Interpolator.Run<T>(unrolled, cursor.Fraction, step, lowBlock);
        GainKernel<T>.Add(lowBlock, LowByteScale, LowByteScale, block);
    }
}
