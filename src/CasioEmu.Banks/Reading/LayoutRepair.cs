using CasioEmu.Banks.Format;

namespace CasioEmu.Banks.Reading;

/// <summary>Gives a parsed layout the guarantees that <see cref="SoundFontData.Layout"/> states, keeping all that can play.</summary>
internal sealed class LayoutRepair(FontLayout parsed, long dataBytes, RepairLog log)
{
    // These bound the work of starting a note. Published fonts stay far below both.
    private const int MostModulatorsInZone = 64;
    private const int MostZonesInPreset = 32768;

    private readonly SampleRepair samples = new(parsed.Samples, dataBytes, log);

    public FontLayout Repair()
    {
        FontInstrument[] instruments = [.. parsed.Instruments.Select(Repair)];
        var presets = new List<FontPreset>();
        var numbers = new HashSet<int>();
        foreach (FontPreset preset in parsed.Presets)
        {
            // SoundFont 2.04, 7.2: of two presets with one number, the first plays.
            List<Zone> zones = Repair(preset, instruments);
            if (zones.Count > 0 && numbers.Add((preset.Bank << 16) | preset.Program))
            {
                presets.Add(preset with { Zones = zones });
            }
        }

        CheckFitsAFile(instruments);
        return new FontLayout(parsed.Name, presets, instruments, samples.Headers);
    }

    private static void CheckFitsAFile(FontInstrument[] instruments)
    {
        int zones = instruments.Sum(instrument => instrument.Zones.Count);
        int generators = instruments.Sum(instrument => instrument.Zones.Sum(zone => zone.Generators.Count));
        if (Math.Max(zones, generators) >= LayoutParser.MostRecords)
        {
            throw new InvalidDataException("the SoundFont has too many damaged zones to repair.");
        }
    }

    private FontInstrument Repair(FontInstrument instrument)
    {
        List<Zone> zones = Keep(instrument.Zones, Generator.SampleId, instrument.Name, zone => samples.RepairZone(zone, instrument.Name));

        // An emptied instrument keeps its number, and a file needs a zone for it.
        return instrument with { Zones = zones.Count > 0 ? zones : [new Zone([], [])] };
    }

    private List<Zone> Repair(FontPreset preset, FontInstrument[] instruments)
    {
        int reachedZones = 0;
        return Keep(preset.Zones, Generator.Instrument, preset.Name, zone =>
        {
            int id = zone[Generator.Instrument];
            if (id < 0 || id >= instruments.Length)
            {
                log.Add("Left out zones whose instrument does not exist", preset.Name);
                return false;
            }

            if (reachedZones + instruments[id].Zones.Count > MostZonesInPreset)
            {
                log.Add($"Left out zones beyond the first {MostZonesInPreset} of a preset", preset.Name);
                return false;
            }

            reachedZones += instruments[id].Zones.Count;
            return instruments[id].Zones[^1].Generators.Count > 0;
        });
    }

    /// <summary>The zones that can play, after the global zone if there is one. Empty if none can play.</summary>
    private List<Zone> Keep(IReadOnlyList<Zone> zones, Generator link, string owner, Func<ZoneValues, bool> canPlay)
    {
        var kept = new List<Zone>();
        ZoneValues? global = null;
        for (int i = 0; i < zones.Count; i++)
        {
            var values = new ZoneValues(zones[i], link, global);
            if (i == 0 && !values.HasLink)
            {
                global = values;
            }
            else if (!values.HasLink || !canPlay(values))
            {
                continue;
            }

            IReadOnlyList<Modulator> modulators = zones[i].Modulators;
            if (modulators.Count > MostModulatorsInZone)
            {
                log.Add($"Left out modulators beyond the first {MostModulatorsInZone} of a zone", owner);
                modulators = [.. modulators.Take(MostModulatorsInZone)];
            }

            kept.Add(new Zone(values.ToGenerators(), modulators));
        }

        return kept.Count > (global is null ? 0 : 1) ? kept : [];
    }
}
