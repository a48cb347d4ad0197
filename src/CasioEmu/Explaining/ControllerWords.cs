using CasioEmu.Midi.Messages;
using CasioEmu.Models;
using CasioEmu.Parts;
using CasioEmu.Reporting;
using CasioEmu.Tones;
using static CasioEmu.Midi.Messages.Controller;

namespace CasioEmu.Explaining;

/// <summary>Words a Control Change, after its part has received it.</summary>
internal static class ControllerWords
{
    /// <summary>Controllers 32 to 63 are the lower bytes of 0 to 31.</summary>
    private const int LsbOffset = 32;

    /// <summary>
    /// The manuals' names, where they differ from the enum's, and MIDI 1.0's for common controllers that no model has.
    /// </summary>
    private static readonly Dictionary<Controller, string> OtherNames = new()
    {
        [Damper] = "Hold1 (Damper)",
        [Portamento] = "Portamento On/Off",
        [VelocityPrefix] = "High Resolution Velocity Prefix",
        [BankSelectLsb] = "Bank Select LSB",
        [DataEntryLsb] = "Data Entry LSB",
        [NrpnLsb] = "NRPN LSB",
        [NrpnMsb] = "NRPN MSB",
        [RpnLsb] = "RPN LSB",
        [RpnMsb] = "RPN MSB",
        [(Controller)2] = "Breath",
        [(Controller)4] = "Foot Controller",
        [(Controller)8] = "Balance",
        [(Controller)68] = "Legato",
        [(Controller)69] = "Hold2",
        [(Controller)75] = "Decay Time",
        [(Controller)92] = "Tremolo Depth",
        [(Controller)94] = "Celeste Depth",
        [(Controller)95] = "Phaser Depth",
        [(Controller)96] = "Data Increment",
        [(Controller)97] = "Data Decrement",
        [(Controller)122] = "Local Control",
    };

    public static string Describe(Controller controller, int value, Part part, Model model, Verdict verdict)
    {
        string? effect = verdict == Verdict.Accepted ? Effect(controller, value, part, model)
            : controller is DataEntry or DataEntryLsb && part.Controls.Rpn.Selected != Rpn.Null ? NameOf(part.Controls.Rpn.Selected)
            : null;
        return $"CC{(int)controller} {NameOf(controller) ?? "Control Change"} = {value}{(effect is null ? "" : $": {effect}")}";
    }

    private static string? NameOf(Controller controller) =>
        OtherNames.TryGetValue(controller, out string? name) ? name
        : Enum.IsDefined(controller) ? Words.Of(controller)
        : (int)controller is >= LsbOffset and < 2 * LsbOffset && NameOf(controller - LsbOffset) is { } upper ? $"{upper} LSB"
        : null;

    private static string NameOf(Rpn rpn) =>
        Enum.IsDefined(rpn) ? Words.Of(rpn) : $"RPN {MidiValue.Upper((int)rpn):X2}H {MidiValue.Lower((int)rpn):X2}H";

    private static string? Effect(Controller controller, int value, Part part, Model model) => controller switch
    {
        BankSelect => "waits for a Program Change",
        DataEntry or DataEntryLsb => RpnValue(part.Controls.Rpn, value),
        RpnMsb or RpnLsb => $"selects {NameOf(part.Controls.Rpn.Selected)}",
        NrpnMsb or NrpnLsb => "deselects the RPN; no parameter has an NRPN",
        Volume or Expression => value == 0 ? "silent" : $"{Words.Signed(Math.Round(20 * Math.Log10(Levels.Gain(value)), 1))} dB",
        Pan => value == MidiValue.Centre
            ? "centre"
            : $"{(value < MidiValue.Centre ? "left" : "right")} {Math.Abs(value - MidiValue.Centre)}",
        Damper when model.HasHalfPedal && part.Tone.Timbre == TimbreType.Piano =>
            part.Dampers.PedalLift switch { 0 => "off", 1 => "on", _ => "half pedal" },
        Damper or Portamento or Sostenuto or Soft => MidiValue.IsOn(value) ? "on" : "off",
        ReleaseTime or AttackTime or FilterCutoff or FilterResonance or VibratoRate or VibratoDepth or VibratoDelay =>
            Words.Centred(value),
        PortamentoControl => $"the next note glides from {Words.Key(value)}",
        VelocityPrefix => "the lower 7 bits of the next velocity",
        AllSoundOff => "ends the part's notes at once",
        ResetAllControllers => "resets bend, modulation, expression and pedals",
        AllNotesOff => "releases the keys; pedals still hold their notes",
        OmniOff or OmniOn or Mono or Poly => "acts as All Notes Off; the mode stays Omni Off, Poly",
        _ => null,
    };

    private static string RpnValue(in RegisteredParameters rpn, int sent) => NameOf(rpn.Selected) + rpn.Selected switch
    {
        Rpn.PitchBendSensitivity => $" {rpn.BendSemitones} semitones{Limited(rpn.BendSemitones, sent)}",
        Rpn.CoarseTune => $" {Words.Signed(rpn.CoarseSemitones)} semitones{Limited(rpn.CoarseSemitones, sent - MidiValue.Centre)}",
        _ => $" {Words.Signed(rpn.FineCents)} cents",
    };

    private static string Limited(int stored, int sent) => stored == sent ? "" : ", the model's limit";
}
