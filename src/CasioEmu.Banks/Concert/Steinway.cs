using CasioEmu.Banks.Signals;

namespace CasioEmu.Banks.Concert;

/// <summary>
/// The Splendid Grand, a Steinway D: two layers, which end in loops of steady level. The loops are written out here and
/// made to die away, so that the engines need play none.
/// </summary>
internal sealed class Steinway(ConcertSamples samples) : IRecordedGrand
{
    // From the first of these keys up the layers hardly differ, and from the second only one was recorded.
    private const int FortissimoOnlyFrom = 83, MezzoForteOnlyFrom = 95;
    private const int MezzoForteTopVelocity = 88;
    private const int PointsPerGain = 2048;

    // By key.
    private static readonly Curve LengthSeconds = new((23, 19), (47, 15), (60, 13), (72, 9), (84, 5.5), (96, 3.2), (107, 2.2));
    private static readonly Curve TailDecibelsPerSecond = new((23, 1.5), (60, 2), (72, 3), (84, 6), (96, 12));
    private static readonly Curve DullerCents = new((23, 1100), (60, 900), (76, 700), (83, 900), (96, 500));

    public string Name => "Steinway";

    /// <summary>Of two recorded neighbours, one is enough.</summary>
    public IReadOnlyList<int> Roots { get; } =
        [23, 27, 31, 35, 38, 40, 43, 47, 50, 52, 55, 57, 60, 62, 64, 67, 69, 72, 76, 80, 83, 85, 89, 91, 93, 97, 101, 105];

    public Curve FirstSecondDecibels { get; } = new((23, 5), (45, 10), (57, 14), (64, 19), (72, 24), (84, 27), (96, 33));

    public double SoftestDullerCents(int key) => DullerCents[key];

    public IReadOnlyList<PianoLayer> LayersOf(int key) => key >= FortissimoOnlyFrom
        ? [Layer(key >= MezzoForteOnlyFrom ? "mf" : "ff", key, Units.HighestVelocity)]
        : [Layer("mf", key, MezzoForteTopVelocity), Layer("ff", key, Units.HighestVelocity)];

    private static float[] RungOut(LoopedSample sample, int key)
    {
        float[] points = sample.Unrolled((int)(LengthSeconds[key] * sample.SampleRate));
        double Gain(int point) => Units.Gain(-TailDecibelsPerSecond[key] * (point - sample.LoopStart) / sample.SampleRate);
        for (int from = sample.LoopStart; from < points.Length; from += PointsPerGain)
        {
            int to = Math.Min(points.Length, from + PointsPerGain);
            Waveform.Ramp(points.AsSpan(from..to), Gain(from), Gain(to));
        }

        return points;
    }

    private PianoLayer Layer(string name, int key, int topVelocity) => new(name, topVelocity, () =>
    {
        LoopedSample[] sides = samples.Looped($"steinway-{name}", key);
        return new Stereo(RungOut(sides[0], key), RungOut(sides[1], key), sides[0].SampleRate);
    });
}
