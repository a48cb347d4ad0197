using CasioEmu.FrontPanel;
using CasioEmu.Tuning;
using static CasioEmu.FrontPanel.ParameterId;

namespace CasioEmu.Parameters;

/// <summary>Celviano 16: the settings of the panel.</summary>
internal static class SpecParameters
{
    /// <summary>In the parameters that go Default, Off, Type1 to Type10.</summary>
    public const int DefaultType = 0;

    /// <summary>Type <c>n</c> is this plus <c>n</c>.</summary>
    public const int OffType = 1;

    public const int TypeCount = 10;

    private static readonly ChoiceScale Types =
        ChoiceScale.Counted(["Default", "Off", "Type1", "Type2", "Type3", "Type4", "Type5", "Type6", "Type7", "Type8", "Type9", "Type10"]);

    private static readonly NumberScale Hertz = new(FineTuning.Lowest, FineTuning.Highest, FineTuning.Centre, step: 0.1, origin: 440, "Hz");
    private static readonly ChoiceScale Lids = ChoiceScale.Counted(["Default", "Closed", "Semi Open", "Full Open", "Lid Removed"]);
    private static readonly ChoiceScale TemperamentNames =
        ChoiceScale.Counted(Temperaments.All.Select(row => row.Name), takesNumbers: true);

    public static Parameter[] For(IReadOnlyList<EffectType> halls, IReadOnlyList<EffectType> choruses) =>
    [
        Row(0x0001, 10, ParameterId.Tuning, "Tuning", Topic.Tuning, Hertz, 0x200),
        Row(0x0002, 4, StretchTune, "Stretch Tune", Topic.Tuning, ChoiceScale.Counted(StretchCurves.SettingNames), 0),
        Row(0x0015, 7, ConcertPlayVolume, "Concert Play Volume", Topic.Output, NumberScale.Byte, 0x7F),
        Row(0x0017, 7, SongVolume, "Song Volume", Topic.Output, NumberScale.Byte, 0x7F),
        Row(0x0019, 7, AudioVolume, "Audio Volume", Topic.Output, NumberScale.Byte, 0x7F),
        Row(0x0020, 7, Transpose, "Transpose", Topic.Keyboard, NumberScale.Centred(12), 0x40),
        Row(0x0021, 7, OctaveShift, "Octave Shift", Topic.Keyboard, NumberScale.Centred(2), 0x40),
        Row(0x0023, 7, KeyboardChannel, "Keyboard Channel", Topic.Midi, new NumberScale(0, 15, origin: 1), 0),
        Row(0x0024, 1, LocalControl, "Local Control", Topic.Midi, ChoiceScale.Switch, 1),
        Row(0x003D, 4, HallSimulator, "Hall Simulator", Topic.Reverb, Numbers(halls), 6) with { Max = 0x0C, Aliases = ["hall", "reverb"] },
        Row(0x003F, 4, Chorus, "Chorus", Topic.Chorus, Numbers(choruses), 0),
        Row(0x0040, 7, Brilliance, "Brilliance", Topic.Output, NumberScale.Centred(3), 0x40),
        Row(0x0041, 4, HammerResponse, "Hammer Response", Topic.Keyboard, Types, 0),
        Row(0x0042, 4, LidSimulator, "Lid Simulator", Topic.Acoustics, Lids, 0),
        Row(0x0044, 4, DamperResonance, "Damper Resonance", Topic.Acoustics, Types, 0),
        Row(0x0045, 4, DamperNoise, "Damper Noise", Topic.Acoustics, Types, 0),
        Row(0x0046, 4, StringResonance, "String Resonance", Topic.Acoustics, Types, 0),
        Row(0x0047, 4, OpenStringResonance, "Open String Resonance", Topic.Acoustics, Types, 0),
        Row(0x0048, 4, AliquotResonance, "Aliquot Resonance", Topic.Acoustics, Types, 0),
        Row(0x0049, 4, PedalActionNoise, "Pedal Action Noise", Topic.Acoustics, Types, 0),
        Row(0x004A, 4, KeyOnActionNoise, "Key On Action Noise", Topic.Acoustics, Types, 0),
        Row(0x004B, 4, KeyOffActionNoise, "Key Off Action Noise", Topic.Acoustics, Types, 0),
        Row(0x004C, 7, HalfPedalPosition, "Half Pedal Position", Topic.Acoustics, NumberScale.Centred(2), 0x40),
        Row(0x004D, 4, VolumeSyncEq, "Volume Sync EQ", Topic.Output, ChoiceScale.Counted(["Off", "Weak", "Normal", "Strong"]), 2),
        Row(0x004E, 4, HeadphoneMode, "HeadPhone Mode", Topic.Output, ChoiceScale.Switch, 1),
        Row(0x005A, 1, HighResoVelocityEnable, "High Reso Velocity Enable", Topic.Midi, ChoiceScale.Switch, 1),
        Row(0x005B, 5, TemperamentType, "Temperament Type", Topic.Tuning, TemperamentNames, 0) with { Aliases = ["temperament"] },
        Row(0x005C, 4, TemperamentBaseNote, "Temperament Base Note", Topic.Tuning, KeyScale.Notes, 0) with { Aliases = ["base-note"] },
    ];

    private static Parameter Row(int wireId, int bits, ParameterId id, string title, Topic topic, ValueScale scale, int initial) =>
        new Parameter(id, title, topic, scale, initial).At(Category.Spec, wireId, bits);

    private static ChoiceScale Numbers(IReadOnlyList<EffectType> types) =>
        new(
            [new(0, "Off"), .. types.Where(type => type.Number > 0).Select(type => new NamedValue(type.Number, type.Name))],
            takesNumbers: true);
}
