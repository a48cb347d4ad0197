namespace CasioEmu.TestKit;

/// <summary>The frequency of a partial, to a small fraction of a cent given twenty cycles or so.</summary>
public static class Pitch
{
    private const int RefinementSteps = 12;

    /// <summary>A key's frequency in equal temperament, with A4 at 440 Hz.</summary>
    public static double OfKey(double key) => 440 * Math.Pow(2, (key - 69) / 12);

    public static double Cents(double hertz, double referenceHertz) => 1200 * Math.Log2(hertz / referenceHertz);

    /// <summary>The strongest partial of all.</summary>
    public static double PitchHertz(this Recording audio) => Strongest(audio, 0, audio.SampleRate / 2.0);

    /// <summary>The strongest partial near a frequency, for sounds whose fundamental is not their strongest.</summary>
    public static double PitchHertz(this Recording audio, double nearHertz, double withinCents = 100) =>
        Strongest(audio, nearHertz * Math.Pow(2, -withinCents / 1200), nearHertz * Math.Pow(2, withinCents / 1200));

    private static double Strongest(Recording audio, double fromHertz, double toHertz)
    {
        (double Hertz, double Power)[] bins = audio.Bins();
        double step = bins[1].Hertz;
        double best =
            bins.Skip(1).Where(bin => bin.Hertz > fromHertz - step && bin.Hertz < toHertz + step).MaxBy(bin => bin.Power).Hertz;
        for (int i = 0; i < RefinementSteps; i++)
        {
            step /= 2;
            best += audio.DecibelsAt(best + step) > audio.DecibelsAt(best - step) ? step : -step;
        }

        return best;
    }
}
