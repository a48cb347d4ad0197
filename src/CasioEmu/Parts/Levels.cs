using CasioEmu.Midi.Messages;

namespace CasioEmu.Parts;

/// <summary>How MIDI values become amounts.</summary>
internal static class Levels
{
    /// <summary>Assumed, as General MIDI recommends: 40 log10(value / 127) dB.</summary>
    public static float Gain(int value) => Share(value) * Share(value);

    /// <summary>0 to 1.</summary>
    public static float Share(int value) => value / (float)MidiValue.Max;

    /// <summary>-1 to 1, and 0 at 40H.</summary>
    public static float Offset(int value) =>
        (value - MidiValue.Centre) / (float)(value < MidiValue.Centre ? MidiValue.Centre : MidiValue.Max - MidiValue.Centre);

    public static float FromDecibels(float decibels) => float.Exp10(decibels / 20);
}
