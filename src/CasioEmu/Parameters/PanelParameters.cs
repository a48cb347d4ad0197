using CasioEmu.FrontPanel;
using CasioEmu.Tones;
using static CasioEmu.FrontPanel.ParameterId;

namespace CasioEmu.Parameters;

/// <summary>The settings that no IPR or IPS reaches. The manuals name some of them; their ranges and defaults are assumed.</summary>
internal static class PanelParameters
{
    /// <summary>The value of Layer and Split when they are off. Any other is a tone's number.</summary>
    public const int NoTone = 0;

    public const int NormalTouch = 2;

    private const int FSharp3 = 54;

    /// <summary>Assumed: the CDP family starts on Reverb 2.</summary>
    private const int CdpReverb = 2;

    public static Parameter[] ForCelviano(ToneList tones) =>
    [
        .. Common(tones),
        new(Split, "Split", Topic.Keyboard, ToneScale(tones, optional: true), NoTone),
        new(SplitPoint, "Split Point", Topic.Keyboard, new KeyScale(KeySet.LowestKey, KeySet.HighestKey), FSharp3),
        new(LowerVolume, "Lower Volume", Topic.Keyboard, NumberScale.Byte, 100),
        new(ChorusSendToReverb, "Chorus Send To Reverb", Topic.Chorus, NumberScale.Byte, 0) { Aliases = ["send-to-reverb"] },
    ];

    /// <summary>The CDP manual has no parameter list. These are the settings that its message sections mention.</summary>
    public static Parameter[] ForCdp(ToneList tones, IReadOnlyList<EffectType> reverbs, IReadOnlyList<EffectType> choruses)
    {
        Parameter[] spec = SpecParameters.For(reverbs, choruses);
        Parameter Like(ParameterId id) => spec.First(row => row.Id == id).At(Category.Panel, wireId: 0, bits: 0);
        return
        [
            Like(ParameterId.Tuning),
            Like(Transpose),
            Like(KeyboardChannel) with { Aliases = ["midi-out-channel"] },
            Like(LocalControl),
            Like(HallSimulator) with
            {
                Title = "Reverb",
                Default = CdpReverb,
                Max = reverbs.Max(type => type.Number),
                Aliases = ["reverb-type", "hall-simulator", "hall"],
            },
            Like(Chorus) with { Aliases = ["chorus-type"] },
            .. Common(tones),
        ];
    }

    private static Parameter[] Common(ToneList tones) =>
    [
        new(Volume, "Volume", Topic.Output, NumberScale.Byte, 127),
        new(MasterVolume, "Master Volume", Topic.Output, NumberScale.Byte, 127),
        new(ParameterId.Tone, "Tone", Topic.Keyboard, ToneScale(tones, optional: false), 1),
        new(Layer, "Layer", Topic.Keyboard, ToneScale(tones, optional: true), NoTone),
        new(LayerBalance, "Layer Balance", Topic.Keyboard, NumberScale.Byte, 80),
        new(LayerDetune, "Layer Detune", Topic.Keyboard, NumberScale.Centred(50, "cents"), 0x40),
        new(Duet, "Duet", Topic.Keyboard, ChoiceScale.Switch, 0),
        new(Touch, "Touch", Topic.Keyboard, ChoiceScale.Counted(["Off", "Light", "Normal", "Heavy"]), NormalTouch),
        new(ParameterId.Metronome, "Metronome", Topic.Metronome, ChoiceScale.Switch, 0),
        new(Tempo, "Tempo", Topic.Metronome, new NumberScale(20, 255), 120),
        new(Beat, "Beat", Topic.Metronome, new NumberScale(0, 9), 4) { Aliases = ["beats"] },
        new(MetronomeVolume, "Metronome Volume", Topic.Metronome, NumberScale.Byte, 100),
    ];

    private static ChoiceScale ToneScale(ToneList tones, bool optional)
    {
        IEnumerable<NamedValue> choices = tones.Panel.Select(tone => new NamedValue(tone.Number, tone.Name));
        return new ChoiceScale([.. optional ? choices.Prepend(new NamedValue(NoTone, "Off")) : choices], takesNumbers: true);
    }
}
