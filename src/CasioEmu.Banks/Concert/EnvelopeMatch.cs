using CasioEmu.Banks.Presets;
using CasioEmu.Banks.Signals;

namespace CasioEmu.Banks.Concert;

/// <summary>
/// Makes the takes of a key die away alike. No two strikes do quite that, so layers that are equally loud over their first
/// half second would otherwise differ in their first tenth, or their second second. A key whose strings happen to cancel
/// after a second, which would leave a hole in a melody, is also drawn towards its neighbours.
/// </summary>
internal static class EnvelopeMatch
{
    private const int Passes = 3;
    private const double LargestDecibels = 4;

    // The level is measured between each two of these times, and the gain glides from the middle of one span to the next.
    private static readonly double[] EdgeSeconds = [0, 0.05, 0.12, 0.25, 0.5, 0.8, 1, 1.2, 1.5];
    private static readonly double[] MiddleSeconds = [.. EdgeSeconds.Zip(EdgeSeconds.Skip(1), (from, to) => (from + to) / 2)];

    // By time: a note's fall as a share of its fall after one second, and how much further from that it may stray.
    private static readonly Curve FallShare = new((0.65, 0.66), (1, 1), (1.35, 1.2));
    private static readonly Curve SpareDecibels = new((0.375, 30), (0.65, 1.5), (0.9, 0), (1.1, 0), (1.35, 1));

    // By key. Above the dampers, a note is all but over after a second.
    private static readonly Curve StrayDecibels = new((90, 1), (96, 12));

    // Later on, the recording's own level returns for the most part.
    private static readonly (double Seconds, double Share) Settled = (3.5, 0.4);

    /// <param name="takes">All layers of a key.</param>
    /// <param name="key">The key.</param>
    /// <param name="firstSecondDecibels">How far the keys around it fall in a second.</param>
    public static void Apply(Stereo[] takes, int key, double firstSecondDecibels)
    {
        double Wanted(double seconds, double decibels)
        {
            double usual = -firstSecondDecibels * FallShare[seconds], stray = StrayDecibels[key] + SpareDecibels[seconds];
            return Math.Clamp(decibels, usual - stray, usual + stray);
        }

        // Gliding blurs each span's correction into its neighbours, and the later passes make up for that.
        for (int pass = 0; pass < Passes; pass++)
        {
            double[][] shapes = [.. takes.Select(Shape)];
            double[] wanted = [.. MiddleSeconds.Select((seconds, span) => Wanted(seconds, shapes.Average(shape => shape[span])))];
            foreach ((Stereo take, double[] shape) in takes.Zip(shapes))
            {
                Glide(take, [.. wanted.Zip(shape, (to, from) => Math.Clamp(to - from, -LargestDecibels, LargestDecibels))]);
            }
        }
    }

    /// <summary>The level of each span, relative to the take's own.</summary>
    private static double[] Shape(Stereo take)
    {
        double power = take.Between(0, PianoKeys.LevelSeconds).Power;
        return [.. EdgeSeconds.Zip(EdgeSeconds.Skip(1), (from, to) => Units.PowerDecibels(take.Between(from, to).Power / power))];
    }

    private static void Glide(Stereo take, double[] decibels)
    {
        (int, double)[] gains =
        [
            .. MiddleSeconds.Select(take.FramesIn).Zip(decibels.Select(Units.Gain)),
            (take.FramesIn(Settled.Seconds), Units.Gain(Settled.Share * decibels[^1])),
        ];
        foreach (Memory<float> channel in take.Channels)
        {
            Waveform.Glide(channel.Span, gains);
        }
    }
}
