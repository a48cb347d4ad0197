using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using CasioEmu.Sound.Notes;
using CasioEmu.Sound.Simd;
using CasioEmu.Sound.VectorEngine.Kernels;

namespace CasioEmu.Sound.VectorEngine;

internal interface IVoiceRenderer
{
    /// <summary>Adds the next block of each listed voice to its slot, in the list's order.</summary>
    void Render(Voice[] voices, ReadOnlySpan<int> list, NoteBuffers buffers);
}

/// <summary>Runs the kernels over groups of as many voices as there are lanes. No lane affects another.</summary>
internal sealed class VoiceRenderer<T>(VectorBank bank, int sampleRate) : IVoiceRenderer
    where T : unmanaged, ILanes<T>
{
    private readonly VoiceTable<VoiceSettings<float>, VoiceSettings<T>, T> settings = new();
    private readonly VoiceTable<VoiceMotion<float>, VoiceMotion<T>, T> motions = new();
    private readonly AlignedBuffer<float> blocks = new(T.Count * Block.Frames);
    private readonly Oscillator<T> oscillator = new(bank.LowBytes);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Render(Voice[] voices, ReadOnlySpan<int> list, NoteBuffers buffers)
    {
        ReadOnlySpan<short> samples = bank.Samples.Span;
        for (int first = 0; first < list.Length; first += T.Count)
        {
            ReadOnlySpan<int> group = list.Slice(first, Math.Min(T.Count, list.Length - first));
            Gather(voices, group);
            ControlKernel<T>.Advance(settings.Columns, ref motions.Columns, sampleRate);
            Oscillate(voices, group, samples);
            ref VoiceMotion<T> motion = ref motions.Columns;
            FilterKernel<T>.Run(motion.Cutoff, settings.Columns.Damping, ref motion.FilterBand, ref motion.FilterLow, blocks.Span);
            motions.ColumnsToRows();
            Mix(voices, group, buffers);
        }
    }

    /// <summary>Lanes beyond a short group go on with what they last held, and their results are dropped.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Gather(Voice[] voices, ReadOnlySpan<int> group)
    {
        Span<VoiceSettings<float>> settingRows = settings.Rows;
        Span<VoiceMotion<float>> motionRows = motions.Rows;
        for (int lane = 0; lane < group.Length; lane++)
        {
            ref Voice voice = ref voices[group[lane]];
            settingRows[lane] = voice.Settings;
            motionRows[lane] = voice.Motion;
        }

        settings.RowsToColumns();
        motions.RowsToColumns();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Oscillate(Voice[] voices, ReadOnlySpan<int> group, ReadOnlySpan<short> samples)
    {
        ReadOnlySpan<float> steps = MemoryMarshal.CreateReadOnlySpan(ref Unsafe.As<T, float>(ref motions.Columns.Step), T.Count);
        Span<float> rows = blocks.Span;
        for (int lane = 0; lane < group.Length; lane++)
        {
            ref Voice voice = ref voices[group[lane]];
            Span<float> block = rows.Slice(lane * Block.Frames, Block.Frames);
            if (voice.Attack.DelayBlocks > 0)
            {
                block.Clear();
            }
            else
            {
                voice.IsSounding = oscillator.Render(samples, ref voice.Cursor, steps[lane], block);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Mix(Voice[] voices, ReadOnlySpan<int> group, NoteBuffers buffers)
    {
        Span<VoiceMotion<float>> motionRows = motions.Rows;
        Span<float> rows = blocks.Span;
        for (int lane = 0; lane < group.Length; lane++)
        {
            ref Voice voice = ref voices[group[lane]];
            voice.Motion = motionRows[lane];
            voice.IsSounding &= voice.Motion.Headroom > 0;
            Span<float> block = rows.Slice(lane * Block.Frames, Block.Frames);
            voice.Attack.Apply<T>(block);

            float gain = voice.Motion.Gain * voice.Attack.Peak;
            int slot = group[lane] / VectorSource.VoicesPerNote;
            voice.Left.Add<T>(block, gain, buffers.Left(slot));
            voice.Right.Add<T>(block, gain, buffers.Right(slot));
        }
    }
}
