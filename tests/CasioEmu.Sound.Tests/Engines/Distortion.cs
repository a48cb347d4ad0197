namespace CasioEmu.Sound.Tests.Engines;

internal static class Distortion
{
    /// <summary>All that is not the sine, relative to the whole.</summary>
    public static double DistortionDecibels(this Recording audio, double sineHertz)
    {
        // Wide enough for the skirts of the measuring window.
        double marginHertz = 50 / audio.Seconds;
        var bins = audio.Bins();
        return 10 * Math.Log10(
            bins.Where(bin => Math.Abs(bin.Hertz - sineHertz) > marginHertz).Sum(bin => bin.Power) / bins.Sum(bin => bin.Power));
    }
}
