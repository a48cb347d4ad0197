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
        Tone = InitialTone;
    }

    /// <summary>0 to 15 are A01 to A16, and 16 to 31 are B01 to B16.</summary>
    public int Number { get; }

    public Tone Tone { get; private set; }

    public int DspLines => context.DspLines.LinesOf(Number);

    public PartControls Controls { get; }

    public Dampers Dampers { get; }

    public PartNotes Notes { get; }

    private bool IsDrumPart => Tone.Timbre == TimbreType.Drum;

    private Tone InitialTone => Number == DrumPartNumber ? GeneralMidiTones.Kits[0] : context.Model.Tones.Numbered(1);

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
        context.DspLines.Select(Number, tone.DspLines);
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
        ReturnDspLines();
        SetTone(InitialTone);
    }

    public void ReturnDspLines() => context.DspLines.Forget(Number);

    public void DspLinesChanged() => strip.SetDspEffect(DspLines > 0 ? Tone.Dsp : DspEffect.None);

    public void CopyFrom(Part other)
    {
        SetTone(other.Tone);
        Controls.CopyFrom(other.Controls);
    }

    private void SetTone(Tone tone)
    {
        Tone = tone;
        strip.SetVoicing(context.VoicingOf(tone).Strip);
    }

    private void Play(in ShortMessage message, Origin origin)
    {
        int velocity = MidiValue.Join(message.Data2, Controls[Controller.VelocityPrefix]);
        Controls[Controller.VelocityPrefix] = 0;
        if (message.IsNoteOn)
        {
            context.DspLines.TakeIfFree(Number, Tone.DspLines);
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
        Tone? tone = Number == DrumPartNumber || bank == GeneralMidiTones.KitBank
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
