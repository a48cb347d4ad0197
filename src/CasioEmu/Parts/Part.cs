using CasioEmu.FrontPanel;
using CasioEmu.Midi.Messages;
using CasioEmu.Reporting;
using CasioEmu.Sound.Mixing;
using CasioEmu.Sound.Notes;
using CasioEmu.Tones;

namespace CasioEmu.Parts;

/// <summary>One of the 32 instrument parts: it answers channel messages (Celviano part II, CDP part II).</summary>
internal sealed class Part
{
    /// <summary>B10, which MIDI channel 10 plays.</summary>
    private const int DrumPartNumber = 25;

    private readonly PartContext context;
    private readonly Strip strip;

    public Part(int number, PartContext context, Strip strip)
    {
        Number = number;
        this.context = context;
        this.strip = strip;
        NoteGroup group = context.Pool.AddGroup(strip.Bus, strip.ReverbBus, strip.ChorusBus);
        Controls = new PartControls(group, strip, context.Settings);
        Dampers = new Dampers(context, group, Controls, strip.Strings);
        Notes = new PartNotes(context, group, Controls, Dampers, strip.Strings);
        Tone = Requested = InitialTone;
    }

    /// <summary>0 to 15 are A01 to A16, and 16 to 31 are B01 to B16.</summary>
    public int Number { get; }

    /// <summary>The tone that plays.</summary>
    public Tone Tone { get; private set; }

    /// <summary>The tone that the part was given. The listener's choice may play in its place.</summary>
    public Tone Requested { get; private set; }

    public int DspLines => context.DspLines[Number].Lines;

    public PartControls Controls { get; }

    public Dampers Dampers { get; }

    public PartNotes Notes { get; }

    private bool IsDrumPart => Tone.Timbre == TimbreType.Drum;

    private bool HasKits => context.Model.HasDrums || !context.Options.Strict;

    private Tone InitialTone => Number == DrumPartNumber && HasKits ? GeneralMidiTones.Kits[0] : context.Model.Tones.Numbered(1);

    public static string NameOf(int number) =>
        $"{(number < MidiValue.ChannelCount ? 'A' : 'B')}{(number % MidiValue.ChannelCount) + 1:00}";

    /// <summary>Acts on a channel message, whatever its channel.</summary>
    public Verdict Receive(in ShortMessage message, Origin origin = Origin.Player)
    {
        switch (message.Status)
        {
            case Status.NoteOn or Status.NoteOff:
                Play(message, origin);
                return Verdict.Accepted;
            case Status.ControlChange when context.Model.Controllers.Contains(message.Controller):
                return Control(message.Controller, message.Data2);
            case Status.ControlChange when message.Controller is Controller.NrpnMsb or Controller.NrpnLsb:
                // Assumed: a CDP lists no NRPN, but its data must not reach the last RPN there either.
                Controls.Rpn.Selected = Rpn.Null;
                return Verdict.NotListed;
            case Status.ProgramChange:
                return ChangeProgram(message.Data1);
            case Status.ChannelPressure:
                Controls.SetPressure(message.Data1);
                return Verdict.Accepted;
            case Status.PitchBend:
                Controls.SetBend(MidiValue.Join(message.Data2, message.Data1));
                return Verdict.Accepted;
            default:
                return Verdict.NotListed;
        }
    }

    public void Select(Tone tone)
    {
        SetTone(tone);
        context.DspLines.Select(Number, Tone.DspLines);
    }

    /// <summary>Lifts the keys and resets the controllers, as when the cable is pulled.</summary>
    public void Release()
    {
        Notes.ReleaseKeys();
        Control(Controller.ResetAllControllers, 0);
    }

    /// <summary>Returns the part's tone and controllers to how they are at power-on. Its notes go on.</summary>
    public void Reset()
    {
        Controls.ResetAll();
        Dampers.PedalsMoved();
        Notes.ForgetPreviousKey();
        SetTone(InitialTone);
        ReturnDspLines();
    }

    public void ReturnDspLines() => context.DspLines.Forget(Number);

    public void DspLinesChanged() => strip.SetDspEffect(DspLines >= Tone.DspLines ? Tone.Dsp : DspEffect.None);

    public void FollowChoices()
    {
        SetTone(Requested);
        context.DspLines.KeepAtMost(Number, Tone.DspLines);
        Controls.ApplySends();
    }

