using CasioEmu.Banks.Format;

namespace CasioEmu.Banks.Writing;

/// <summary>The generators of one zone. It never changes: each method returns a copy, so zones can share a beginning.</summary>
internal sealed class ZoneBuilder
{
    private const double CentsPerOctave = 1200;
    private const int CoarseStep = 32768;

    // SoundFont 2.04, 8.1.2: frequencies count cents from that of key 0.
    private const double ZeroCentsHertz = 8.175799;

    // The EMU8000 applies 0.4 of a stated attenuation, and players keep to that.
    private const double AttenuationUnitsPerDecibel = 10 / 0.4;

    private readonly GeneratorValue[] values;

    private ZoneBuilder(GeneratorValue[] values) => this.values = values;

    public static ZoneBuilder Empty { get; } = new([]);

    /// <summary>For an instrument zone that starts on its first frame, without the default delay and attack of 1 ms each.</summary>
    public static ZoneBuilder Instant { get; } = Empty.Seconds(Generator.VolEnvDelay, 0).Seconds(Generator.VolEnvAttack, 0);

    /// <summary>0 for a generator that is not set.</summary>
    public int this[Generator type] => Array.Find(values, value => value.Type == type).Amount;

    /// <summary>Starts from the generators of zones, later ones over earlier, without their modulators.</summary>
    public static ZoneBuilder From(params Zone[] zones) =>
        zones.SelectMany(zone => zone.Generators).Aggregate(Empty, (built, value) => built.With(value));

    public ZoneBuilder Keys(int low, int high) => With(GeneratorValue.Range(Generator.KeyRange, low, high));

    public ZoneBuilder Velocities(int low, int high) => With(GeneratorValue.Range(Generator.VelocityRange, low, high));

    /// <summary>An amount in the generator's own unit, rounded.</summary>
    public ZoneBuilder Set(Generator type, double amount) =>
        With(new GeneratorValue(type, (short)Math.Clamp(Math.Round(amount), short.MinValue, short.MaxValue)));

    /// <summary>Adds to a generator that counts as 0 until it is set.</summary>
    public ZoneBuilder Add(Generator type, double amount) => Set(type, this[type] + amount);

    public ZoneBuilder Seconds(Generator type, double seconds) => Set(type, CentsPerOctave * Math.Log2(seconds));

    public ZoneBuilder Hertz(Generator type, double hertz) => Set(type, CentsPerOctave * Math.Log2(hertz / ZeroCentsHertz));

    /// <summary>Makes the zone quieter than it is, by as many decibels as a listener measures.</summary>
    public ZoneBuilder Attenuate(double decibels) => Add(Generator.Attenuation, decibels * AttenuationUnitsPerDecibel);

    /// <summary>Skips the first points of the sample.</summary>
    public ZoneBuilder StartingAt(int point) =>
        Set(Generator.StartOffset, point % CoarseStep).Set(Generator.StartCoarseOffset, point / CoarseStep);

    public ZoneBuilder Looped() => Set(Generator.SampleModes, (int)Format.LoopMode.Continuous);

    /// <summary>Ends an instrument's zone.</summary>
    public Zone Sample(int id) => With(new GeneratorValue(Generator.SampleId, (short)id)).Global();

    /// <summary>Ends a preset's zone.</summary>
    public Zone Instrument(int id) => With(new GeneratorValue(Generator.Instrument, (short)id)).Global();

    /// <summary>Ends a first zone, which holds the defaults for the others.</summary>
    public Zone Global() => new(values, []);

    // SoundFont 2.04, 7.5 and 7.9: the ranges come first and the link last.
    private static int Rank(Generator type) => type switch
    {
        Generator.KeyRange => -2,
        Generator.VelocityRange => -1,
        Generator.Instrument or Generator.SampleId => int.MaxValue,
        _ => (int)type,
    };

    private ZoneBuilder With(GeneratorValue value)
    {
        int place = 0;
        while (place < values.Length && Rank(values[place].Type) < Rank(value.Type))
        {
            place++;
        }

        int rest = place < values.Length && values[place].Type == value.Type ? place + 1 : place;
        return new([.. values.AsSpan(0, place), value, .. values.AsSpan(rest)]);
    }
}
