using CasioEmu.FrontPanel;
using CasioEmu.Midi.Messages;
using CasioEmu.Naming;
using CasioEmu.Parameters;
using CasioEmu.Tones;
using static CasioEmu.Midi.Messages.Controller;

namespace CasioEmu.Models;

/// <summary>The nine models.</summary>
internal static class ModelTable
{
    public const string DefaultName = "gp-510bp";

    private static readonly Controller[] CommonControllers =
    [
        BankSelect, BankSelectLsb, Modulation, PortamentoTime, DataEntry, DataEntryLsb, Volume, Pan, Expression,
        Damper, Portamento, Sostenuto, Soft, ReleaseTime, AttackTime, PortamentoControl, ReverbSend, ChorusSend,
        RpnLsb, RpnMsb, AllSoundOff, ResetAllControllers, AllNotesOff, OmniOff, OmniOn, Mono, Poly,
    ];

    /// <summary>The Spec parameters that only the GP-510BP manual lists.</summary>
    private static readonly ParameterId[] FlagshipOnly =
    [
        ParameterId.OpenStringResonance, ParameterId.AliquotResonance, ParameterId.PedalActionNoise,
        ParameterId.KeyOnActionNoise, ParameterId.KeyOffActionNoise, ParameterId.HighResoVelocityEnable,
    ];

    /// <summary>Black, polished black, white, brown and red.</summary>
    private static readonly string[] Finishes = ["bk", "bp", "we", "bn", "rd"];

    public static IReadOnlyList<Model> All { get; } =
    [
        Celviano("gp-510bp", manual: "GP-510BP", number: 7, EffectTypes.TwelveHalls, lacks: []),
        Celviano("gp-500bp", manual: "GP-510BP", number: 4, EffectTypes.TwelveHalls, lacks: []) with { IsAssumed = true },
        Celviano("gp-310", manual: "GP-300", number: 6, EffectTypes.TwelveHalls, FlagshipOnly) with { IsAssumed = true },
        Celviano("gp-300", manual: "GP-300", number: 1, EffectTypes.TwelveHalls, FlagshipOnly),
        Celviano("ap-710", manual: "AP-710", number: 5, EffectTypes.SixHalls, FlagshipOnly),
        Celviano("ap-700", manual: "AP-710", number: 0, EffectTypes.SixHalls, FlagshipOnly) with { IsAssumed = true },
        Cdp("cdp-s160", lacks: []),
        Cdp("ep-s130", lacks: []),
        Cdp("cdp-s110", lacks: [ParameterId.Duet]) with { HasThreePedals = false, RecorderTracks = [] },
    ];

    /// <summary>Takes a name as a shop prints it too: "Casio Celviano AP-710BK", "GP-510".</summary>
    /// <exception cref="ArgumentException">No model has that name. The message lists those there are.</exception>
    public static Model Find(string name) =>
        All.FirstOrDefault(model => Bare(model.Name) == Bare(name))
        ?? throw new ArgumentException($"There is no model '{name}'. The models are {string.Join(", ", All.Select(model => model.Name))}.");

    /// <summary>A name without the maker, the series and the letters of the finish.</summary>
    private static string Bare(string name)
    {
        string bare = Names.Significant(name);
        foreach (string word in (string[])["casio", "celviano", "grandhybrid"])
        {
            bare = bare.Replace(word, "", StringComparison.Ordinal);
        }

        return Finishes.Any(finish => bare.EndsWith(finish, StringComparison.Ordinal)) ? bare[..^2] : bare;
    }

    private static Model Celviano(string name, string manual, int number, IReadOnlyList<HallType> halls, ParameterId[] lacks) => new()
    {
        Name = name,
        Manual = manual,
        Number = number,
        Polyphony = 256,
        DspLineCount = 4,
        Controllers = new HashSet<Controller>(
            [.. CommonControllers, VibratoRate, VibratoDepth, VibratoDelay, VelocityPrefix, NrpnLsb, NrpnMsb]),
        UniversalMessages = Enum.GetValues<UniversalMessage>().ToHashSet(),
        Transmits = Transmits.VelocityPrefix | Transmits.Volume | Transmits.SongMix | Transmits.RpnNull | Transmits.Resets
            | Transmits.ChorusType | Transmits.RecorderPlayback,
        HasCasioSysEx = true,
        HasNoteOffVelocity = true,
        HasHalfPedal = true,
        MaxBendSemitones = 24,
        MaxCoarseSemitones = 24,
        Halls = halls,
        Choruses = EffectTypes.CelvianoChoruses,
        Tones = ToneTable.Celviano,

        // 1.3.2: track 1 is A05 to A07 on channels 5 to 7, and track 2 is A15 on channel 4.
        RecorderTracks = [[new(4, 4), new(5, 5), new(6, 6)], [new(14, 3)]],
        Parameters = new ParameterList(
            name,
            () =>
            [
                SystemParameters.Model(number),
                .. PatchParameters.For(halls, EffectTypes.CelvianoChoruses),
                .. SpecParameters.For(halls, EffectTypes.CelvianoChoruses),
                .. PanelParameters.ForCelviano(ToneTable.Celviano),
            ],
            lacks),
    };

    private static Model Cdp(string name, ParameterId[] lacks) => new()
    {
        Name = name,
        Manual = "CDP-S110/CDP-S160/EP-S130",
        Polyphony = 64,
        Controllers = new HashSet<Controller>([.. CommonControllers, FilterResonance, FilterCutoff]),
        UniversalMessages = new HashSet<UniversalMessage>
        {
            UniversalMessage.MasterVolume, UniversalMessage.MasterFineTuning, UniversalMessage.MasterCoarseTuning,
            UniversalMessage.ReverbType, UniversalMessage.GmSystemOn, UniversalMessage.GmSystemOff, UniversalMessage.Gm2SystemOn,
        },
        Transmits = Transmits.None,
        HasDrums = true,
        MaxBendSemitones = 12,

        // 8.19.3 gives no range, so every value counts.
        MaxCoarseSemitones = MidiValue.Centre,
        Halls = EffectTypes.CdpReverbs,
        Choruses = EffectTypes.CdpChoruses,
        Tones = ToneTable.Cdp,

        // 1.2.2: A04 to A06. Playback is not sent (1.1), so the channels serve only a saved file.
        RecorderTracks = [[new(3, 3), new(4, 4), new(5, 5)]],
        Parameters = new ParameterList(
            name, () => PanelParameters.ForCdp(ToneTable.Cdp, EffectTypes.CdpReverbs, EffectTypes.CdpChoruses), lacks),
    };
}
