using System.Runtime.CompilerServices;
using CasioEmu.Sound.Simd;

namespace CasioEmu.Sound.Primitives;

/// <summary>A ring of whole blocks. Its first block is repeated after its last, so any block of the past reads as one run.</summary>
internal sealed class DelayLine
{
    private readonly AlignedBuffer<float> samples;
    private int length;
    private int position;

    public DelayLine(int maxDelayFrames)
    {
        length = LengthFor(maxDelayFrames);
        samples = new(length + Block.Frames);
    }

    /// <summary>The block to fill before <see cref="Advance"/>.</summary>
    public Span<float> Next
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => samples.Span.Slice(position, Block.Frames);
    }

    /// <summary>Forgets everything. A ring no longer than it has to be stays in the processor's cache.</summary>
    public void Reset(int maxDelayFrames)
    {
        length = LengthFor(maxDelayFrames);
        position = 0;
        samples.Span[..(length + Block.Frames)].Clear();
    }

    /// <summary>The block that starts this many frames before <see cref="Next"/> does.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<float> Past(int delayFrames)
    {
        int start = position - delayFrames;
        return samples.Span.Slice(start < 0 ? start + length : start, Block.Frames);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Advance()
    {
        if (position == 0)
        {
            Next.CopyTo(samples.Span[length..]);
        }

        position = position + Block.Frames == length ? 0 : position + Block.Frames;
    }

    private static int LengthFor(int maxDelayFrames) => ((maxDelayFrames / Block.Frames) + 2) * Block.Frames;
}
