using CasioEmu.Banks.Format;
using CasioEmu.Banks.Writing;

namespace CasioEmu.Banks.Concert;

/// <summary>Chooses and adjusts what the concert bank copies from FluidR3.</summary>
internal static class FluidPrograms
{
    // From here on FluidR3 has marching drums, which follow no General MIDI map.
    private const int FirstMarchingKit = 56;

    // By program, found by measuring: the loudest are made less so.
    private static readonly Dictionary<int, double> QuieterDecibels = new() { [39] = 4.5, [78] = 5, [79] = 2, [85] = 2, [93] = 4 };

    /// <summary>The General MIDI programs and kits, but for the given programs, with no modulators.</summary>
    public static FontLayout Choose(FontLayout fluid, IReadOnlyCollection<int> replacedPrograms) => fluid with
    {
        Presets = [.. fluid.Presets
            .Where(preset => preset is { Bank: Zones.DrumBank, Program: < FirstMarchingKit }
                || (preset.Bank == 0 && !replacedPrograms.Contains(preset.Program)))
            .Select(preset => preset with { Zones = Plain(preset.Bank == 0 ? Adjusted(preset) : preset.Zones) })],
        Instruments = [.. fluid.Instruments.Select(instrument => instrument with { Zones = Plain(instrument.Zones) })],
    };

    /// <summary>MeltySynth ignores modulators. Without them the two engines play the bank alike.</summary>
    private static Zone[] Plain(IEnumerable<Zone> zones) => [.. zones.Select(zone => zone with { Modulators = [] })];

    private static IEnumerable<Zone> Adjusted(FontPreset preset) => QuieterDecibels.TryGetValue(preset.Program, out double decibels)
        ? Zones.Flatten(preset.Zones).Select(zone => ZoneBuilder.From(zone).Attenuate(decibels).Global())
        : preset.Zones;
}
