using CasioEmu.Banks.Signals;

namespace CasioEmu.Banks.Concert;

/// <summary>
/// Chooses a sample's rate. A low one saves memory, but MeltySynth's linear interpolation gives every partial two images,
/// which are weak only while the partial lies far below the rate.
/// </summary>
internal static class StoredRate
{
    public const double HighestCutoffHertz = 19_900;

    // All images together, beside the note. An organ's power is spread over many partials, so each of them is weaker.
    private const double ImageDecibels = -57, LoopImageDecibels = -60;

    // Above this share of the rate, interpolation and the filter take more than 3 dB. So little may lie there.
    private const double FaithfulShare = 0.3;
    private const double LostDecibels = -52;

    private const double BandCents = 100;

    // An image below this is not folded back at any usual output rate, so the zone's filter weakens it.
    private const double UnfoldedHertz = 22_000;

    // By key. A lower string's many partials share that allowance among as many images, and are gone within a second.
    private static readonly Curve MaskedDecibels = new((60, 13), (76, 9), (88, 0));

    // In twelfths of the recorded rate.
    private static readonly int[] PianoRates = [2, 3, 4, 6, 8, 12, 18, 24, 36, 48];

    /// <summary>The highest cutoff for a sample's filter, which then also takes out images.</summary>
    public static double OpenHertz(int sampleRate) => Math.Min(0.41 * sampleRate, HighestCutoffHertz);

    public static int ForPiano(Stereo attack, int key, double leastRate)
    {
        (double Hertz, double Share)[] bands = BandsOf(attack, key);
        int[] rates = [.. PianoRates.Select(twelfths => attack.SampleRate * twelfths / 12)];
        bool Holds(int rate) => rate >= attack.SampleRate
            || Units.PowerDecibels(bands.Where(band => band.Hertz > FaithfulShare * rate).Sum(band => band.Share)) < LostDecibels;
        bool IsClean(int rate) => Images(bands, rate, OpenHertz(rate)) < ImageDecibels + MaskedDecibels[key];
        return rates.FirstOrDefault(rate => rate >= leastRate && Holds(rate) && IsClean(rate), rates[^1]);
    }

    /// <summary>The whole number by which a loop's rate should rise.</summary>
    public static int FactorFor(LoopedSample sample, int key, int largest)
    {
        float[] start = sample.Unrolled(sample.SampleRate / 2);
        (double, double)[] bands = BandsOf(new Stereo(start, start, sample.SampleRate), key);
        return Enumerable.Range(1, largest)
            .FirstOrDefault(factor => Images(bands, factor * sample.SampleRate, HighestCutoffHertz) < LoopImageDecibels, largest);
    }

    /// <summary>From the fundamental up. A thump below it would hide how loud the images are beside the note.</summary>
    private static (double Hertz, double Share)[] BandsOf(Stereo sound, int key)
    {
        var spectrum = new PowerSpectrum(sound, fadeInShare: 0.02, fadeOutShare: 0.5);
        var bands = new List<(double Hertz, double Power)>();
        for (double from = 0.8 * Units.Hertz(key); from < sound.SampleRate / 2.0; from *= Units.Ratio(BandCents))
        {
            bands.Add(spectrum.Band(from, from * Units.Ratio(BandCents)));
        }

        double total = bands.Sum(band => band.Power);
        return [.. bands.Select(band => (band.Hertz, band.Power / total))];
    }

    private static double Images((double Hertz, double Share)[] bands, int rate, double cutoffHertz)
    {
        double Image(double hertz, double imageHertz) =>
            Math.Pow(hertz / imageHertz, 4) * (imageHertz < UnfoldedHertz ? Filters.Passed(imageHertz, cutoffHertz) : 1);
        return Units.PowerDecibels(bands.Where(band => band.Hertz < rate / 2.0)
            .Sum(band => band.Share * (Image(band.Hertz, rate - band.Hertz) + Image(band.Hertz, rate + band.Hertz))));
    }
}
