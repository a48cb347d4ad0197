using CasioEmu.Banks.Format;
using CasioEmu.Banks.Reading;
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
    private readonly bool hasTwins;

    public MeltyBank(SoundFontData font)
    {
        FontLayout? withTwins = OpenTwins.AddTo(font.Layout);
        hasTwins = withTwins is not null;
        using Stream sf2 = font.OpenSf2(withTwins);
        Font = new SoundFont(sf2);
        var regions = Font.Instruments.ToDictionary(instrument => instrument, instrument => instrument.Regions.ToArray());
        foreach (Preset preset in Font.Presets.Take(font.Layout.Presets.Count))
        {
            presets.TryAdd(
                new PresetId(preset.BankNumber, preset.PatchNumber),
                [.. preset.Regions.Select(region => new PresetZone(region, regions[region.Instrument]))]);
        }
    }

    public SoundFont Font { get; }

    /// <summary>Looks at the zones that MeltySynth will pick, since it does not tell what it plays.</summary>
    public NoteShape ShapeOf(PresetId preset, int key, int velocity, int sampleRate, out MeltyNote note)
    {
        note = new MeltyNote { Limits = BendLimits.None };
        float leastAttenuation = float.MaxValue;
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
                    float? cutoff = hasTwins ? PlainCutoffCents(outer, inner) : null;
                    note.CutoffCents = !sounds || cutoff == note.CutoffCents ? cutoff : null;
                    sounds = true;
                    note.Limits = note.Limits.Within(outer, inner, key, sampleRate);
                    attackSeconds = Math.Min(attackSeconds, outer.AttackVolumeEnvelope * inner.AttackVolumeEnvelope);
                    releaseSeconds = Math.Max(releaseSeconds, outer.ReleaseVolumeEnvelope * inner.ReleaseVolumeEnvelope);
                    exclusiveClass = Math.Max(exclusiveClass, inner.ExclusiveClass);
                    if (outer.InitialAttenuation + inner.InitialAttenuation < leastAttenuation)
                    {
                        leastAttenuation = outer.InitialAttenuation + inner.InitialAttenuation;
                        (note.VibratoLfo, note.ModulationLfo) = LfosOf(outer, inner);
                    }
                }
            }
        }

        return new NoteShape(sounds, attackSeconds, ReleaseDecibels / releaseSeconds, exclusiveClass);
    }

    /// <summary>Null for a filter that moves, resonates or is out of range.</summary>
    private static float? PlainCutoffCents(PresetRegion outer, InstrumentRegion inner)
    {
        bool isPlain = outer.InitialFilterQ + inner.InitialFilterQ == 0
            && outer.ModulationLfoToFilterCutoffFrequency + inner.ModulationLfoToFilterCutoffFrequency == 0
            && outer.ModulationEnvelopeToFilterCutoffFrequency + inner.ModulationEnvelopeToFilterCutoffFrequency == 0;
        float hertz = outer.InitialFilterCutoffFrequency * inner.InitialFilterCutoffFrequency;
        float cents = MathF.Round(1200 * MathF.Log2(hertz / Cutoff.HertzAtZeroCents));
        return isPlain && cents is >= Cutoff.LowestCents and <= Cutoff.OpenCents ? cents : null;
    }

    private static (PresetLfo Vibrato, PresetLfo Modulation) LfosOf(PresetRegion outer, InstrumentRegion inner) => (
        new PresetLfo(
            outer.VibratoLfoToPitch + inner.VibratoLfoToPitch,
            outer.FrequencyVibratoLfo * inner.FrequencyVibratoLfo,
            outer.DelayVibratoLfo * inner.DelayVibratoLfo),
        new PresetLfo(
            outer.ModulationLfoToPitch + inner.ModulationLfoToPitch,
            outer.FrequencyModulationLfo * inner.FrequencyModulationLfo,
            outer.DelayModulationLfo * inner.DelayModulationLfo));

    private readonly record struct PresetZone(PresetRegion Region, InstrumentRegion[] InstrumentRegions);
}
