using System.Runtime.CompilerServices;
using CasioEmu.Banks.Format;
using CasioEmu.Banks.Reading;
using CasioEmu.Sound.VectorEngine.Kernels;

namespace CasioEmu.Sound.VectorEngine;

/// <summary>A voice's place in its sample, and the loop that it follows.</summary>
internal struct SampleCursor
{
    private readonly int sampleStart;
    private readonly int loopStart;
    private readonly int end;
    private readonly LoopMode mode;

    // The first of the interpolator's points, in fixed point. It is a little behind what is heard.
    private long position;

    // The loop's end while looping, and the end of the sample otherwise.
    private int limit;
    private bool isLooping;

    /// <summary>The region must lie inside the sample.</summary>
    public SampleCursor(SampleHeader sample, SampleRegion region, LoopMode mode)
    {
        this.mode = mode;
        sampleStart = sample.Start;
        loopStart = (int)region.LoopStart;
        end = (int)region.End;
        isLooping = mode != LoopMode.None && region.CanLoop;
        limit = isLooping ? (int)region.LoopEnd : end;
        position = (region.Start - Interpolator.Lead) << Interpolator.FractionBits;
    }

    public readonly int Point => (int)(position >> Interpolator.FractionBits);

    public readonly long Fraction => position & Interpolator.FractionMask;

    /// <summary>Whether the next points follow each other in the sample data, with no loop or end among them.</summary>
    public readonly bool IsStraight(int count) => Point >= sampleStart && (long)Point + count <= limit;

    /// <summary>Copies the next points as they are heard: around the loop, and silent outside the sample.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public readonly void Unroll<TPoint>(ReadOnlySpan<TPoint> data, Span<TPoint> points)
        where TPoint : unmanaged
    {
        int point = Point;
        for (; point < sampleStart; point++, points = points[1..])
        {
            points[0] = default;
        }

        do
        {
            int count = Math.Clamp(limit - point, 0, points.Length);
            data.Slice(Math.Min(point, limit), count).CopyTo(points);
            points = points[count..];
            point = loopStart;
        }
        while (isLooping && !points.IsEmpty);
        points.Clear();
    }

    /// <summary>Moves on by a block. Returns false once the sample is over.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Advance(long step)
    {
        position += Block.Frames * step;
        long beyond = position - ((long)limit << Interpolator.FractionBits);
        if (beyond >= 0 && isLooping)
        {
            long loop = (long)(limit - loopStart) << Interpolator.FractionBits;
            position = ((long)loopStart << Interpolator.FractionBits) + (beyond % loop);
        }

        return isLooping || beyond < 0;
    }

    public void Release()
    {
        if (mode == LoopMode.UntilRelease)
        {
            isLooping = false;
            limit = end;
        }
    }
}
