using CasioEmu.Banks.Presets;
using CasioEmu.Banks.Signals;
using CasioEmu.Banks.Vorbis;

namespace CasioEmu.Banks.Concert;

/// <summary>The Salamander Grand Piano: every third key at many velocities, each left to ring out.</summary>
internal sealed class Salamander(ConcertSamples samples) : IRecordedGrand
{
    private const int RecordedRate = 48_000;

    // A recording ends with the sound of the key being let go.
    private const double SpoiltEndSeconds = 1.5;

    // The fundamental of the recorded C3 booms, drifts by 10 cents and is gone in 0.6 s. Its neighbours stand in for it.
    private const int SkippedRoot = 48;

    // Nine of the sixteen recorded layers, closest together where the tone changes fastest.
    private static readonly (int Layer, int TopVelocity)[] Layers =
        [(2, 29), (3, 36), (4, 43), (6, 53), (8, 65), (10, 77), (12, 89), (14, 103), (16, 127)];

    // By key, and then by velocity: a soft note sinks out of hearing sooner.
    private static readonly Curve LengthSeconds =
        new((21, 19), (42, 17), (48, 14), (63, 13.5), (72, 11), (81, 7), (96, 3.3), (108, 2));

    private static readonly Curve LengthShare = new((29, 0.9), (78, 1));

    public string Name => "Piano";

    public IReadOnlyList<int> Roots { get; } = [.. PianoKeys.Roots.Where(root => root != SkippedRoot)];

    public Curve FirstSecondDecibels { get; } = new((21, 4), (33, 6), (45, 9), (57, 12), (63, 15.5), (72, 20), (84, 23), (96, 30));

    public static Stereo Decode(string path, double seconds)
    {
        VorbisClip clip = ConcertSamples.Decode(
            path, channels: 2, frames => (int)Math.Min(seconds * RecordedRate, frames - (SpoiltEndSeconds * RecordedRate)));
        return clip is { SampleRate: RecordedRate, Channels: [{ Length: > RecordedRate } left, var right] }
            ? new Stereo(left, right, RecordedRate)
            : throw ConcertSamples.Damaged(path);
    }

    public double SoftestDullerCents(int key) => 250;

    public IReadOnlyList<PianoLayer> LayersOf(int key) => [.. Layers.Select(layer => new PianoLayer(
        $"v{layer.Layer}",
        layer.TopVelocity,
        () => Decode(samples.PianoPath(key, layer.Layer), LengthSeconds[key] * LengthShare[layer.TopVelocity])))];
}
