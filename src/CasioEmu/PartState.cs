using CasioEmu.FrontPanel;
using CasioEmu.Midi.Messages;
using CasioEmu.Parts;

namespace CasioEmu;

/// <summary>One of the 32 parts, as it was when <see cref="Instrument.GetParts"/> was called.</summary>
public sealed class PartState
{
    private readonly byte[] controllers = new byte[MidiValue.Max + 1];
    private readonly KeySet keysDown;

    internal PartState(Part part)
    {
        (Name, Tone, Bank, Program, DspLines) =
            (Part.NameOf(part.Number), part.Tone.Name, part.Tone.Bank, part.Tone.Program, part.DspLines);
        (keysDown, BendRange) = (part.Dampers.KeysDown, part.Controls.Rpn.BendSemitones);
        for (int number = 0; number < controllers.Length; number++)
        {
            controllers[number] = (byte)part.Controls[(Controller)number];
        }
    }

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

    /// <summary>The keys that are down, lowest first. Middle C is 60.</summary>
    public IReadOnlyList<int> KeysDown => field ??= [.. Enumerable.Range(0, MidiValue.KeyCount).Where(keysDown.Has)];

    /// <summary>How far Pitch Bend reaches, in semitones.</summary>
    public int BendRange { get; }

    /// <summary>The value of each controller, by its number: 7 is the volume. One that the part does not keep is 0.</summary>
    public IReadOnlyList<byte> Controllers => controllers;
}
