using CasioEmu.Banks.Presets;
using CasioEmu.Banks.Signals;

namespace CasioEmu.Banks.Concert;

/// <summary>
/// Makes the takes of a key die away alike. No two strikes do quite that, so layers that are equally loud over their first
/// half second would otherwise differ in their first tenth, or their second second.
/// </summary>
internal static class EnvelopeMatch
{
    private const double LargestDecibels = 3;
    private const int Passes = 2;

    // The level is measured between each two of these times, and the gain glides from the middle of one span to the next.
    private static readonly double[] EdgeSeconds = [0, 0.05, 0.12, 0.25, 0.5, 1];

    public static void Apply(Stereo[] takes)
    {
        // Gliding blurs each span's correction into its neighbours, and the second pass makes up for that.
        for (int pass = 0; pass < Passes; pass++)
        {
            double[][] shapes = [.. takes.Select(Shape)];
            double[] usual = [.. Enumerable.Range(0, EdgeSeconds.Length - 1).Select(span => shapes.Average(shape => shape[span]))];
            foreach ((Stereo take, double[] shape) in takes.Zip(shapes))
            {
                Glide(take, [.. usual.Zip(shape, Correction)]);
            }
        }
    }

    private static double Correction(double wantedDecibels, double foundDecibels) =>
        Units.Gain(Math.Clamp(wantedDecibels - foundDecibels, -LargestDecibels, LargestDecibels));

    /// <summary>The level of each span, relative to the take's own.</summary>
    private static double[] Shape(Stereo take)
    {
        double power = take.Between(0, PianoKeys.LevelSeconds).Power;
        return [.. EdgeSeconds.Zip(EdgeSeconds.Skip(1), (from, to) => Units.PowerDecibels(take.Between(from, to).Power / power))];
    }

    private static void Glide(Stereo take, double[] gains)
    {
        int from = 0;
        for (int span = 0; span <= gains.Length; span++)
        {
            int to = span < gains.Length ? take.FramesIn((EdgeSeconds[span] + EdgeSeconds[span + 1]) / 2) : take.Frames;
            foreach (Memory<float> channel in take.Slice(from..to).Channels)
            {
                Waveform.Ramp(channel.Span, gains[Math.Max(0, span - 1)], gains[Math.Min(span, gains.Length - 1)]);
            }

            from = to;
        }
    }
}
