using CasioEmu.Banks.Presets;
using CasioEmu.Banks.Signals;

namespace CasioEmu.Banks.Concert;

/// <summary>
/// Evens out where a key's sound seems to come from. The microphones stood apart, so as recorded some keys are 12 dB
/// louder on one side than their neighbours, and some all but cancel on a single loudspeaker.
/// </summary>
internal readonly record struct StereoImage(double RightDelaySeconds, double RightGain)
{
    private const double LongestDelaySeconds = 0.0012;

    // A millisecond of delay must gain this much correlation to be worth it.
    private const double CorrelationPerSecond = 300;

    // Turning a channel upside down also turns the thump, so it must gain this much more than a delay could.
    private const double InversionCorrelation = 0.3;

    // The imbalance is mostly in the strongest partial, so removing all of it would tip the other partials.
    private const double CorrectedShare = 0.75;

    /// <summary>Finds the correction from one take. All takes of the key get the same one.</summary>
    public static StereoImage Measure(Stereo take, int key)
    {
        Stereo start = take.Between(0, PianoKeys.LevelSeconds);
        (double left, double right) = (Waveform.Power(start.Left.Span), Waveform.Power(start.Right.Span));
        double Correlation(int delay)
        {
            Stereo shifted = start.Shifted(delay);
            return Waveform.MeanProduct(shifted.Left.Span, shifted.Right.Span) / Math.Sqrt(left * right);
        }

        double Merit(int delay) => Correlation(delay) - (CorrelationPerSecond * Math.Abs(delay) / take.SampleRate);
        int longest = take.FramesIn(LongestDelaySeconds);
        int best = Enumerable.Range(-longest, (2 * longest) + 1).MaxBy(Merit);
        double gain = Units.Gain(CorrectedShare * (PianoKeys.BalanceDecibels[key] - Units.PowerDecibels(right / left)));
        return -Correlation(0) - InversionCorrelation > Merit(best)
            ? new StereoImage(0, -gain)
            : new StereoImage((double)best / take.SampleRate, gain);
    }

    public Stereo Apply(Stereo take)
    {
        Waveform.Ramp(take.Right.Span, RightGain, RightGain);
        return take.Shifted(take.FramesIn(RightDelaySeconds));
    }
}
