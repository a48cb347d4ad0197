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

    // A hard blow's clang is faint beside its note, but nothing masks it. By key, it needs this sample rate.
    private const int ClangingVelocity = 100;
    private static readonly Curve ClangingRate = new((45, 22_000), (51, 29_000));

    private readonly string name;
    private readonly int key;
    private readonly List<Layer> layers = [];

    /// <summary>Does the slow work, on any thread.</summary>
    public SampledKey(IRecordedGrand grand, int key)
    {
        (name, this.key) = ($"{grand.Name} {key}", key);
        IReadOnlyList<PianoLayer> recorded = grand.LayersOf(key);
        Stereo[] takes = [.. recorded.Select(layer =>
            PianoTake.Clean(layer.Decode(), key, leastRate: layer.TopVelocity >= ClangingVelocity ? ClangingRate[key] : 0))];
        var image = StereoImage.Measure(takes[takes.Length / 2], key);
        takes = [.. takes.Select(image.Apply).Select(take => PianoTake.Trim(take, key))];
        EnvelopeMatch.Apply(takes, key, grand.FirstSecondDecibels[key]);
        Colour[] colours = [.. takes.Select(take => new Colour(take, key))];
        double sharpness = Units.Ratio(PianoPitch.SharpCents(takes, key));
        Curve brightness = BrightnessByVelocity(recorded, colours, grand.SoftestDullerCents(key));
        foreach ((int i, Stereo take) in takes.Index())
        {
            PianoTake.FadeOut(take);
            float gain = 1 / take.Peak;
            double decibels = Units.PowerDecibels(take.Between(0, PianoKeys.LevelSeconds).Power) + Units.Decibels(gain);
            Range velocities = (i == 0 ? 0 : recorded[i - 1].TopVelocity + 1)..recorded[i].TopVelocity;

            // The declared rate carries the tuning, many times finer than the whole cents of a generator.
            layers.Add(new Layer(
                new SampleHeader($"{name} {recorded[i].Name}", 0, 0, 0, 0, (int)Math.Round(take.SampleRate / sharpness), key),
                Pcm.ToShorts(take.Left.Span, gain),
                Pcm.ToShorts(take.Right.Span, gain),
                [.. ZonesOf(velocities, colours[i], brightness, decibels - PianoKeys.LevelDecibels[key])]));
        }
    }

    /// <summary>Returns the instrument's number.</summary>
    public int AddTo(FontBuilder font)
    {
        var zones = new List<Zone> { ZoneBuilder.Instant.Damped(key).Set(Generator.Pan, -FullPan).Global() };
        foreach (Layer layer in layers)
        {
            SampleHeader header = layer.Header;
            (int left, int right) = (font.SampleCount, font.SampleCount + 1);
            font.AddSample(header with { Name = header.Name + " L", Type = SampleType.Left, Link = right }, layer.Left);
            font.AddSample(header with { Name = header.Name + " R", Type = SampleType.Right, Link = left }, layer.Right);
            zones.AddRange(layer.Zones.Select(zone => zone.Sample(left)));
            zones.AddRange(layer.Zones.Select(zone => zone.Set(Generator.Pan, FullPan).Sample(right)));
        }

        return font.AddInstrument(name, zones);
    }

    /// <summary>Never falls as velocity rises: a take that is brighter than the next one up is filtered to match it.</summary>
    private static Curve BrightnessByVelocity(IReadOnlyList<PianoLayer> recorded, Colour[] colours, double softestDullerCents)
    {
        double[] open = [.. colours.Select(colour => colour.Brightness(colour.OpenHertz))];
        IEnumerable<(double, double)> tops = recorded.Select((layer, i) => ((double)layer.TopVelocity, open[i..].Min()));
        return new Curve([(0, open.Min() - softestDullerCents), .. tops]);
    }

    /// <summary>The range of velocities includes its end.</summary>
    private static IEnumerable<ZoneBuilder> ZonesOf(Range velocities, Colour colour, Curve brightness, double tooLoudDecibels)
    {
        (int lowest, int highest) = (velocities.Start.Value, velocities.End.Value);
        (double closed, double open) = (colour.CutoffFor(brightness[lowest]), colour.CutoffFor(brightness[highest]));
        for (int high = highest; high >= lowest; high -= VelocitiesPerZone)
        {
            int low = Math.Max(lowest, high - VelocitiesPerZone + 1);
            double velocity = (low + high) / 2.0, cutoff = colour.CutoffFor(brightness[velocity]);

            // The clang counts for next to nothing in the brightness, and would come in only with the layer's last step.
            if (lowest > 0 && highest >= ClangingVelocity)
            {
                cutoff = Math.Max(cutoff, closed * Math.Pow(open / closed, (velocity - lowest) / (highest - lowest)));
            }

            yield return ZoneBuilder.Empty.Velocities(low, high).Hertz(Generator.FilterCutoff, cutoff)
                .Attenuate(Math.Max(0, tooLoudDecibels + colour.Decibels(cutoff)));
        }
    }

    private sealed record Layer(SampleHeader Header, short[] Left, short[] Right, ZoneBuilder[] Zones);
}
