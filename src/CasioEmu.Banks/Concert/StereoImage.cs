using CasioEmu.Banks.Signals;

namespace CasioEmu.Banks.Concert;

/// <summary>
/// Evens out where a key's sound seems to come from. The microphones stood apart, so as recorded some keys are 12 dB
/// louder on one side than their neighbours, and some all but cancel on a single loudspeaker.
/// </summary>
internal readonly record struct StereoImage(double RightDelaySeconds, double RightLouderDecibels)
{
    private const double LongestDelaySeconds = 0.0012;

    // A millisecond of delay must gain this much correlation to be worth it.
    private const double CorrelationPerSecond = 300;

    // The imbalance is mostly in the strongest partial, so removing all of it would tip the other partials.
    private const double CorrectedShare = 0.75;

    /// <summary>Finds the correction from one take. All takes of the key get the same one.</summary>
    public static StereoImage Measure(Stereo take, int key)
    {
        Stereo start = take.Between(0, PianoKeys.LevelSeconds);
        (double left, double right) = (Waveform.Power(start.Left.Span), Waveform.Power(start.Right.Span));
        double Merit(int delay)
        {
            Stereo shifted = start.Shifted(delay);
            double correlation = Waveform.MeanProduct(shifted.Left.Span, shifted.Right.Span) / Math.Sqrt(left * right);
            return correlation - (CorrelationPerSecond * Math.Abs(delay) / take.SampleRate);
        }

        int longest = take.FramesIn(LongestDelaySeconds);
        return new StereoImage(
            (double)Enumerable.Range(-longest, (2 * longest) + 1).MaxBy(Merit) / take.SampleRate,
            CorrectedShare * (PianoKeys.BalanceDecibels[key] - Units.PowerDecibels(right / left)));
    }

    public Stereo Apply(Stereo take)
    {
        double gain = Units.Gain(RightLouderDecibels);
        Waveform.Ramp(take.Right.Span, gain, gain);
        return take.Shifted(take.FramesIn(RightDelaySeconds));
    }
}
