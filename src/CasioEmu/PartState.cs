using CasioEmu.Parts;

namespace CasioEmu;

/// <summary>One of the 32 parts, as it was when <see cref="Instrument.GetParts"/> was called.</summary>
public sealed class PartState
{
    internal PartState(Part part) =>
        (Name, Tone, Bank, Program, DspLines) = (Part.NameOf(part.Number), part.Tone.Name, part.Tone.Bank, part.Tone.Program, part.DspLines);

    /// <summary>"A01" to "A16" for the keyboard, recorder and metronome, and "B01" to "B16" for the MIDI channels.</summary>
    public string Name { get; }

    /// <summary>The name of its tone.</summary>
    public string Tone { get; }

    /// <summary>The tone's Bank Select MSB. Drum kits have 120.</summary>
    public int Bank { get; }

    /// <summary>The tone's program, counted from 0.</summary>
    public int Program { get; }

    /// <summary>How many DSP lines the part holds.</summary>
    public int DspLines { get; }
}
