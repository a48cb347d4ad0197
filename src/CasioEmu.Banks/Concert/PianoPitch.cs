using CasioEmu.Banks.Signals;

namespace CasioEmu.Banks.Concert;

/// <summary>Measures how far a take is out of tune.</summary>
internal static class PianoPitch
{
    // The top key was recorded a whole semitone sharp. An upper partial is looked for closer by, as its neighbours are near.
    private const double FundamentalSearchCents = 140;
    private const double PartialSearchCents = 50;

    // From this key up the fundamental is what a tuning meter shows, and it stays this close to equal temperament.
    private const int LowestMeteredKey = 45;
    private const double LargestMeteredCents = 1.8;

    private static readonly int[] TuningPartials = [3, 4, 5];

    // The pitch wanders as the strings beat, so a short note and a long one are both measured.
    private static readonly (double From, double To)[] WindowSeconds = [(0.08, 0.6), (0.1, 1.25)];

    /// <summary>The distance above the key's pitch in equal temperament.</summary>
    public static double SharpCents(Stereo take, int key)
    {
        float[] mid = take.Between(0, WindowSeconds[^1].To).Left.ToArray();
        Waveform.Add(take.Right.Span[..mid.Length], mid);

        // The strings of a unison reach the two channels differently, so listen in stereo and in mono.
        PowerSpectrum[] spectra = [.. new[] { take, new Stereo(mid, mid, take.SampleRate) }.SelectMany(sound => WindowSeconds.Select(
            window => new PowerSpectrum(sound.Between(window.From, window.To), fadeInShare: 0.5, fadeOutShare: 0.5)))];
        double CentsFrom(double hertz, double searchCents) => spectra.Average(spectrum =>
            Units.Cents(spectrum.StrongestHertz(hertz / Units.Ratio(searchCents), hertz * Units.Ratio(searchCents)) / hertz));

        if (key >= Units.MiddleC)
        {
            return CentsFrom(Units.Hertz(key), FundamentalSearchCents);
        }

        // In the bass the soundboard pulls the fundamental by up to 6 cents, and the ear goes by the partials above it.
        double heard = TuningPartials.Average(n => CentsFrom(PianoKeys.PartialHertz(key, n), PartialSearchCents));
        if (key < LowestMeteredKey)
        {
            return heard;
        }

        double metered = CentsFrom(Units.Hertz(key), FundamentalSearchCents);
        return Math.Clamp(heard, metered - LargestMeteredCents, metered + LargestMeteredCents);
    }
}
