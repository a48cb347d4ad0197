using CasioEmu.Banks.Format;
using CasioEmu.Banks.Presets;
using CasioEmu.Banks.Progress;
using CasioEmu.Banks.Reading;
using CasioEmu.Banks.Signals;
using CasioEmu.Banks.Vorbis;
using CasioEmu.Banks.Writing;

namespace CasioEmu.Banks.Concert;

/// <summary>
/// One of FluidR3's programs that is a tone on the panel. It keeps its samples and envelopes, but its loops are mended, its
/// rate is raised against images, and every key is brought to one level.
/// </summary>
/// <param name="Number">The General MIDI program.</param>
/// <param name="Name">Names the preset and its samples.</param>
/// <param name="Decibels">The level in each channel at velocity 127.</param>
/// <param name="ReleaseSeconds">Takes the place of FluidR3's, which grows with velocity.</param>
internal sealed record RefinedProgram(int Number, string Name, double Decibels, double ReleaseSeconds)
{
    private const int KeysPerZone = 3;
    private const int VelocitiesPerZone = 4;
    private const double LevelSeconds = 0.6;
    private const double OpenHertz = StoredRate.HighestCutoffHertz;

    // A filter can only dull. So a tone that follows the hand first loses some fundamental, as in a pluck harder than was recorded.
    private const double HardenedHarmonic = 1.6, HardenedDecibels = 7;

    public static IReadOnlyList<RefinedProgram> All { get; } =
    [
        new(6, "Harpsichord", Decibels: -22, ReleaseSeconds: 0.3) { LargestOversampling = 2 },
        new(19, "Church Organ", Decibels: -22, ReleaseSeconds: 1.5) { LargestOversampling = 8, SharperCents = -8 },
        new(RideBass.Program, "Acoustic Bass", Decibels: -19.5, ReleaseSeconds: 0.2)
        {
            CutoffHarmonic = new((24, 1.05), (64, 2), (96, 4.5), (112, 10), (127, 30)),
        },
    ];

    private int LargestOversampling { get; init; } = 1;

    /// <summary>For a recording that is out of tune, which would show in a layer with the piano.</summary>
    private int SharperCents { get; init; }

    /// <summary>By velocity, for a tone that follows the hand: its filter's cutoff as a multiple of its fundamental.</summary>
    private Curve? CutoffHarmonic { get; init; }

    public void AddTo(FontBuilder font, SoundFontData fluid, string path, BankWork work, double share)
    {
        FontPreset preset = fluid.Layout.Presets.Single(each => each.Bank == 0 && each.Program == Number);
        FontInstrument instrument = fluid.Layout.Instruments[Zones.Linked(preset.Zones, Generator.Instrument).Single()];
        Zone[] originals = [.. Zones.Flatten(instrument.Zones).OrderBy(zone => Zones.KeysOf(zone).Low)];
        var presetZones = new List<Zone>();
        foreach ((int index, Recording recording) in work.Map(originals, share, zone => Prepare(fluid, path, zone)).Index())
        {
            (LoopedSample sample, int root) = (recording.Sample, recording.Root);
            int id = font.AddSample($"{Name} {root}", sample.Points, sample.SampleRate, root, sample.LoopStart.., recording.Gain);
            ZoneBuilder shape = ZoneBuilder.From(originals[index]).Keys(0, Units.HighestKey).Set(Generator.Attenuation, 0)
                .Seconds(Generator.VolEnvRelease, ReleaseSeconds).Add(Generator.FineTune, SharperCents)
                .Hertz(Generator.FilterCutoff, OpenHertz);
            int number = font.AddInstrument($"{Name} {root}", shape.Sample(id));
            (int low, int high) = Zones.KeysOf(originals[index]);
            presetZones.AddRange(Played(recording, low, index == originals.Length - 1 ? Units.HighestKey : high)
                .Select(zone => zone.Instrument(number)));
        }

        font.AddPreset(Name, 0, Number, presetZones);
    }

    private Recording Prepare(SoundFontData fluid, string path, Zone zone)
    {
        ZoneBuilder values = ZoneBuilder.From(zone);
        SampleHeader header = fluid.Layout.Samples[values[Generator.SampleId]];
        var clip = VorbisClip.Decode(fluid.ReadSampleBytes(header));
        if (clip.IsDamaged || header.LoopEnd > clip.Channels[0].Length)
        {
            throw ConcertSamples.Damaged(path);
        }

        int root = values[Generator.RootKey] > 0 ? values[Generator.RootKey] : header.RootKey;
        var sample = LoopedSample.Mended(clip.Channels[0], header.SampleRate, header.LoopStart, header.LoopEnd);
        if (CutoffHarmonic is not null)
        {
            // The loop moves on, to where the filter has settled into it.
            sample = sample.LoopingAfter(sample.LoopStart + (sample.SampleRate / 10));
            Filters.LowShelf(sample.Points, sample.SampleRate, HardenedHarmonic * Units.Hertz(root), -HardenedDecibels);
        }

        float[] start = sample.Unrolled(sample.SampleRate);
        var colour = new Colour(new Stereo(start, start, sample.SampleRate), root);
        sample = sample.Oversampled(StoredRate.FactorFor(sample, root, LargestOversampling));
        return new Recording(sample, root, 1 / Waveform.Peak(sample.Points), colour);
    }

    /// <summary>A preset's zones for one sample. Higher keys get through more of it in the same time, and so are quieter.</summary>
    private IEnumerable<ZoneBuilder> Played(Recording recording, int lowest, int highest)
    {
        for (int low = lowest, high; low <= highest; low = high + 1)
        {
            int key = Math.Clamp(low + (KeysPerZone / 2), PianoKeys.LowestKey, Math.Min(highest, PianoKeys.HighestKey));
            high = key == PianoKeys.HighestKey ? highest : Math.Min(highest, key + (KeysPerZone / 2));
            double speed = Units.Hertz(key) / Units.Hertz(recording.Root);
            float[] heard = recording.Sample.Unrolled((int)(LevelSeconds * speed * recording.Sample.SampleRate));

            // One channel is shared between two.
            double tooLoud = Units.PowerDecibels(Waveform.Power(heard) / 2) + Units.Decibels(recording.Gain) - Decibels;
            ZoneBuilder zone = ZoneBuilder.Empty.Keys(low, high);
            for (int top = Units.HighestVelocity; top > 0; top -= CutoffHarmonic is null ? top : VelocitiesPerZone)
            {
                double cutoff = Math.Min(OpenHertz, Units.Hertz(key) * CutoffHarmonic?[top] ?? OpenHertz);
                yield return (CutoffHarmonic is null ? zone : zone.Velocities(top - VelocitiesPerZone + 1, top))
                    .Set(Generator.FilterCutoff, Units.Cents(cutoff / OpenHertz))
                    .Attenuate(Math.Max(0, tooLoud + recording.Colour.Decibels(cutoff / speed)));
            }
        }
    }

    private sealed record Recording(LoopedSample Sample, int Root, float Gain, Colour Colour);
}
