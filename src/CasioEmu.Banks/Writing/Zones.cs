using CasioEmu.Banks.Format;
using CasioEmu.Banks.Signals;

namespace CasioEmu.Banks.Writing;

/// <summary>Questions about zones that are already made.</summary>
internal static class Zones
{
    public const int DrumBank = 128;

    /// <summary>The numbers of the instruments or samples that the zones play, in order.</summary>
    public static int[] Linked(IEnumerable<Zone> zones, Generator link) =>
        [.. zones.SelectMany(zone => zone.Generators).Where(value => value.Type == link).Select(value => (int)value.Amount)
            .Distinct().Order()];

    public static (int Low, int High) KeysOf(Zone zone)
    {
        foreach (GeneratorValue value in zone.Generators)
        {
            if (value.Type == Generator.KeyRange)
            {
                return (value.Amount & byte.MaxValue, value.Amount >> 8);
            }
        }

        return (0, Units.HighestKey);
    }

    /// <summary>The zones without their global one, each with its own copy of those generators. Modulators are dropped.</summary>
    public static IEnumerable<Zone> Flatten(IReadOnlyList<Zone> zones) =>
        zones[0].Generators is [.., { Type: Generator.Instrument or Generator.SampleId }]
            ? zones
            : zones.Skip(1).Select(zone => ZoneBuilder.From(zones[0], zone).Global());
}
