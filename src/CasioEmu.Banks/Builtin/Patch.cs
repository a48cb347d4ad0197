using CasioEmu.Banks.Format;
using CasioEmu.Banks.Signals;
using CasioEmu.Banks.Writing;

namespace CasioEmu.Banks.Builtin;

/// <summary>A timbre shaped by envelopes, a filter and vibrato. Cutoffs are those at middle C and velocity 127.</summary>
internal sealed record Patch(Timbre Timbre, ZoneBuilder Shape, double CutoffHertz, double SoftDullerCents)
{
    private const int VelocitiesPerZone = 8;

    // In centibels for the volume envelope, and in tenths of a percent for the other.
    private const int FullFall = 1000;

    /// <summary>The values of an instrument that a patch plays: no delays, and 1 s for every time that a patch may set.</summary>
    public static ZoneBuilder UnitTimes { get; } = ZoneBuilder.Instant
        .Seconds(Generator.VolEnvAttack, 1).Seconds(Generator.VolEnvDecay, 1).Seconds(Generator.VolEnvRelease, 1)
        .Seconds(Generator.ModEnvAttack, 1).Seconds(Generator.ModEnvDecay, 1).Seconds(Generator.ModEnvRelease, 1)
        .Seconds(Generator.VibLfoDelay, 1);

    /// <summary>The distance of a second, quieter voice from the first, or 0 for none.</summary>
    private double DoubleCents { get; init; }

    /// <summary>How far the second voice lies to the right, in tenths of a percent. The first lies half as far to the left.</summary>
    private double DoublePan { get; init; }

    /// <summary>A note that dies away, and dulls as it does. The decay is the time to silence at middle C.</summary>
    public static Patch Struck(Timbre timbre, double decaySeconds, double cutoffHertz, double releaseSeconds = 0.25,
        double dullsCents = 1500)
    {
        ZoneBuilder shape = Envelope(0, releaseSeconds)
            .Seconds(Generator.VolEnvDecay, decaySeconds).Set(Generator.VolEnvSustain, FullFall).Set(Generator.KeyToVolEnvDecay, 30)
            .Seconds(Generator.ModEnvAttack, 0).Seconds(Generator.ModEnvDecay, decaySeconds / 6)
            .Set(Generator.ModEnvSustain, FullFall).Set(Generator.ModEnvToCutoff, dullsCents);
        return new Patch(timbre, shape, cutoffHertz / Units.Ratio(dullsCents), SoftDullerCents: 2000);
    }

    /// <summary>A struck note that nothing damps when its key lifts.</summary>
    public static Patch Ringing(Timbre timbre, double decaySeconds, double cutoffHertz) =>
        Struck(timbre, decaySeconds, cutoffHertz, Math.Min(decaySeconds, 3), dullsCents: 0);

    /// <summary>A note that lasts as long as its key is down.</summary>
    public static Patch Held(Timbre timbre, double attackSeconds, double cutoffHertz, double releaseSeconds = 0.2) =>
        new(timbre, Envelope(attackSeconds, releaseSeconds), cutoffHertz, SoftDullerCents: 1100);

    /// <summary>A held note whose colour ignores the touch.</summary>
    public static Patch Organ(Timbre timbre, double attackSeconds = 0, double releaseSeconds = 0.06) =>
        Held(timbre, attackSeconds, 12_000, releaseSeconds) with { SoftDullerCents = 0 };

    /// <summary>The filter opens up to its cutoff.</summary>
    public Patch Swell(double seconds, double cents) => this with
    {
        CutoffHertz = CutoffHertz / Units.Ratio(cents),
        Shape = Shape.Seconds(Generator.ModEnvAttack, seconds).Set(Generator.ModEnvToCutoff, cents),
    };

    public Patch Vibrato(double cents, double hertz = 5.5) => this with
    {
        Shape = Shape.Set(Generator.VibLfoToPitch, cents).Hertz(Generator.VibLfoFrequency, hertz)
            .Seconds(Generator.VibLfoDelay, 0.25),
    };

    public Patch Tremolo(double decibels, double hertz) =>
        this with { Shape = Shape.Set(Generator.ModLfoToVolume, 10 * decibels).Hertz(Generator.ModLfoFrequency, hertz) };

    /// <summary>A struck note starts this far from its pitch, and slides there.</summary>
    public Patch Slide(double cents) => With(Generator.ModEnvToPitch, cents);

    public Patch Resonant(double decibels) => With(Generator.FilterQ, 10 * decibels);

    public Patch Shifted(int semitones) => With(Generator.CoarseTune, semitones);

    public Patch Doubled(double cents) => this with { DoubleCents = cents };

    public Patch Wide(double cents) => Doubled(cents).With(Generator.Pan, -250) with { DoublePan = 500 };

    /// <summary>A preset's zones, given the instrument that the timbre added.</summary>
    public IEnumerable<Zone> Zones(int instrument, double quieterDecibels)
    {
        const double secondVoiceDecibels = 7;
        yield return Shape.Attenuate(quieterDecibels).Global();
        int step = SoftDullerCents == 0 ? Units.HighestVelocity + 1 : VelocitiesPerZone;
        for (int low = 0; low <= Units.HighestVelocity; low += step)
        {
            int high = low + step - 1;
            double softness = 1 - ((double)high / Units.HighestVelocity);
            double cents = Units.Cents(CutoffHertz / Timbre.CutoffHertz) - (SoftDullerCents * softness);
            ZoneBuilder zone = ZoneBuilder.Empty.Velocities(low, high).Set(Generator.FilterCutoff, cents);
            yield return zone.Instrument(instrument);
            if (DoubleCents != 0)
            {
                yield return zone.Set(Generator.FineTune, DoubleCents).Set(Generator.Pan, DoublePan)
                    .Attenuate(quieterDecibels + secondVoiceDecibels).Instrument(instrument);
            }
        }
    }

    private static ZoneBuilder Envelope(double attackSeconds, double releaseSeconds) =>
        ZoneBuilder.Empty.Seconds(Generator.VolEnvAttack, attackSeconds).Seconds(Generator.VolEnvRelease, releaseSeconds);

    private Patch With(Generator type, double amount) => this with { Shape = Shape.Set(type, amount) };
}