    public PartSnapshot Capture() => new(
        Tone.Name,
        DspLines,
        Notes.SoundingCount,
        Notes.StrikeCount,
        Dampers.KeysDown,
        new PedalDepths(Controls[Controller.Damper], Controls[Controller.Sostenuto], Controls[Controller.Soft]),
        Controls[Controller.Volume]);

    /// <summary>Not for the audio thread.</summary>
    public PartSetup Save() =>
        new(Requested, [.. PartControls.Lasting.Select(controller => Controls[controller])], Controls.Rpn, context.DspLines[Number]);

    public void Restore(PartSetup setup)
    {
        SetTone(setup.Tone);
        Controls.Restore(setup.Controllers, setup.Rpn);
        context.DspLines.Restore(Number, setup.Dsp with { Lines = Math.Min(setup.Dsp.Lines, Tone.DspLines) });
    }

    private void SetTone(Tone tone)
    {
        Requested = tone;
        Tone = Number >= MidiValue.ChannelCount && tone.IsAcousticPiano && context.Settings.Choices.Tone is int chosen
            ? context.Model.Tones.Numbered(chosen)
            : tone;
        strip.SetVoicing(context.VoicingOf(Tone).Strip);
    }

    private void Play(in ShortMessage message, Origin origin)
    {
        int velocity = MidiValue.Join(message.Data2, Controls[Controller.VelocityPrefix]);
        Controls[Controller.VelocityPrefix] = 0;
        if (message.IsNoteOn && Tone.IsMissingEffect)
        {
            context.Warnings.MissingEffect(Number % MidiValue.ChannelCount);
            return;
        }

        if (message.IsNoteOn)
        {
            context.DspLines.Play(Number, Tone.DspLines);
            Notes.On(Tone, message.Data1, velocity, origin);
            return;
        }

        // Celviano 3: Note On with velocity 0 is a Note Off of 40H with a prefix of 40H.
        velocity = message.Status == Status.NoteOn ? MidiValue.Join(MidiValue.Centre, MidiValue.Centre) : velocity;
        Notes.Off(message.Data1, context.Model.HasNoteOffVelocity ? velocity : PartNotes.NeutralRelease, origin);
    }

    private Verdict ChangeProgram(int program)
    {
        int bank = Controls[Controller.BankSelect];
        Tone? tone = HasKits && (Number == DrumPartNumber || bank == GeneralMidiTones.KitBank)
            ? GeneralMidiTones.Kits[program]
            : context.Model.Tones.Find(bank, program);
        if (tone is null && context.Options.Strict)
        {
            return Verdict.UnknownTone;
        }

        Select(tone ?? GeneralMidiTones.Programs[program]);
        return Verdict.Accepted;
    }

    private Verdict Control(Controller controller, int value)
    {
        switch (controller)
        {
            case Controller.BankSelectLsb:
                return Verdict.IgnoredLsb;
            case Controller.DataEntry or Controller.DataEntryLsb:
                Verdict verdict = controller == Controller.DataEntry
                    ? Controls.Rpn.EnterMsb(value, context.Model, IsDrumPart)
                    : Controls.Rpn.EnterLsb(value);
                Controls.Retune();
                return verdict;
            case Controller.RpnMsb:
                Controls.Rpn.SelectMsb(value);
                break;
            case Controller.RpnLsb:
                Controls.Rpn.SelectLsb(value);
                break;
            case Controller.NrpnMsb or Controller.NrpnLsb:
                // Celviano 5.21: no parameter has an NRPN, but its data must not reach the last RPN.
                Controls.Rpn.Selected = Rpn.Null;
                break;
            case Controller.PortamentoControl:
                Controls.PortamentoSource = value;
                break;
            case Controller.Damper when IsDrumPart && value >= Controls[Controller.Damper]:
                // CDP 8.8. A lift still counts, or the notes of the part's previous tone would hang.
                return Verdict.DrumPart;
            case Controller.Damper or Controller.Sostenuto:
                Controls[controller] = value;
                Dampers.PedalsMoved();
                break;
            case Controller.AllSoundOff:
                Notes.Silence();
                break;
            case Controller.ResetAllControllers:
                Controls.ResetPerformance();
                Dampers.PedalsMoved();
                break;
            case Controller.AllNotesOff or Controller.OmniOff or Controller.OmniOn or Controller.Mono or Controller.Poly:
                Notes.ReleaseKeys();
                break;
            default:
                Controls[controller] = value;
                break;
        }

        return Verdict.Accepted;
    }
}
