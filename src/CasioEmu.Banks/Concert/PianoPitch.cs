using CasioEmu.Banks.Presets;
using CasioEmu.Banks.Signals;

namespace CasioEmu.Banks.Concert;

/// <summary>
/// Measures how far a key is out of tune. Its takes share their strings, so all are measured and get one correction.
/// </summary>
internal static class PianoPitch
{
    // The top key was recorded a whole semitone sharp. An upper partial is looked for closer by, as its neighbours are near.
    private const double FundamentalSearchCents = 140;
    private const double PartialSearchCents = 50;

    // From this key up the fundamental is what a tuning meter shows, and it stays this close to equal temperament.
    private const int LowestMeteredKey = 45;
    private const double LargestMeteredCents = 1.8;

    // This share of the measurements is ignored at each extreme.
    private const double StrayShare = 0.05;

    private const double RatePerHertz = 4;

    private static readonly int[] TuningPartials = [3, 4, 5];

    // The pitch wanders as the strings beat, so a short note and a long one are both measured.
    private static readonly (double From, double To)[] WindowSeconds = [(0.08, 0.6), (0.1, 1.25)];

    /// <summary>The distance above the key's pitch in equal temperament.</summary>
    public static double SharpCents(IEnumerable<Stereo> takes, int key)
    {
        PowerSpectrum[] spectra = [.. takes.Select(take => Narrowed(take, key)).SelectMany(SpectraOf)];
        double[] CentsFrom(double hertz, double searchCents) => [.. spectra.Select(spectrum => Units.Cents(
            spectrum.StrongestHertz(hertz / Units.Ratio(searchCents), hertz * Units.Ratio(searchCents)) / hertz)).Order()];

        // Now one string of a unison is strongest and now another. The key's pitch lies midway between them.
        double[] fundamentals = CentsFrom(Units.Hertz(key), FundamentalSearchCents);
        int strays = (int)(StrayShare * fundamentals.Length);
        double metered = (fundamentals[strays] + fundamentals[^(strays + 1)]) / 2;
        if (key >= Units.MiddleC)
        {
            return metered;
        }

        // In the bass the soundboard pulls the fundamental by up to 6 cents, and the ear goes by the partials above it.
        double heard = TuningPartials.Average(n => CentsFrom(PianoKeys.PartialHertz(key, n), PartialSearchCents).Average());
        return key < LowestMeteredKey ? heard : Math.Clamp(heard, metered - LargestMeteredCents, metered + LargestMeteredCents);
    }

    /// <summary>Only the start and the partials that are measured, which makes the spectra many times smaller.</summary>
    private static Stereo Narrowed(Stereo take, int key)
    {
        double leastRate = RatePerHertz * Units.Hertz(key) * (key >= Units.MiddleC ? 1 : TuningPartials[^1]);
        int divisor = Enumerable.Range(1, Math.Max(1, (int)(take.SampleRate / leastRate))).Last(n => take.SampleRate % n == 0);
        return Resampler.Convert(take.Between(0, WindowSeconds[^1].To), take.SampleRate / divisor);
    }

    /// <summary>The strings of a unison reach the two channels differently, so listen in stereo and in mono.</summary>
    private static IEnumerable<PowerSpectrum> SpectraOf(Stereo take)
    {
        float[] mid = take.Between(0, WindowSeconds[^1].To).Left.ToArray();
        Waveform.Add(take.Right.Span[..mid.Length], mid);
        return new[] { take, new Stereo(mid, mid, take.SampleRate) }.SelectMany(sound => WindowSeconds.Select(
            window => new PowerSpectrum(sound.Between(window.From, window.To), fadeInShare: 0.5, fadeOutShare: 0.5)));
    }
}
