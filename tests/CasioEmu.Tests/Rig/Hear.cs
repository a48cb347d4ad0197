namespace CasioEmu.Tests.Rig;

/// <summary>Assertions about sound, and the measurements that only a lone sine allows.</summary>
internal static class Hear
{
    private const double InaudibleDecibels = -100;

    public static void Nothing(Recording audio) => Assert.InRange(audio.PeakDecibels(), double.NegativeInfinity, InaudibleDecibels);

    public static void NoClick(Recording audio) => Assert.Empty(audio.ClickSeconds());

    /// <summary>Sample for sample, and not because both are silent.</summary>
    public static void Same(Recording expected, Recording actual)
    {
        Assert.True(expected.OnsetFrame(InaudibleDecibels) >= 0, "Nothing sounds.");
        if (!actual.IsIdenticalTo(expected))
        {
            Recording difference = actual.Minus(expected);
            Assert.Fail($"The samples differ from frame {difference.OnsetFrame()} on, by up to {difference.PeakDecibels():0.0} dB.");
        }
    }

    /// <summary>The difference is no more than 40 dB below the sound.</summary>
    public static void Different(Recording one, Recording other) =>
        Assert.InRange(other.Minus(one).RmsDecibels() - one.RmsDecibels(), -40, double.PositiveInfinity);

    public static void Level(Recording reference, Recording actual, double decibels = 0, double within = 0.1)
    {
        Assert.True(reference.OnsetFrame(InaudibleDecibels) >= 0, "Nothing sounds.");
        Assert.Equal(decibels, actual.RmsDecibels() - reference.RmsDecibels(), within);
    }

    /// <summary>The strongest partial lies this far from A4 at 440 Hz.</summary>
    public static void Cents(double expected, Recording audio, double within = 0.3) =>
        Assert.Equal(expected, Pitch.Cents(audio.PitchHertz(), 440), within);

    /// <summary>Of the keys asked about, just the expected ones sound at a playing level.</summary>
    public static void Keys(int[] expected, Recording audio, int[] among) =>
        Assert.Equal(expected, among.Where(key => audio.DecibelsAt(Pitch.OfKey(key)) > -50));

    /// <summary>When the sound is last within so many decibels of its peak.</summary>
    public static double SecondsToFall(this Recording audio, double decibels = 40)
    {
        double threshold = Math.Pow(10, (audio.PeakDecibels() - decibels) / 20);
        return Enumerable.Range(0, audio.Frames).Last(frame => Math.Abs(audio.Left[frame]) > threshold) / (double)audio.SampleRate;
    }

    /// <summary>When the sound first comes within half a decibel of its peak.</summary>
    public static double SecondsToRise(this Recording audio) => audio.OnsetFrame(audio.PeakDecibels() - 0.5) / (double)audio.SampleRate;

    /// <summary>The pitch of each cycle of a sine, in cents from A4, at the cycle's middle.</summary>
    public static (double Seconds, double Cents)[] PitchTrack(this Recording audio)
    {
        double[] starts = [.. RisingZeros(audio.Left.ToArray().Select(sample => (double)sample)).Select(frame => frame / audio.SampleRate)];
        return [.. starts.Zip(starts.Skip(1), (from, to) => ((from + to) / 2, Pitch.Cents(1 / (to - from), 440)))];
    }

    public static double CentsAt(this Recording audio, double seconds) =>
        audio.PitchTrack().MinBy(cycle => Math.Abs(cycle.Seconds - seconds)).Cents;

    /// <summary>How far the pitch swings to either side.</summary>
    public static double VibratoCents(this Recording audio)
    {
        (double Seconds, double Cents)[] track = audio.PitchTrack();
        return (track.Max(cycle => cycle.Cents) - track.Min(cycle => cycle.Cents)) / 2;
    }

    /// <summary>How often the pitch swings around A4.</summary>
    public static double VibratoHertz(this Recording audio)
    {
        (double Seconds, double Cents)[] track = audio.PitchTrack();
        double[] starts = [.. RisingZeros(track.Select(cycle => cycle.Cents)).Select(index => track[(int)index].Seconds)];
        return (starts.Length - 1) / (starts[^1] - starts[0]);
    }

    private static IEnumerable<double> RisingZeros(IEnumerable<double> values) => values
        .Zip(values.Skip(1))
        .Select((pair, index) => pair.First < 0 && pair.Second >= 0 ? index + (pair.First / (pair.First - pair.Second)) : -1)
        .Where(position => position >= 0);
}
