using CasioEmu.FrontPanel;
using CasioEmu.Midi.Messages;
using CasioEmu.Models;
using CasioEmu.Reporting;
using CasioEmu.Sound;
using CasioEmu.Sound.Mixing;
using CasioEmu.Sound.Notes;
using CasioEmu.Timing;
using CasioEmu.WorkArea;

namespace CasioEmu.Parts;

/// <summary>The Sound Generator Section (Celviano 1.3, CDP 1.2): 32 parts and their common block. Instrument's thread only.</summary>
internal sealed class SoundGenerator
{
    public const int PartCount = 2 * MidiValue.ChannelCount;

    private readonly Settings settings;
    private readonly Mixer mixer;
    private readonly NotePool pool;
    private readonly DspLineAllocator dspLines;
    private readonly Part[] parts = new Part[PartCount];

    public SoundGenerator(Model model, InstrumentOptions options, SoundBank bank, Clock clock, Settings settings, Warnings warnings)
    {
        this.settings = settings;
        mixer = new Mixer(options.SampleRate, PartCount, options.Dry);
        pool = new NotePool(slots => bank.CreateSource(options.SampleRate, slots), options.SampleRate, model.Polyphony);
        dspLines = new DspLineAllocator(model.DspLineCount, PartCount, number => parts[number].DspLinesChanged());
        var common = new CommonBlock(model, options, settings, mixer);
        common.Refresh();
        var context = new PartContext(model, options, clock, settings, pool, bank.Presets, dspLines, warnings);
        for (int number = 0; number < PartCount; number++)
        {
            parts[number] = new Part(number, context, mixer[number]);
            parts[number].Reset();
        }

        dspLines.TakeIfFree(0, parts[0].Tone.DspLines);
        settings.Written += OnWritten;
        settings.Settled += common.Refresh;
    }

    public ReadOnlySpan<Part> Parts => parts;

    /// <summary>B01 to B16, which MIDI IN and the song player play, by channel.</summary>
    public ReadOnlySpan<Part> GroupB => parts.AsSpan(MidiValue.ChannelCount);

    public StereoBus AudioInput => mixer.Auxiliary;

    public int LatencyFrames => mixer.LatencyFrames;

    public int SoundingCount => pool.SoundingCount;

    public bool IsSilent => pool.SoundingCount == 0 && mixer.IsSilent;

    /// <summary>The most frames that the next <see cref="Render"/> takes.</summary>
    public int MaxSliceFrames => pool.FramesLeftInBlock;

    public void Render(Span<float> interleavedStereo)
    {
        pool.Render(interleavedStereo.Length / 2);
        mixer.Render(interleavedStereo);
    }

    /// <summary>GM System On and its kin. Assumed: the keyboard's parts keep playing.</summary>
    public void ResetToPreset()
    {
        foreach (Part part in GroupB)
        {
            part.Reset();
            part.Notes.Silence();
        }

        settings.ResetSoundSource();
    }

    public void CopyFrom(SoundGenerator other)
    {
        foreach (Part part in parts)
        {
            part.CopyFrom(other.parts[part.Number]);
        }

        dspLines.CopyFrom(other.dspLines);
    }

    private void OnWritten(ParameterId id)
    {
        foreach (Part part in parts)
        {
            switch (id)
            {
                case ParameterId.MasterFineTune or ParameterId.MasterCoarseTune:
                    part.Controls.Retune();
                    break;

                // Assumed: these two carry no part index, so they act as the controller on every part.
                case ParameterId.PortamentoTime:
                    part.Controls[Controller.PortamentoTime] = settings[id];
                    break;
                case ParameterId.PortamentoOnOff:
                    part.Controls[Controller.Portamento] = settings[id] * MidiValue.Max;
                    break;
                case ParameterId.HalfPedalPosition:
                    part.Dampers.PedalsMoved();
                    break;
                case ParameterId.SongVolume:
                    part.Notes.SongVolumeChanged();
                    break;
                default:
                    return;
            }
        }
    }
}
