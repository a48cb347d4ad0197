using CasioEmu.Banks.Format;
using CasioEmu.Banks.Reading;

namespace CasioEmu.Sound.VectorEngine.Zones;

/// <summary>A zone of a preset or an instrument, with all that it inherits from its global zone and the defaults.</summary>
internal sealed class PlayableZone
{
    // SoundFont 2.04, 7.10: a stereo pair plays in step, at the pitch that its right sample's generators give.
    private static readonly Generator[] PitchGenerators =
    [
        Generator.CoarseTune, Generator.FineTune, Generator.ScaleTuning, Generator.RootKey, Generator.FixedKey,
        Generator.ModLfoToPitch, Generator.VibLfoToPitch, Generator.ModEnvToPitch, Generator.VibLfoDelay, Generator.VibLfoFrequency,
    ];

    private readonly short[] values;

    private PlayableZone(short[] values, ModulatorSet modulators)
    {
        this.values = values;
        Modulators = modulators;
    }

    public ModulatorSet Modulators { get; }

    /// <summary>For a zone of an instrument.</summary>
    public SampleHeader Sample { get; private set; } = null!;

    public int this[Generator type] => values[(int)type];

    /// <summary>A preset's values are offsets, so they start at 0.</summary>
    public static PlayableZone[] Of(FontPreset preset)
    {
        short[] values = new short[ZoneValues.Count];
        values[(int)Generator.KeyRange] = values[(int)Generator.VelocityRange] = GeneratorTable.Default(Generator.KeyRange);
        return new PlayableZone(values, ModulatorSet.Empty).Expand(preset.Zones, Generator.Instrument);
    }

    public static PlayableZone[] Of(FontInstrument instrument, IReadOnlyList<SampleHeader> samples, ModulatorSet defaults)
    {
        short[] values = new short[ZoneValues.Count];
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = GeneratorTable.Default((Generator)i);
        }

        PlayableZone[] zones = new PlayableZone(values, defaults).Expand(instrument.Zones, Generator.SampleId);
        foreach (PlayableZone zone in zones)
        {
            zone.Sample = samples[zone[Generator.SampleId]];
        }

        JoinStereoPairs(zones);
        return zones;
    }

    public bool Covers(int key, int velocity) => Holds(Generator.KeyRange, key) && Holds(Generator.VelocityRange, velocity);

    private static void JoinStereoPairs(PlayableZone[] zones)
    {
        // A right sample that two zones play over one range belongs to two layers, and nothing says which left goes with which.
        var rights = new Dictionary<long, PlayableZone?>();
        foreach (PlayableZone zone in zones)
        {
            long place = zone.Place(zone[Generator.SampleId]);
            if (zone.Sample.Type == SampleType.Right && !rights.TryAdd(place, zone))
            {
                rights[place] = null;
            }
        }

        foreach (PlayableZone left in zones)
        {
            if (left.Sample.Type == SampleType.Left && rights.GetValueOrDefault(left.Place(left.Sample.Link)) is { } right
                && right.Sample.Link == left[Generator.SampleId])
            {
                left.Sample = left.Sample with { RootKey = right.Sample.RootKey, CorrectionCents = right.Sample.CorrectionCents };
                foreach (Generator type in PitchGenerators)
                {
                    left.values[(int)type] = right.values[(int)type];
                }
            }
        }
    }

    private long Place(int sampleId) =>
        ((long)sampleId << 32) | ((long)(ushort)this[Generator.KeyRange] << 16) | (ushort)this[Generator.VelocityRange];

    private bool Holds(Generator range, int value) => value >= (byte)this[range] && value <= (byte)(this[range] >> 8);

    private PlayableZone[] Expand(IReadOnlyList<Zone> zones, Generator link)
    {
        bool hasGlobal = zones[0].Generators is not [.., var last] || last.Type != link;
        PlayableZone global = hasGlobal ? With(zones[0]) : this;
        return [.. zones.Skip(hasGlobal ? 1 : 0).Select(global.With)];
    }

    private PlayableZone With(Zone zone)
    {
        short[] merged = [.. values];
        for (int i = 0; i < zone.Generators.Count; i++)
        {
            merged[(int)zone.Generators[i].Type] = zone.Generators[i].Amount;
        }

        return new PlayableZone(merged, Modulators.With(zone.Modulators));
    }
}
