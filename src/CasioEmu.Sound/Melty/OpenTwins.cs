using CasioEmu.Banks.Format;
using CasioEmu.Banks.Writing;

namespace CasioEmu.Sound.Melty;

/// <summary>
/// Gives each preset a twin whose filter is so far open that MeltySynth skips it. Its filter takes a sample at a time, and
/// would be half of all the work; <see cref="LaneFilter{T}"/> does the same for many notes at once.
/// </summary>
internal static class OpenTwins
{
    /// <summary>A twin's bank is its preset's plus this.</summary>
    public const int BankOffset = 0x4000;

    /// <summary>Takes the lowest cutoff past half the highest sample rate.</summary>
    private const int OpeningCents = 16_000;

    /// <summary>The layout with its twins, or null for a font whose tables or bank numbers have no room for them.</summary>
    public static FontLayout? AddTo(FontLayout layout)
    {
        FontPreset[] presets = [.. layout.Presets, .. layout.Presets.Select(TwinOf)];
        int records = presets.Sum(preset => preset.Zones.Sum(zone => Math.Max(zone.Generators.Count, Math.Max(1, zone.Modulators.Count))));
        return records < ushort.MaxValue && layout.Presets.All(preset => preset.Bank < BankOffset)
            ? layout with { Presets = presets }
            : null;
    }

    private static FontPreset TwinOf(FontPreset preset)
    {
        bool hasGlobal = preset.Zones[0].Generators is not [.., { Type: Generator.Instrument }];
        Zone global = hasGlobal ? preset.Zones[0] : ZoneBuilder.Empty.Global();
        IEnumerable<Zone> zones = preset.Zones.Skip(hasGlobal ? 1 : 0)
            .Select(zone => zone.Generators.Any(value => value.Type == Generator.FilterCutoff) ? Opened(zone) : zone);
        return preset with { Bank = preset.Bank + BankOffset, Zones = [Opened(global), .. zones] };
    }

    private static Zone Opened(Zone zone) => ZoneBuilder.From(zone).Add(Generator.FilterCutoff, OpeningCents).Global();
}
