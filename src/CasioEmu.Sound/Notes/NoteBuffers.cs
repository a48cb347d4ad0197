using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using CasioEmu.Sound.Simd;

namespace CasioEmu.Sound.Notes;

/// <summary>
/// The audio of every slot. A channel holds the previous block and then the newest one, so that a slice which spans
/// both reads as one run. Blocks start on cache lines and never move in memory.
/// </summary>
internal sealed class NoteBuffers(int slotCount)
{
    private const int ChannelFrames = 2 * Block.Frames;

    private readonly AlignedBuffer<float> samples = new((slotCount * 2 * ChannelFrames) + Block.Frames);

    /// <summary>Copies one block.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Copy(Span<float> from, Span<float> to) => Whole(to[..Block.Frames]) = Whole(from[..Block.Frames]);

    /// <summary>The newest left block, which a source writes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<float> Left(int slot) => LeftFrom(slot, Block.Frames);

    /// <summary>The newest right block, which a source writes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<float> Right(int slot) => RightFrom(slot, Block.Frames);

    /// <summary>A block's worth from a position in the two. What lies past the newest block is some other audio.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<float> LeftFrom(int slot, int position) => samples.Span.Slice((slot * 2 * ChannelFrames) + position, Block.Frames);

    /// <inheritdoc cref="LeftFrom"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<float> RightFrom(int slot, int position) => LeftFrom(slot, ChannelFrames + position);

    public Span<float> BothLeft(int slot) => samples.Span.Slice(slot * 2 * ChannelFrames, ChannelFrames);

    public Span<float> BothRight(int slot) => samples.Span.Slice((slot * 2 * ChannelFrames) + ChannelFrames, ChannelFrames);

    /// <summary>Makes the newest block the previous one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Shift(int slot)
    {
        Whole(LeftFrom(slot, 0)) = Whole(Left(slot));
        Whole(RightFrom(slot, 0)) = Whole(Right(slot));
    }

    /// <summary>Silences the newest block.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Clear(int slot)
    {
        Whole(Left(slot)) = default;
        Whole(Right(slot)) = default;
    }

    /// <summary>As one value, a block is copied or cleared by a few vector moves rather than a call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref WholeBlock Whole(Span<float> block) => ref Unsafe.As<float, WholeBlock>(ref MemoryMarshal.GetReference(block));

    [InlineArray(Block.Frames)]
    private struct WholeBlock
    {
        private float first;
    }
}
