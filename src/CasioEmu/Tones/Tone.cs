using CasioEmu.Sound.Mixing;
using CasioEmu.Sound.Notes;

namespace CasioEmu.Tones;

internal enum ToneFamily
{
    GrandPiano,
    ElectricPiano,
    Harpsichord,
    Vibraphone,
    Strings,
    Organ,
    Bass,
    GeneralMidi,
    SoundEffect,
    Drums,
}

/// <summary>The CDP manual's two timbre types (section 9), and a third for tones with a continuous damper, as on sibling models.</summary>
internal enum TimbreType
{
    Melody,
    Piano,
    Drum,
}

/// <summary>A SoundFont preset with a voicing.</summary>
/// <param name="Number">The number on the panel, or 0 for a General MIDI sound that only MIDI can select.</param>
/// <param name="Name">As the display shows it.</param>
/// <param name="Family">Its group on the panel.</param>
/// <param name="Program">Counted from 0.</param>
/// <param name="Bank">The Bank Select MSB.</param>
/// <param name="Voicing">What makes it more than its preset.</param>
/// <param name="Dsp">Its effect, while its part holds the lines for it.</param>
internal sealed record Tone(
    int Number, string Name, ToneFamily Family, int Program, int Bank, Voicing Voicing, DspEffect Dsp = DspEffect.None)
{
    /// <summary>Assumed: one line for each tone that Celviano 17 lists.</summary>
    public int DspLines { get; init; } = Dsp == DspEffect.None ? 0 : 1;

    /// <summary>The bank of the one SoundFont preset that the tone stands for, if it is a variation that the font brings.</summary>
    public int? FontBank { get; init; }

    /// <summary>A sound effect that the SoundFont lacks. Any other instrument in its place would spoil the song.</summary>
    public bool IsMissingEffect { get; init; }

    /// <summary>General MIDI's first four programs are acoustic pianos, in any bank but those of drums and effects.</summary>
    public bool IsAcousticPiano => Program < 4 && Family is ToneFamily.GrandPiano or ToneFamily.GeneralMidi;

    public TimbreType Timbre => Family switch
    {
        ToneFamily.GrandPiano => TimbreType.Piano,
        ToneFamily.Drums => TimbreType.Drum,
        _ => TimbreType.Melody,
    };

    /// <summary>The preset in a user's SoundFont.</summary>
    public PresetId GeneralPreset => new(FontBank ?? (Family == ToneFamily.Drums ? PresetId.DrumBank : 0), Program);

    /// <summary>The preset in our own banks, where they have it. Every grand is a voicing of one of two pianos.</summary>
    public PresetId OwnPreset => Family switch
    {
        ToneFamily.GrandPiano => new PresetId(Voicing.PianoBank, 0),
        ToneFamily.Drums => GeneralPreset,
        _ => new PresetId(Bank, Program),
    };
}
