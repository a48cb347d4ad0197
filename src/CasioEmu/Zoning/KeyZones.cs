using CasioEmu.FrontPanel;
using CasioEmu.Midi.Messages;
using CasioEmu.Models;
using CasioEmu.Parameters;
using CasioEmu.Tones;
using CasioEmu.WorkArea;

namespace CasioEmu.Zoning;

/// <summary>What the keyboard plays. Each is also the number of its part, A01 to A03 (Celviano 1.3.2, CDP 1.2.2).</summary>
internal enum KeyZone
{
    /// <summary>Upper1, and the right side in a duet.</summary>
    Main,

    /// <summary>Upper2.</summary>
    Layer,

    /// <summary>Lower1: below the split point, or the left side in a duet.</summary>
    Lower,
}

/// <summary>How the panel's settings lay the three zones over the keys.</summary>
internal sealed class KeyZones(Model model, Settings settings)
{
    public const int Count = Fittings.ZoneCount;

    // Assumed: a duet divides the keys below E4, and gives each player a middle C two octaves from the real one.
    public const int DuetSplitKey = 64;
    private const int DuetShift = 24;

    private static readonly KeyZone[] Each = [KeyZone.Main, KeyZone.Layer, KeyZone.Lower];

    public static ReadOnlySpan<KeyZone> All => Each;

    /// <summary>Set while a recorder track with only one part is recorded, so that what is heard is what is kept.</summary>
    public bool IsMainOnly { get; set; }

    public bool IsDuet => settings.IsOn(ParameterId.Duet) && !IsMainOnly;

    /// <summary>Null while the zone is off. A duet takes the place of layer and split.</summary>
    public Tone? ToneOf(KeyZone zone)
    {
        int number = zone switch
        {
            KeyZone.Main => settings.MainTone,
            _ when IsMainOnly => PanelParameters.NoTone,
            KeyZone.Layer => IsDuet ? PanelParameters.NoTone : settings[ParameterId.Layer],
            _ => IsDuet ? settings.MainTone : settings[ParameterId.Split],
        };
        return number == PanelParameters.NoTone ? null : model.Tones.Numbered(number);
    }

    public bool IsOn(KeyZone zone) => ToneOf(zone) is not null;

    /// <summary>Counted from 0. Only the main zone's can be changed.</summary>
    public int ChannelOf(KeyZone zone) => zone == KeyZone.Main ? settings[ParameterId.KeyboardChannel] : (int)zone;

    /// <summary>The note that a key plays in a zone. Null when it lies outside the zone, or is shifted off the end.</summary>
    public int? NoteOf(int key, KeyZone zone)
    {
        bool isLower = IsOn(KeyZone.Lower) && key < (IsDuet ? DuetSplitKey : settings[ParameterId.SplitPoint]);
        int note = key + settings.Signed(ParameterId.Transpose)
            + (zone != KeyZone.Lower ? 12 * settings.Signed(ParameterId.OctaveShift) : 0)
            + (!IsDuet ? 0 : isLower ? DuetShift : -DuetShift);
        return IsOn(zone) && isLower == (zone == KeyZone.Lower) && note is >= 0 and <= MidiValue.Max ? note : null;
    }
}
