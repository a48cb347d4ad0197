using CasioEmu.Midi.Messages;
using CasioEmu.Models;
using CasioEmu.Parts;
using CasioEmu.Receiving;
using CasioEmu.Reporting;
using CasioEmu.Tones;
using CasioEmu.Wiring;
using NAudio.Midi;

namespace CasioEmu.Explaining;

/// <summary>Words a channel message by what its part held before it, and holds after it.</summary>
internal sealed class ChannelWords(Mainboard shadow)
{
    private const int GeneralMidiDrumChannel = 10;

    private readonly int[] linesBefore = new int[SoundGenerator.PartCount];
    private readonly HeldKeys[] heldKeys = [.. Enumerable.Range(0, MidiValue.ChannelCount).Select(_ => new HeldKeys())];
    private NoteOffRule noteOffRule;

    public Finding Play(ShortMessage message, ReadOnlySpan<byte> bytes)
    {
        Part part = shadow.Generator.GroupB[message.Channel];
        int prefix = part.Controls[Controller.VelocityPrefix];
        int? glideFrom = part.Controls.PortamentoSource;
        HeldKeys held = heldKeys[message.Channel];
        held.Follow(part.Dampers.KeysDown);
        foreach (Part each in shadow.Generator.Parts)
        {
            linesBefore[each.Number] = each.DspLines;
        }

        Verdict verdict = shadow.MidiIn.Receive(bytes);
        string meaning = message.Status switch
        {
            _ when message.IsNoteOn => NoteOn(message, part, prefix, glideFrom, held),
            _ when message.IsNoteOff => NoteOff(message, part, prefix, held),
            Status.KeyPressure => $"Polyphonic Key Pressure {Words.Key(message.Data1)} = {message.Data2}",
            Status.ControlChange => ControllerWords.Describe(message.Controller, message.Data2, part, shadow.Model, verdict),
            Status.ProgramChange => ProgramChange(message.Data1, part, verdict, shadow.Foreign.HasFollowed),
            Status.ChannelPressure => $"Channel After Touch = {message.Data1}",
            _ => PitchBend(MidiValue.Join(message.Data2, message.Data1) - MidiValue.Centre14, part),
        };
        if (message.Status is Status.NoteOn or Status.NoteOff)
        {
            held.Expect(part.Dampers.KeysDown);
        }

        bool IsListedBy(Model model) => message.Status == Status.ControlChange && model.Controllers.Contains(message.Controller);
        string? reason = Reasons.For(verdict, shadow.Model, IsListedBy);
        return new Finding(meaning + DspLines(part), verdict == Verdict.UnknownTone ? $"{reason}, and the instrument is strict" : reason)
        {
            Part = Part.NameOf(part.Number),
            Followed = Followed(message, part, verdict),
        };
    }

    private static string Key(int key, Part part)
    {
        // NAudio has General MIDI's names for the drums.
        return part.Tone.Timbre == TimbreType.Drum
            ? $"{Words.Key(key)} {new NoteEvent(0, GeneralMidiDrumChannel, MidiCommandCode.NoteOn, key, 1).NoteName}"
            : Words.Key(key);
    }

    private static string Velocity(int upper, int prefix) =>
        $"velocity {upper}{(prefix > 0 ? $" (14-bit {MidiValue.Join(upper, prefix)})" : "")}";

    private static string NoteOn(ShortMessage message, Part part, int prefix, int? glideFrom, HeldKeys held)
    {
        bool isLegato = glideFrom is int from && held.Lift(from) > 0;
        bool wasDown = held.Strike(message.Data1) > 0;
        return $"Note On {Key(message.Data1, part)}, {Velocity(message.Data2, prefix)}" + glideFrom switch
        {
            int source when isLegato => $"; the note of {Words.Key(source)} glides here, legato",
            int source => $"; glides from {Words.Key(source)}",
            _ => wasDown ? "; the key is already down" : "",
        };
    }

    private static string PitchBend(int steps, Part part)
    {
        double semitones = (double)steps * part.Controls.Rpn.BendSemitones / MidiValue.Centre14;
        return $"Pitch Bend {Words.Signed(steps)}: {Words.Signed(semitones)} semitones";
    }

    private string NoteOff(ShortMessage message, Part part, int prefix, HeldKeys held)
    {
        int counted = noteOffRule.Apply(message).Data2;
        string velocity = message.Status == Status.NoteOn ? "sent as Note On with velocity 0"
            : !shadow.Model.HasNoteOffVelocity ? $"velocity {message.Data2} (unused by this model)"
            : counted != message.Data2 ? $"velocity {message.Data2}, taken as {counted}"
            : Velocity(counted, prefix);
        int strikes = held.Lift(message.Data1);
        string outcome = strikes == 0 ? "; the key was not down"
            : strikes > 1 ? "; a later strike of the key sounds on"
            : part.Tone.Timbre != TimbreType.Drum && part.Controls.IsOn(Controller.Damper) ? "; the damper pedal holds it"
            : "";
        return $"Note Off {Key(message.Data1, part)}, {velocity}{outcome}";
    }

    private static string ProgramChange(int program, Part part, Verdict verdict, bool isForeign)
    {
        int bank = part.Controls[Controller.BankSelect];
        Tone tone = part.Requested;
        return $"Program Change {program}, bank {bank}" + tone switch
        {
            _ when verdict != Verdict.Accepted || isForeign => "",
            { Family: ToneFamily.Drums } => $": {tone.Name}",
            { Family: ToneFamily.GeneralMidi } => $": {tone.Name} (General MIDI, outside the model's tone list)",
            _ when tone.Bank == bank => $": {tone.Name} (tone {tone.Number})",
            _ => $": {tone.Name} (tone {tone.Number}; bank {bank} has no such program, so bank {tone.Bank} plays)",
        } + (ReferenceEquals(tone, part.Tone) ? "" : $"; {part.Tone.Name} is chosen in its place");
    }

    private string? Followed(ShortMessage message, Part part, Verdict verdict) => message switch
    {
        { Status: Status.ProgramChange } when shadow.Foreign.HasFollowed => part.Requested.IsMissingEffect
            ? "an XG sound effect, which is silent unless the SoundFont has it"
            : $"{part.Requested.Name}, as in {(shadow.Foreign.IsXg ? "XG" : "GS and GM2")}",
        { Status: Status.ControlChange, Controller: Controller.BankSelectLsb, Data2: > 0 } when shadow.Foreign.IsXg =>
            "picks an XG variation, if the SoundFont has it",
        { Status: Status.ControlChange, Controller: Controller.NrpnMsb or Controller.NrpnLsb } when verdict == Verdict.NotListed =>
            "deselects the RPN",
        _ => null,
    };

    private string DspLines(Part part)
    {
        string losers = "";
        foreach (Part other in shadow.Generator.Parts)
        {
            losers += other != part && other.DspLines < linesBefore[other.Number] ? $" from {Part.NameOf(other.Number)}" : "";
        }

        return part.DspLines > linesBefore[part.Number] ? $"; takes a DSP line{losers}"
            : part.DspLines < linesBefore[part.Number] ? "; returns its DSP line"
            : "";
    }
}
