using CasioEmu.Banks.Format;
using CasioEmu.Banks.Presets;
using CasioEmu.Banks.Signals;
using CasioEmu.Banks.Writing;

namespace CasioEmu.Banks.Concert;

/// <summary>
/// One recorded key at all velocities. Each layer plays as recorded at the top of its range. Below that, a filter dulls it
/// step by step until it is as bright as the next layer down, and the level that the filter takes is given back.
/// </summary>
internal sealed class SampledKey
{
    private const int VelocitiesPerZone = 2;
    private const int FullPan = 500;

    // The softest layer goes on getting duller down to velocity 0, by this many cents of brightness.
    private const double SoftestDullerCents = 250;

    // Ten of the sixteen recorded layers, closest together where the tone changes fastest.
    private static readonly (int Layer, int TopVelocity)[] Layers =
        [(2, 29), (3, 36), (4, 43), (6, 53), (8, 65), (10, 79), (12, 94), (14, 109), (15, 118), (16, 127)];

    // By key, and then by velocity: a soft note sinks out of hearing sooner.
    private static readonly Curve LengthSeconds = new((21, 19), (42, 16), (48, 14), (72, 10.5), (81, 6), (96, 3.5), (108, 2.3));
    private static readonly Curve LengthShare = new((29, 0.7), (79, 1));

    // In this one recording the key was let go early.
    private static readonly (int Key, int Layer, double Seconds) EarlyRelease = (60, 15, 7.9);

    private readonly int key;
    private readonly List<Layer> layers = [];

    /// <summary>Does the slow work, on any thread.</summary>
    public SampledKey(ConcertSamples samples, int key)
    {
        this.key = key;
        Stereo[] takes = [.. Layers.Select(layer => PianoTake.Load(samples.PianoPath(key, layer.Layer), key, SecondsOf(key, layer)))];
        var image = StereoImage.Measure(takes[takes.Length / 2], key);
        takes = [.. takes.Select(image.Apply).Select(PianoTake.Trim)];
        EnvelopeMatch.Apply(takes);
        Colour[] colours = [.. takes.Select(take => new Colour(take, key))];
        double sharpness = Units.Ratio(PianoPitch.SharpCents(takes, key));
        Curve brightness = BrightnessByVelocity(colours);
        for (int i = 0; i < takes.Length; i++)
        {
            Stereo take = takes[i];
            float gain = 1 / take.Peak;
            double decibels = Units.PowerDecibels(take.Between(0, PianoKeys.LevelSeconds).Power) + Units.Decibels(gain);

            // The declared rate carries the tuning, thirty times finer than the whole cents of a generator.
            layers.Add(new Layer(
                Pcm.ToShorts(take.Left.Span, gain),
                Pcm.ToShorts(take.Right.Span, gain),
                (int)Math.Round(take.SampleRate / sharpness),
                [.. ZonesOf(i, colours[i], brightness, decibels - PianoKeys.LevelDecibels[key])]));
        }
    }

    /// <summary>Returns the instrument's number.</summary>
    public int AddTo(FontBuilder font)
    {
        var zones = new List<Zone> { ZoneBuilder.Instant.Damped(key).Global() };
        foreach ((int index, Layer layer) in layers.Index())
        {
            var header = new SampleHeader($"Piano {key} v{Layers[index].Layer}", 0, 0, 0, 0, layer.SampleRate, key);
            (int left, int right) = (font.SampleCount, font.SampleCount + 1);
            font.AddSample(header with { Name = header.Name + " L", Type = SampleType.Left, Link = right }, layer.Left);
            font.AddSample(header with { Name = header.Name + " R", Type = SampleType.Right, Link = left }, layer.Right);
            zones.AddRange(layer.Zones.Select(zone => zone.Set(Generator.Pan, -FullPan).Sample(left)));
            zones.AddRange(layer.Zones.Select(zone => zone.Set(Generator.Pan, FullPan).Sample(right)));
        }

        return font.AddInstrument($"Piano {key}", zones);
    }

    private static double SecondsOf(int key, (int Layer, int TopVelocity) layer) =>
        key == EarlyRelease.Key && layer.Layer == EarlyRelease.Layer
            ? EarlyRelease.Seconds
            : LengthSeconds[key] * LengthShare[layer.TopVelocity];

    /// <summary>Never falls as velocity rises: a take that is brighter than the next one up is filtered to match it.</summary>
    private static Curve BrightnessByVelocity(Colour[] colours)
    {
        double[] open = [.. colours.Select(colour => colour.Brightness(colour.OpenHertz))];
        IEnumerable<(double, double)> tops = Layers.Select((layer, i) => ((double)layer.TopVelocity, open[i..].Min()));
        return new Curve([(0, open.Min() - SoftestDullerCents), .. tops]);
    }

    private static IEnumerable<ZoneBuilder> ZonesOf(int layer, Colour colour, Curve brightness, double tooLoudDecibels)
    {
        int lowest = layer == 0 ? 0 : Layers[layer - 1].TopVelocity + 1;
        for (int high = Layers[layer].TopVelocity; high >= lowest; high -= VelocitiesPerZone)
        {
            int low = Math.Max(lowest, high - VelocitiesPerZone + 1);
            double cutoff = colour.CutoffFor(brightness[(low + high) / 2.0]);
            yield return ZoneBuilder.Empty.Velocities(low, high).Hertz(Generator.FilterCutoff, cutoff)
                .Attenuate(Math.Max(0, tooLoudDecibels + colour.Decibels(cutoff)));
        }
    }

    private sealed record Layer(short[] Left, short[] Right, int SampleRate, ZoneBuilder[] Zones);
}
