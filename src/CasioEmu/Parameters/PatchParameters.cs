using CasioEmu.FrontPanel;
using static CasioEmu.FrontPanel.ParameterId;

namespace CasioEmu.Parameters;

/// <summary>Celviano 15: the settings of the sound source.</summary>
internal static class PatchParameters
{
    public const int FineTuneCentre = 0x200;
    public const double CentsPerFineTuneStep = 100.0 / 512;
    public const int MaxCoarseSemitones = 24;

    private static readonly NumberScale Cents = new(0, 0x3FF, FineTuneCentre, CentsPerFineTuneStep, unit: "cents");

    public static Parameter[] For(IReadOnlyList<EffectType> halls, IReadOnlyList<EffectType> choruses) =>
    [
        Row(0x0001, 10, MasterFineTune, "Master Fine Tune", Topic.Tuning, Cents, 0x200),
        Row(0x0002, 7, MasterCoarseTune, "Master Coarse Tune", Topic.Tuning, NumberScale.Centred(MaxCoarseSemitones), 0x40)
            with { Min = 0, Max = 0x7F },

        // The notes under these tables point to the Spec Numbers, but the printed defaults and ranges are wire values.
        Row(0x0050, 7, ParameterId.ChorusType, "Chorus Type", Topic.Chorus, WireValues(choruses), 0x02) with { Min = 0, Max = 0x0F },
        Row(0x0051, 7, ChorusRate, "Chorus Rate", Topic.Chorus, NumberScale.Byte, 0x03),
        Row(0x0052, 7, ChorusDepth, "Chorus Depth", Topic.Chorus, NumberScale.Byte, 0x13),
        Row(0x0053, 7, ChorusFeedback, "Chorus Feedback", Topic.Chorus, NumberScale.Byte, 0x00),
        Row(0x0054, 7, ChorusTone, "Chorus Tone", Topic.Chorus, NumberScale.Byte, 0x7F),
        Row(0x0080, 7, ReverbType, "Reverb Type", Topic.Reverb, WireValues(halls), 0x13) with { Min = 0, Max = 0x1B },
        Row(0x0081, 7, ReverbTime, "Reverb Time", Topic.Reverb, NumberScale.Byte, 0x40),
        Row(0x0082, 7, ReverbEarlyReflection, "Reverb Early Reflection", Topic.Reverb, NumberScale.Byte, 0x40)
            with { Aliases = ["early-reflection"] },
        Row(0x0084, 7, ReverbHighDamp, "Reverb High Damp", Topic.Reverb, NumberScale.Byte, 0x67) with { Aliases = ["high-damp"] },
        Row(0x0085, 7, ReverbTone, "Reverb Tone", Topic.Reverb, NumberScale.Byte, 0x65),
        Row(0x0064, 7, PortamentoTime, "Portamento Time", Topic.Keyboard, NumberScale.Byte, 0x00),
        Row(0x0065, 1, PortamentoOnOff, "Portamento OnOff", Topic.Keyboard, ChoiceScale.Switch, 0x00) with { Aliases = ["portamento"] },
    ];

    private static Parameter Row(int wireId, int bits, ParameterId id, string title, Topic topic, ValueScale scale, int initial) =>
        new Parameter(id, title, topic, scale, initial).At(Category.Patch, wireId, bits);

    private static ChoiceScale WireValues(IReadOnlyList<EffectType> types) =>
        new([.. types.Select(type => new NamedValue(type.Wire, type.Name))]);
}
