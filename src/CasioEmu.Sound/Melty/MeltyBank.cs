using CasioEmu.Sound.Notes;
using MeltySynth;

namespace CasioEmu.Sound.Melty;

/// <summary>A SoundFont as MeltySynth holds it. It never changes, so any number of instruments and threads share it.</summary>
internal sealed class MeltyBank
{
    /// <summary>MeltySynth's volume envelope falls this far in a zone's release time.</summary>
    private const float ReleaseDecibels = 80;

    /// <summary>MeltySynth lengthens a shorter release to this.</summary>
    private const float ShortestReleaseSeconds = 0.01f;

    private readonly Dictionary<PresetId, PresetZone[]> presets = [];

    public MeltyBank(Stream sf2)
    {
        Font = new SoundFont(sf2);
        var regions = Font.Instruments.ToDictionary(instrument => instrument, instrument => instrument.Regions.ToArray());
        foreach (Preset preset in Font.Presets)
        {
            presets.TryAdd(
                new PresetId(preset.BankNumber, preset.PatchNumber),
                [.. preset.Regions.Select(region => new PresetZone(region, regions[region.Instrument]))]);
        }
    }

    public SoundFont Font { get; }

    /// <summary>Looks at the zones that MeltySynth will pick, since it does not tell what it plays.</summary>
    public NoteShape ShapeOf(PresetId preset, int key, int velocity, int sampleRate, out BendLimits limits)
    {
        limits = BendLimits.None;
        bool sounds = false;
        float attackSeconds = float.MaxValue;
        float releaseSeconds = ShortestReleaseSeconds;
        int exclusiveClass = 0;
        foreach ((PresetRegion outer, InstrumentRegion[] inners) in presets.GetValueOrDefault(preset) ?? [])
        {
            if (!outer.Contains(key, velocity))
            {
                continue;
            }

            foreach (InstrumentRegion inner in inners)
            {
                if (inner.Contains(key, velocity))
                {
                    sounds = true;
                    limits = limits.Within(outer, inner, key, sampleRate);
                    attackSeconds = Math.Min(attackSeconds, outer.AttackVolumeEnvelope * inner.AttackVolumeEnvelope);
                    releaseSeconds = Math.Max(releaseSeconds, outer.ReleaseVolumeEnvelope * inner.ReleaseVolumeEnvelope);
                    exclusiveClass = Math.Max(exclusiveClass, inner.ExclusiveClass);
                }
            }
        }

        return new NoteShape(sounds, attackSeconds, ReleaseDecibels / releaseSeconds, exclusiveClass);
    }

    private readonly record struct PresetZone(PresetRegion Region, InstrumentRegion[] InstrumentRegions);
}
