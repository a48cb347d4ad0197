using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using CasioEmu.Sound.Notes;
using CasioEmu.Sound.Simd;

namespace CasioEmu.Sound.Melty;

internal interface ILaneFilter
{
    /// <summary>Forgets the note that the slot held, for one that is filtered from its first block or only from a later one.</summary>
    void Reset(int slot, bool isFilteredAtOnce);

    /// <summary>Filters the slot's newest block, by the next <see cref="Flush"/> at the latest.</summary>
    void Add(int slot, float cutoffCents, NoteBuffers buffers);

    void Flush(NoteBuffers buffers);
}

/// <summary>The SoundFont's low-pass filter without resonance, on whole notes. Each lane has one channel of one note.</summary>
internal sealed class LaneFilter<T>(int sampleRate, int slotCount) : ILaneFilter
    where T : unmanaged, ILanes<T>
{
    private const int Channels = 2;

    private readonly AlignedBuffer<float> blocks = new(T.Count * Block.Frames);
    private readonly (float Band, float Low)?[] states = new (float, float)?[Channels * slotCount];
    private readonly int[] channelInLane = new int[T.Count];
    private T cents, band, low;
    private int lanes;

    public void Reset(int slot, bool isFilteredAtOnce) => states.AsSpan(Channels * slot, Channels).Fill(isFilteredAtOnce ? (0, 0) : null);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(int slot, float cutoffCents, NoteBuffers buffers)
    {
        for (int channel = Channels * slot; channel < Channels * (slot + 1); channel++)
        {
            Span<float> block = BlockOf(channel, buffers);
            NoteBuffers.Copy(block, blocks.Span[(lanes * Block.Frames)..]);

            // A filter that joins a sounding note must not start from silence.
            (Lanes(ref band)[lanes], Lanes(ref low)[lanes]) = states[channel] ?? (0, block[0]);
            Lanes(ref cents)[lanes] = cutoffCents;
            channelInLane[lanes++] = channel;
            if (lanes == T.Count)
            {
                Flush(buffers);
            }
        }
    }

    /// <summary>Lanes beyond a short group go on with what they last held, and their results are dropped.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Flush(NoteBuffers buffers)
    {
        if (lanes == 0)
        {
            return;
        }

        T cutoff = LaneMath<T>.Exp2(cents * (1f / 1200)) * (Cutoff.HertzAtZeroCents / sampleRate);
        FilterKernel<T>.Run(cutoff, FilterKernel<T>.FlatDamping, ref band, ref low, blocks.Span);
        for (int lane = 0; lane < lanes; lane++)
        {
            states[channelInLane[lane]] = (Lanes(ref band)[lane], Lanes(ref low)[lane]);
            NoteBuffers.Copy(blocks.Span[(lane * Block.Frames)..], BlockOf(channelInLane[lane], buffers));
        }

        lanes = 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Span<float> Lanes(ref T register) => MemoryMarshal.CreateSpan(ref Unsafe.As<T, float>(ref register), T.Count);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Span<float> BlockOf(int channel, NoteBuffers buffers) =>
        channel % Channels == 0 ? buffers.Left(channel / Channels) : buffers.Right(channel / Channels);
}
