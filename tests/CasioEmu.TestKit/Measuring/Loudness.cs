namespace CasioEmu.TestKit;

/// <summary>Levels, and how they change with time. Decibels are relative to full scale.</summary>
public static class Loudness
{
    /// <summary>What digital silence measures, so that levels can always be subtracted.</summary>
    public const double SilenceDecibels = -300;

    /// <summary>A full-scale sine in both channels is -3 dB.</summary>
    public static double RmsDecibels(this Recording audio) =>
        PowerToDecibels(Enumerable.Range(0, audio.Frames).Average(audio.PowerAt));

    public static double PeakDecibels(this Recording audio) =>
        PowerToDecibels(Math.Pow(Enumerable.Range(0, audio.Frames).Max(frame => Magnitude(audio, frame)), 2));

    /// <summary>The RMS level of each whole window.</summary>
    public static double[] EnvelopeDecibels(this Recording audio, double windowSeconds)
    {
        int frames = (int)Math.Round(windowSeconds * audio.SampleRate);
        return [.. Enumerable.Range(0, audio.Frames / frames)
            .Select(i => audio.Slice((i * frames)..((i + 1) * frames)).RmsDecibels())];
    }

    /// <summary>The first frame above a level, or -1. By default, the first that is not zero.</summary>
    public static int OnsetFrame(this Recording audio, double aboveDecibels = double.NegativeInfinity)
    {
        double threshold = Math.Pow(10, aboveDecibels / 20);
        return Enumerable.Range(0, audio.Frames).FirstOrDefault(frame => Magnitude(audio, frame) > threshold, -1);
    }

    /// <summary>
    /// The time to fall by 60 dB, from the slope between -5 and -25 dB of the energy still to come (Schroeder's method).
    /// The recording starts where the decay does, and lasts until it has fallen by 35 dB or more.
    /// </summary>
    public static double DecaySeconds(this Recording audio)
    {
        double[] remaining = new double[audio.Frames + 1];
        for (int frame = audio.Frames - 1; frame >= 0; frame--)
        {
            remaining[frame] = remaining[frame + 1] + audio.PowerAt(frame);
        }

        int FrameBelow(double decibels) =>
            Array.FindIndex(remaining, energy => energy <= remaining[0] * Math.Pow(10, decibels / 10));
        return 3.0 * (FrameBelow(-25) - FrameBelow(-5)) / audio.SampleRate;
    }

    /// <summary>1 for mono, 0 for unrelated channels, -1 for opposite ones.</summary>
    public static double StereoCorrelation(this Recording audio)
    {
        double product = Enumerable.Range(0, audio.Frames).Average(frame => (double)audio.Left[frame] * audio.Right[frame]);
        return product / Math.Pow(10, (audio.LeftOnly.RmsDecibels() + audio.RightOnly.RmsDecibels()) / 20);
    }

    internal static double PowerToDecibels(double power) => Math.Max(SilenceDecibels, 10 * Math.Log10(power));

    // A sample that is not a number must fail a test of the peak, not slip through it.
    private static double Magnitude(Recording audio, int frame)
    {
        float magnitude = Math.Max(Math.Abs(audio.Left[frame]), Math.Abs(audio.Right[frame]));
        return float.IsNaN(magnitude) ? double.PositiveInfinity : magnitude;
    }
}
