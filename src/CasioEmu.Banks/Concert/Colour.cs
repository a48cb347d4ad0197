using CasioEmu.Banks.Presets;
using CasioEmu.Banks.Signals;

namespace CasioEmu.Banks.Concert;

/// <summary>Predicts how bright and how loud a take is when an engine plays it through the SoundFont's low-pass filter.</summary>
internal sealed class Colour
{
    private const double BandCents = 200;
    private const double LowestHertz = 20;
    private const int SearchSteps = 16;

    // A band counts by this power of its energy, which lies between its loudness and its amplitude. Weak bands are masked.
    private const double LoudnessExponent = 0.42;
    private const double MaskedShare = 3e-6;

    private readonly List<(double Hertz, double Share)> bands = [];
    private readonly double fundamentalHertz;

    public Colour(Stereo take, int key)
    {
        fundamentalHertz = Units.Hertz(key);
        OpenHertz = StoredRate.OpenHertz(take.SampleRate);
        var spectrum = new PowerSpectrum(take.Between(0, PianoKeys.LevelSeconds), fadeInShare: 0, fadeOutShare: 0.3);
        double total = spectrum.Total;
        for (double from = LowestHertz; from < take.SampleRate / 2; from *= Units.Ratio(BandCents))
        {
            (double hertz, double power) = spectrum.Band(from, from * Units.Ratio(BandCents));

            // Linear interpolation dulls the top of a sample's band by the square of a sinc.
            double angle = Math.PI * hertz / take.SampleRate;
            bands.Add((hertz, power / total * Math.Pow(Math.Sin(angle) / angle, 4)));
        }
    }

    /// <summary>The highest cutoff to use.</summary>
    public double OpenHertz { get; }

    /// <summary>The change in level, which is 0 or less.</summary>
    public double Decibels(double cutoffHertz) =>
        Units.PowerDecibels(bands.Sum(band => band.Share * Filters.Passed(band.Hertz, cutoffHertz)));

    /// <summary>The centre of the strings' loudness, in cents above the fundamental. The thump below that is left out.</summary>
    public double Brightness(double cutoffHertz)
    {
        (double sum, double moment) = (0, 0);
        double masked = MaskedShare * Units.Gain(2 * Decibels(cutoffHertz));
        foreach ((double hertz, double share) in bands.Where(band => band.Hertz > 0.8 * fundamentalHertz))
        {
            double power = share * Filters.Passed(hertz, cutoffHertz);
            double loudness = Math.Pow(power + masked, LoudnessExponent) - Math.Pow(masked, LoudnessExponent);
            sum += loudness;
            moment += loudness * Units.Cents(hertz / fundamentalHertz);
        }

        return moment / sum;
    }

    /// <summary>The cutoff that comes nearest to a brightness, without closing in on the fundamental.</summary>
    public double CutoffFor(double brightness)
    {
        (double low, double high) = (Math.Min(OpenHertz, 1.4 * fundamentalHertz), OpenHertz);
        for (int step = 0; step < SearchSteps; step++)
        {
            double middle = Math.Sqrt(low * high);
            (low, high) = Brightness(middle) < brightness ? (middle, high) : (low, middle);
        }

        return high;
    }
}
