using CasioEmu.Midi.Messages;
using CasioEmu.Models;
using CasioEmu.Reporting;

namespace CasioEmu.Parts;

/// <summary>The RPNs by their number, MSB then LSB (Celviano 5.22, CDP 8.19).</summary>
internal enum Rpn
{
    PitchBendSensitivity = 0,
    FineTune = 1,
    CoarseTune = 2,
    Null = MidiValue.Max14,
}

/// <summary>One part's RPN selection and values. Assumed: a value out of range is clamped.</summary>
internal record struct RegisteredParameters()
{
    public Rpn Selected { get; set; } = Rpn.Null;

    public int BendSemitones { get; set; } = 2;

    /// <summary>14 bits, for 100 cents to either side.</summary>
    public int FineTune { get; set; } = MidiValue.Centre14;

    public int CoarseSemitones { get; set; }

    public readonly float FineCents => (FineTune - MidiValue.Centre14) * 100f / MidiValue.Centre14;

    private readonly Verdict Unselected => Selected == Rpn.Null ? Verdict.NoRpnSelected : Verdict.UnknownRpn;

    public void SelectMsb(int value) => Selected = (Rpn)MidiValue.Join(value, MidiValue.Lower((int)Selected));

    public void SelectLsb(int value) => Selected = (Rpn)MidiValue.Join(MidiValue.Upper((int)Selected), value);

    public Verdict EnterMsb(int value, Model model, bool isDrumPart)
    {
        switch (Selected)
        {
            case Rpn.PitchBendSensitivity:
                BendSemitones = Math.Min(value, model.MaxBendSemitones);
                return Verdict.Accepted;
            case Rpn.FineTune:
                // MIDI 1.0: a new MSB clears the LSB.
                FineTune = MidiValue.Join(value, 0);
                return Verdict.Accepted;
            case Rpn.CoarseTune when isDrumPart:
                return Verdict.DrumPart;
            case Rpn.CoarseTune:
                CoarseSemitones = Math.Clamp(value - MidiValue.Centre, -model.MaxCoarseSemitones, model.MaxCoarseSemitones);
                return Verdict.Accepted;
            default:
                return Unselected;
        }
    }

    public Verdict EnterLsb(int value)
    {
        if (Selected != Rpn.FineTune)
        {
            return Selected is Rpn.PitchBendSensitivity or Rpn.CoarseTune ? Verdict.IgnoredLsb : Unselected;
        }

        FineTune = MidiValue.Join(MidiValue.Upper(FineTune), value);
        return Verdict.Accepted;
    }
}
