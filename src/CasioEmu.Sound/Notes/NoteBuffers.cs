using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace CasioEmu.Sound.Notes;

/// <summary>
/// The audio of every slot. A channel holds the previous block and then the newest one, so that a slice which spans
/// both reads as one run. Blocks start on cache lines and never move in memory.
/// </summary>
internal sealed class NoteBuffers
{
    private const int ChannelFrames = 2 * Block.Frames;
    private const int CacheLineBytes = 64;

    private readonly float[] samples;
    private readonly int origin;

    public unsafe NoteBuffers(int slotCount)
    {
        samples = GC.AllocateArray<float>((slotCount * 2 * ChannelFrames) + Block.Frames + CacheLineBytes, pinned: true);
        nint address = (nint)Unsafe.AsPointer(ref MemoryMarshal.GetArrayDataReference(samples));
        origin = (int)(-address & (CacheLineBytes - 1)) / sizeof(float);
    }

    /// <summary>The newest left block, which a source writes.</summary>
    public Span<float> Left(int slot) => BothLeft(slot)[Block.Frames..];

    /// <summary>The newest right block, which a source writes.</summary>
    public Span<float> Right(int slot) => BothRight(slot)[Block.Frames..];

    /// <summary>A block's worth from a position in the two. What lies past the newest block is some other audio.</summary>
    public ReadOnlySpan<float> LeftFrom(int slot, int position) => samples.AsSpan(origin + (slot * 2 * ChannelFrames) + position, Block.Frames);

    /// <inheritdoc cref="LeftFrom"/>
    public ReadOnlySpan<float> RightFrom(int slot, int position) => LeftFrom(slot, ChannelFrames + position);

    public Span<float> BothLeft(int slot) => samples.AsSpan(origin + (slot * 2 * ChannelFrames), ChannelFrames);

    public Span<float> BothRight(int slot) => samples.AsSpan(origin + (slot * 2 * ChannelFrames) + ChannelFrames, ChannelFrames);
}
