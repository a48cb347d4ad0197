using System.Globalization;
using CasioEmu.FrontPanel;
using CasioEmu.Midi.Messages;
using CasioEmu.Models;
using CasioEmu.Naming;
using CasioEmu.OtherMakers;
using CasioEmu.Parameters;
using CasioEmu.Tones;

namespace CasioEmu.SavedState;

/// <summary>The words of a saved state, which the library's manual describes. Users store it, so none of them ever changes.</summary>
internal static class StateFormat
{
    public const string Name = "casioemu-state";
    public const int Version = 1;

    /// <summary>By the value of the muted hands.</summary>
    public static readonly string[] HandsWords = ["none", "left", "right", "both"];

    private const string MissingEffect = "silent-effect";

    private static readonly Parameter ReverbSwitch = new(ParameterId.ReverbSwitch, "Reverb Switch", Topic.Reverb, ChoiceScale.Switch, 1);

    public static IReadOnlyDictionary<Controller, string> ControllerKeys { get; } = new Dictionary<Controller, string>
    {
        [Controller.BankSelect] = "bank",
        [Controller.Volume] = "volume",
        [Controller.Expression] = "expression",
        [Controller.Pan] = "pan",
        [Controller.ReverbSend] = "reverbSend",
        [Controller.ChorusSend] = "chorusSend",
        [Controller.Portamento] = "portamento",
        [Controller.PortamentoTime] = "portamentoTime",
        [Controller.AttackTime] = "attack",
        [Controller.ReleaseTime] = "release",
        [Controller.FilterCutoff] = "cutoff",
        [Controller.FilterResonance] = "resonance",
        [Controller.VibratoRate] = "vibratoRate",
        [Controller.VibratoDepth] = "vibratoDepth",
        [Controller.VibratoDelay] = "vibratoDelay",
    };

    /// <summary>What is stored of a model, in an order in which no write undoes an earlier one.</summary>
    public static Parameter[] RowsOf(Model model)
    {
        // A CDP has no Patch parameters, but it does take Master Coarse Tuning.
        Parameter coarse = PatchParameters.For(model.Halls, model.Choruses).First(row => row.Id == ParameterId.MasterCoarseTune);
        IEnumerable<Parameter> rows = model.Parameters.Append(coarse).DistinctBy(row => row.Id).Where(row => !row.IsReadOnly);
        return [.. rows.OrderBy(row => row.Category == Category.Patch), ReverbSwitch];
    }

    public static string WordFor(Tone tone) => tone switch
    {
        { IsMissingEffect: true } => MissingEffect,
        { FontBank: int bank } => FormattableString.Invariant($"font:{bank}:{tone.Program}"),
        { Family: ToneFamily.Drums } => FormattableString.Invariant($"kit:{tone.Program}"),
        { Family: ToneFamily.GeneralMidi } => FormattableString.Invariant($"gm:{tone.Program}"),
        _ => Names.Kebab(tone.Name),
    };

    /// <summary>Null for a word that names no tone. A variation that this SoundFont lacks becomes what a song would get.</summary>
    public static Tone? ToneFor(string word, Model model, ForeignTones foreign) => word.Split(':') switch
    {
        [MissingEffect] => ForeignTones.MissingEffect,
        ["kit", var text] when Number(text) is int program => GeneralMidiTones.Kits[program],
        ["gm", var text] when Number(text) is int program => GeneralMidiTones.Programs[program],
        ["font", var first, var second] when (Number(first), Number(second)) is (int bank, int program) =>
            foreign.Variation(bank, program)
            ?? (bank is ForeignTones.XgEffectBank or ForeignTones.XgEffectKitBank
                ? ForeignTones.MissingEffect
                : model.Tones.Find(0, program) ?? GeneralMidiTones.Programs[program]),
        _ => model.Tones.Panel.FirstOrDefault(tone => Names.Match(word, tone.Name)),
    };

    private static int? Number(string text) =>
        byte.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out byte value) && value <= MidiValue.Max ? value : null;
}
