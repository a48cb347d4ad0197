using CasioEmu.Banks.Format;

namespace CasioEmu.Banks.Reading;

/// <summary>The points that a zone plays, counted from the start of the sample data. The two ends are exclusive.</summary>
internal readonly record struct SampleRegion(long Start, long End, long LoopStart, long LoopEnd)
{
    /// <summary>The points in one step of a coarse offset generator.</summary>
    public const int CoarseStep = 32768;

    private const int ShortestLoop = 2;

    public bool CanLoop => LoopEnd - LoopStart >= ShortestLoop && Start < LoopEnd;

    /// <summary>The header's positions, moved by the offset generators among values indexed by <see cref="Generator"/>.</summary>
    public static SampleRegion Of(SampleHeader sample, ReadOnlySpan<int> values) => new(
        sample.Start + Offset(values, Generator.StartOffset, Generator.StartCoarseOffset),
        sample.End + Offset(values, Generator.EndOffset, Generator.EndCoarseOffset),
        sample.LoopStart + Offset(values, Generator.LoopStartOffset, Generator.LoopStartCoarseOffset),
        sample.LoopEnd + Offset(values, Generator.LoopEndOffset, Generator.LoopEndCoarseOffset));

    /// <summary>The nearest region of at least one point inside a sample, which must have one.</summary>
    public SampleRegion Within(SampleHeader sample)
    {
        long start = Math.Clamp(Start, sample.Start, sample.End - 1);
        long loopStart = Math.Clamp(LoopStart, sample.Start, sample.End - 1);
        return new(start, Math.Clamp(End, start + 1, sample.End), loopStart, Math.Clamp(LoopEnd, loopStart, sample.End));
    }

    private static long Offset(ReadOnlySpan<int> values, Generator fine, Generator coarse) =>
        values[(int)fine] + ((long)values[(int)coarse] * CoarseStep);
}
