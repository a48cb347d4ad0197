using System.Runtime.CompilerServices;
using CasioEmu.Sound.Notes;
using CasioEmu.Sound.Simd;
using MeltySynth;

namespace CasioEmu.Sound.Melty;

/// <summary>
/// Plays each note on a MeltySynth synthesizer of its own. One synthesizer has no pitch for a single note and one
/// output for all; a pool of them that shares a SoundFont has both for little more work.
/// </summary>
internal sealed class MeltySource : INoteSource
{
    public const int LowestSampleRate = 16_000;
    public const int HighestSampleRate = 192_000;

    private const int ZonesPerNote = 16;
    private const int FullVelocity = 127;

    /// <summary>MeltySynth drops a note that starts 60 dB down, so softer ones play at this velocity and are scaled.</summary>
    private const int LowestVelocity = 12;

    /// <summary>MeltySynth does not limit generators. Only a runaway filter or gain gets this loud, and its note ends.</summary>
    private const float RunawayLevel = 100;

    // MeltySynth is driven by messages. The notes use its first channel as it stands after a reset.
    private const int Channel = 0;
    private const int ControlChange = 0xB0;
    private const int ProgramChange = 0xC0;
    private const int PitchBend = 0xE0;
    private const int BankSelect = 0;
    private const int BendCentre = 8192;
    private const float BendRangeCents = 200;
    private const float ResetChannelGain = 100 * 128 / 16383f * (127 * 128 / 16383f);

    private readonly MeltyBank bank;
    private readonly Synthesizer[] synthesizers;
    private readonly MeltyNote[] notes;
    private readonly ILaneFilter filter;
    private readonly double blockSeconds;

    public MeltySource(MeltyBank bank, int sampleRate, int slotCount)
    {
        this.bank = bank;
        var settings = new SynthesizerSettings(sampleRate)
        {
            BlockSize = Block.Frames,
            MaximumPolyphony = ZonesPerNote,
            EnableReverbAndChorus = false,
        };
        synthesizers = [.. Enumerable.Range(0, slotCount).Select(_ => new Synthesizer(bank.Font, settings))];
        notes = new MeltyNote[slotCount];
        blockSeconds = (double)Block.Frames / sampleRate;
        filter = VectorWidths.Best switch
        {
            VectorWidth.Bits512 => new LaneFilter<Lanes512>(sampleRate, slotCount),
            VectorWidth.Bits256 => new LaneFilter<Lanes256>(sampleRate, slotCount),
            VectorWidth.Bits128 => new LaneFilter<Lanes128>(sampleRate, slotCount),
            _ => new LaneFilter<ScalarLane>(sampleRate, slotCount),
        };
    }

    public NoteShape Start(int slot, in NoteRequest request)
    {
        int velocity = Math.Max(request.Velocity, LowestVelocity);
        Synthesizer synthesizer = synthesizers[slot];
        synthesizer.Reset();
        ref MeltyNote note = ref notes[slot];
        NoteShape shape = bank.ShapeOf(request.Preset, request.Key, velocity, synthesizer.SampleRate, out note);
        note.Controls = request.Controls;
        filter.Reset(slot, isFilteredAtOnce: note.CutoffCents is not null);
        if (!shape.Sounds || !note.Limits.AllowsRestingPitch)
        {
            note = default;
            return default;
        }

        // MeltySynth mutes a zone that is 60 dB below full scale, which would cut a soft note's tail short.
        // So every note plays as loud as the loudest, and its shape asks for the level back.
        synthesizer.MasterVolume = 1 / (VelocityGain(velocity) * ResetChannelGain * ResetChannelGain);
        int bankNumber = request.Preset.Bank + (note.CutoffCents is null ? 0 : OpenTwins.BankOffset);
        synthesizer.ProcessMidiMessage(Channel, ControlChange, BankSelect, bankNumber);
        synthesizer.ProcessMidiMessage(Channel, ProgramChange, request.Preset.Program, 0);
        synthesizer.NoteOn(Channel, request.Key, velocity);
        return shape with { Gain = VelocityGain(request.Velocity) };
    }

    public void Release(int slot, bool keepLevel)
    {
        if (!keepLevel)
        {
            synthesizers[slot].NoteOffAll(immediate: false);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Render(Span<NoteJob> jobs, NoteBuffers buffers)
    {
        foreach (ref NoteJob job in jobs)
        {
            Synthesizer synthesizer = synthesizers[job.Slot];
            ref MeltyNote note = ref notes[job.Slot];
            float cents = job.Cents + Swing(ref note.VibratoLfo, note.Controls) + Swing(ref note.ModulationLfo, note.Controls);

            // The pinned version does not mask data bytes, so one bend reaches any pitch in steps of 0.025 cents.
            cents = Math.Clamp(cents, note.Limits.LowestCents, note.Limits.HighestCents);
            int bend = BendCentre + (int)MathF.Round(cents * (BendCentre / BendRangeCents));
            synthesizer.ProcessMidiMessage(Channel, PitchBend, bend, 0);
            Span<float> left = buffers.Left(job.Slot), right = buffers.Right(job.Slot);
            synthesizer.Render(left, right);
            if (!(NoteMixing.MeanSquare(left, right) < RunawayLevel * RunawayLevel))
            {
                synthesizer.Reset();
                buffers.Clear(job.Slot);
            }

            job.Ended = synthesizer.ActiveVoiceCount == 0;
            if (note.CutoffCents is not null || job.DullCents > 0)
            {
                filter.Add(job.Slot, Math.Min(note.CutoffCents ?? Cutoff.OpenCents, Cutoff.OpenCents - job.DullCents), buffers);
            }
        }

        filter.Flush(buffers);
    }

    private static float VelocityGain(int velocity) => velocity * velocity / (float)(FullVelocity * FullVelocity);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private float Swing(ref PresetLfo lfo, ModulatorInputs controls) => lfo.Swings ? lfo.NextBlock(controls.OwnVibrato, blockSeconds) : 0;
}
