namespace CasioEmu.TestKit;

/// <summary>
/// Finds breaks in a waveform. The smoother the sound, the smaller the break that shows: use a sine where you can.
/// </summary>
public static class Clicks
{
    private const double WindowSeconds = 0.001;
    private const int NeighbourWindows = 20;
    private const double StandOutRatio = 4;

    /// <summary>
    /// The times of steps in the waveform that are larger than <paramref name="floorDecibels"/> and stand 12 dB above the
    /// roughness of the 20 ms before and the 20 ms after. A percussive attack stays rough, so it is not a click.
    /// </summary>
    public static IReadOnlyList<double> ClickSeconds(this Recording audio, double floorDecibels = -66)
    {
        int frames = (int)(WindowSeconds * audio.SampleRate);
        double floor = Math.Pow(10, floorDecibels / 20);
        double[] roughness = new double[audio.Frames / frames];
        for (int frame = 4; frame < roughness.Length * frames; frame++)
        {
            double step = Math.Max(StepAt(audio.Left, frame), StepAt(audio.Right, frame));
            roughness[frame / frames] = Math.Max(roughness[frame / frames], step);
        }

        // A step may straddle two windows, so the nearest on each side is left out.
        bool StandsOut(int window) => Enumerable.Range(window - NeighbourWindows, (2 * NeighbourWindows) + 1)
            .Where(other => other >= 0 && other < roughness.Length && Math.Abs(other - window) > 1)
            .All(other => roughness[other] * StandOutRatio < roughness[window]);
        return [.. Enumerable.Range(0, roughness.Length)
            .Where(window => roughness[window] > floor && StandsOut(window))
            .Select(window => (double)window * frames / audio.SampleRate)];
    }

    // The fourth difference all but removes the sound itself, and peaks at three times the size of a step.
    private static double StepAt(ReadOnlySpan<float> x, int i) =>
        Math.Abs(x[i] - (4.0 * x[i - 1]) + (6.0 * x[i - 2]) - (4.0 * x[i - 3]) + x[i - 4]) / 3;
}
