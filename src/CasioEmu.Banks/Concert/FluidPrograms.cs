using CasioEmu.Banks.Format;
using CasioEmu.Banks.Presets;
using CasioEmu.Banks.Signals;
using CasioEmu.Banks.Writing;

namespace CasioEmu.Banks.Concert;

/// <summary>Chooses and adjusts what the concert bank takes from FluidR3.</summary>
internal static class FluidPrograms
{
    // From here on FluidR3 has marching drums, which follow no General MIDI map.
    private const int FirstMarchingKit = 56;

    // By program, found by measuring: the panel's tones are made as loud as the piano, and the loudest others less so.
    private static readonly Dictionary<int, double> QuieterDecibels = new (int Program, double Decibels)[]
    {
        (4, 2.5), (5, -2), (6, -2), (19, 2), (32, 2.5), (48, 0.5), (49, 2.5), (39, 4.5), (78, 5), (79, 2), (85, 2), (93, 4),
    }.ToDictionary();

    // Two of the panel's tones were recorded out of tune, which would show when they are layered with the piano.
    private static readonly Dictionary<int, int> SharperCents = new() { [5] = 4, [19] = -8 };

    // The panel's tones must sound on every key, and some of FluidR3's stop short of the top.
    private static readonly int[] PanelPrograms = [4, 5, 6, 19, 32, 48, 49];

    /// <summary>The General MIDI programs and kits, but for the given programs, with no modulators and with the ride bass.</summary>
    public static FontLayout Choose(FontLayout fluid, IReadOnlyCollection<int> replacedPrograms)
    {
        List<FontPreset> presets = [.. fluid.Presets
            .Where(preset => preset is { Bank: Zones.DrumBank, Program: < FirstMarchingKit }
                || (preset.Bank == 0 && !replacedPrograms.Contains(preset.Program)))
            .Select(preset => preset with { Zones = Plain(preset.Bank == 0 ? Adjusted(preset) : preset.Zones) })];
        int[] panelInstruments = Zones.Linked(PanelPrograms.SelectMany(program => ZonesOf(0, program)), Generator.Instrument);
        List<FontInstrument> instruments = [.. fluid.Instruments.Select((instrument, number) =>
            instrument with { Zones = Plain(panelInstruments.Contains(number) ? OnEveryKey(instrument.Zones) : instrument.Zones) })];

        int[] kit = Zones.Linked(ZonesOf(Zones.DrumBank, 0), Generator.Instrument);
        instruments.Add(RideBass.Cymbal(kit.SelectMany(number => Zones.Flatten(instruments[number].Zones))));
        presets.Add(RideBass.Preset(ZonesOf(0, RideBass.Program), cymbal: instruments.Count - 1));
        return fluid with { Presets = presets, Instruments = instruments };

        IReadOnlyList<Zone> ZonesOf(int bank, int program) =>
            presets.Single(preset => preset.Bank == bank && preset.Program == program).Zones;
    }

    /// <summary>MeltySynth ignores modulators. Without them the two engines play the bank alike.</summary>
    private static Zone[] Plain(IEnumerable<Zone> zones) => [.. zones.Select(zone => zone with { Modulators = [] })];

    private static IEnumerable<Zone> Adjusted(FontPreset preset) => QuieterDecibels.TryGetValue(preset.Program, out double decibels)
        ? Zones.Flatten(preset.Zones).Select(zone => ZoneBuilder.From(zone)
            .Attenuate(decibels).Set(Generator.FineTune, SharperCents.GetValueOrDefault(preset.Program)).Global())
        : preset.Zones;

    private static IEnumerable<Zone> OnEveryKey(IReadOnlyList<Zone> instrument)
    {
        Zone[] zones = [.. Zones.Flatten(instrument)];
        (int lowest, int highest) = (zones.Min(zone => Zones.KeysOf(zone).Low), zones.Max(zone => Zones.KeysOf(zone).High));
        foreach (Zone zone in zones)
        {
            (int low, int high) = Zones.KeysOf(zone);
            yield return ZoneBuilder.From(zone).Keys(low == lowest ? 0 : low, high == highest ? Units.HighestKey : high).Global();
        }
    }
}
