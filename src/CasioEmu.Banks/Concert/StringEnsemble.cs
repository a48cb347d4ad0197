using CasioEmu.Banks.Builtin;
using CasioEmu.Banks.Format;
using CasioEmu.Banks.Presets;
using CasioEmu.Banks.Progress;
using CasioEmu.Banks.Signals;
using CasioEmu.Banks.Writing;

namespace CasioEmu.Banks.Concert;

/// <summary>Strings 1 and 2, from FluidR3's stereo recordings as MuseScore General has them.</summary>
internal static class StringEnsemble
{
    private const double LevelDecibels = -22.5;

    // As recorded the two channels have little in common, and some notes would all but cancel on one loudspeaker.
    private const double SideDecibels = -5;
    private const double FullPan = 500;
    private const int LargestOversampling = 2;
    private const int VelocitiesPerZone = 8;
    private const double SoftestDullerCents = 2400;
    private const double OpenHertz = 12_000;

    private static readonly int[] Roots = [31, 34, 37, 40, 43, 47, 49, 52, 58, 61, 64, 67, 70, 73, 76, 79, 83];

    // By root, found by measuring the first six partials.
    private static readonly Dictionary<int, int> SharperCents =
        new() { [34] = -3, [37] = -5, [40] = 6, [43] = 4, [52] = 7, [58] = 6, [67] = 6, [79] = -4, [83] = 5 };

    // The players swell differently in each recording. These spans are brought to one shape, and the loops start after them.
    private static readonly (double From, double To, double Decibels)[] Swell =
        [(0, 0.15, -5), (0.15, 0.3, -1), (0.3, 0.5, 0), (0.5, 0.75, 0), (0.75, 1, 0), (1, 3, 0)];

    private static readonly double LoopSeconds = Swell[^1].From + 0.2;

    public static void AddTo(FontBuilder font, ConcertSamples samples, BankWork work, double share)
    {
        var zones = new List<Zone> { Patch.UnitTimes.Looped().Hertz(Generator.FilterCutoff, OpenHertz).Global() };
        foreach ((int index, (LoopedSample[] sides, double pan)) in work.Map(Roots, share, root => Prepare(samples, root)).Index())
        {
            float gain = 1 / sides.Max(side => Waveform.Peak(side.Points));
            ZoneBuilder zone = ZoneBuilder.Empty.Around(Roots, index).Attenuate(Units.Decibels(gain))
                .Set(Generator.FineTune, SharperCents.GetValueOrDefault(Roots[index]));
            foreach ((LoopedSample side, string letter, int sign) in sides.Zip(["L", "R"], [-1, 1]))
            {
                string name = $"Strings {Roots[index]} {letter}";
                int sample = font.AddSample(name, side.Points, side.SampleRate, Roots[index], side.LoopStart.., gain);
                zones.Add(zone.Set(Generator.Pan, sign * pan).Sample(sample));
            }
        }

        int instrument = font.AddInstrument("Strings", zones);
        font.AddPreset("Strings", 0, 48, PresetZones(instrument, attackSeconds: 0.01, releaseSeconds: 1.6));
        font.AddPreset("Slow Strings", 0, 49, PresetZones(instrument, attackSeconds: 0.3, releaseSeconds: 3));
    }

    private static IEnumerable<Zone> PresetZones(int instrument, double attackSeconds, double releaseSeconds)
    {
        ZoneBuilder times = ZoneBuilder.Empty.Seconds(Generator.VolEnvAttack, attackSeconds);
        yield return times.Seconds(Generator.VolEnvRelease, releaseSeconds).Global();
        for (int high = Units.HighestVelocity; high > 0; high -= VelocitiesPerZone)
        {
            yield return ZoneBuilder.Empty.Velocities(high - VelocitiesPerZone + 1, high)
                .Set(Generator.FilterCutoff, -SoftestDullerCents * (1 - ((double)high / Units.HighestVelocity))).Instrument(instrument);
        }
    }

    /// <summary>The two channels at their final level, and how far to each side they belong.</summary>
    private static (LoopedSample[] Sides, double Pan) Prepare(ConcertSamples samples, int root)
    {
        LoopedSample[] sides = [.. samples.Looped("strings", root).Select(side => side.LoopingAfter((int)(LoopSeconds * side.SampleRate)))];
        int rate = sides[0].SampleRate;
        float[] middle = sides[0].Unrolled((int)(Swell[^1].To * rate)), right = sides[1].Unrolled(middle.Length), side = [.. middle];
        Waveform.Add(right, middle);
        Waveform.Add(right, side, gain: -1);
        double width = Math.Min(1, Units.Gain(SideDecibels) * Math.Sqrt(Waveform.Power(middle) / Waveform.Power(side)));

        // Panning both channels at constant power leaves this much of the middle's power and the side's in each.
        double PowerOf(Range span) =>
            (Waveform.Power(middle.AsSpan(span)) + (width * width * Waveform.Power(side.AsSpan(span)))) / (2 * (1 + (width * width)));
        (int, double)[] gains = [.. Swell.Select(span => (
            (int)(Math.Min((span.From + span.To) / 2, LoopSeconds) * rate) - 1,
            Units.Gain(LevelDecibels + span.Decibels) / Math.Sqrt(PowerOf((int)(span.From * rate)..(int)(span.To * rate)))))];
        Array.ForEach(sides, channel => Waveform.Glide(channel.Points, gains));
        int factor = StoredRate.FactorFor(sides[0], root, LargestOversampling);
        return ([.. sides.Select(channel => channel.Oversampled(factor))], FullPan * Math.Atan(width) / (Math.PI / 4));
    }
}
