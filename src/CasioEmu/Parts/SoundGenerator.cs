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
    public const int PartCount = Snapshot.PartCount;

    private readonly Settings settings;
    private readonly Mixer mixer;
    private readonly NotePool pool;
    private readonly DspLineAllocator dspLines;
    private readonly Part[] parts = new Part[PartCount];

    public SoundGenerator(Model model, SoundOptions options, Clock clock, Settings settings, Warnings warnings)
    {
        this.settings = settings;
        mixer = new Mixer(options.SampleRate, PartCount, options.Dry, options.Releases);
        pool = new NotePool(slots => options.CreateSource(options.SampleRate, slots), options.SampleRate, model.Polyphony);
        dspLines = new DspLineAllocator(model.DspLineCount, PartCount, number => parts[number].DspLinesChanged());
        var common = new CommonBlock(model, options, settings, mixer);
        common.Refresh();
        var context = new PartContext(model, options, clock, settings, pool, dspLines, warnings);
        for (int number = 0; number < PartCount; number++)
        {
            parts[number] = new Part(number, context, mixer[number]);
            parts[number].Reset();
        }

        dspLines.Restore(0, new DspClaim(parts[0].Tone.DspLines, SelectedAt: 0, HasSounded: false));
        settings.Written += OnWritten;
        settings.Chosen += OnChosen;
        settings.Settled += common.Refresh;
    }

    /// <summary>Raised by <see cref="ResetToPreset"/>.</summary>
    public event Action? WasReset;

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
        WasReset?.Invoke();
    }

    /// <summary>Lifts the B parts' keys and resets their controllers, as when the cable is pulled.</summary>
    public void ReleaseGroupB()
    {
        foreach (Part part in GroupB)
        {
            part.Release();
        }
    }

    /// <summary>Sets all 32 parts up as they were saved. Their notes go on.</summary>
    public void Restore(ReadOnlySpan<PartSetup> setups)
    {
        foreach (Part part in parts)
        {
            part.ReturnDspLines();
        }

        foreach (Part part in parts)
        {
            part.Restore(setups[part.Number]);
        }
    }

    private void OnChosen()
    {
        foreach (Part part in parts)
        {
            part.FollowChoices();
        }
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
