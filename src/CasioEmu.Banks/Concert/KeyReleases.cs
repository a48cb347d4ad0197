using CasioEmu.Banks.Format;
using CasioEmu.Banks.Presets;
using CasioEmu.Banks.Progress;
using CasioEmu.Banks.Reading;
using CasioEmu.Banks.Signals;
using CasioEmu.Banks.Vorbis;
using CasioEmu.Banks.Writing;

namespace CasioEmu.Banks.Concert;

/// <summary>The recorded sound of each of the Salamander's keys falling back. The bank keeps them in a preset that no tone plays.</summary>
internal static class KeyReleases
{
    /// <summary>All are equally loud: this is the RMS of the first <see cref="LevelSeconds"/>.</summary>
    public const double LevelDecibels = -18;

    private const string Name = "Key releases";
    private const int Bank = 100;
    private const int SampleRate = 12_000;
    private const double LevelSeconds = 0.15;

    // The recordings begin with up to 0.1 s in which the finger lifts. A Note Off comes at the end of that.
    private const float BegunShare = 0.1f;
    private const double LeadSeconds = 0.004;
    private const double RumbleHertz = 60;

    public static void AddTo(FontBuilder font, ConcertSamples samples, BankWork work, double share)
    {
        int[] keys = [.. Enumerable.Range(PianoKeys.LowestKey, PianoKeys.HighestKey - PianoKeys.LowestKey + 1)];
        Zone[] zones = [.. keys.Zip(work.Map(keys, share, key => Prepare(samples.ReleasePath(key))), (key, points) =>
            ZoneBuilder.Instant.Keys(key, key).Sample(font.AddSample($"Key off {key}", points, SampleRate, key)))];
        font.AddPreset(Name, Bank, 0, font.AddInstrument(Name, zones));
    }

    /// <summary>In order of their keys. A font other than the concert bank has none.</summary>
    public static IEnumerable<SampleHeader> In(SoundFontData font) =>
        Zones.Linked(font.Layout.Instruments.Where(each => each.Name == Name).SelectMany(each => each.Zones), Generator.SampleId)
            .Select(number => font.Layout.Samples[number]);

    private static short[] Prepare(string path)
    {
        // The two microphones stood apart, so their sum would be hollow.
        VorbisClip clip = ConcertSamples.Decode(path, channels: 2);
        float[] whole = new Resampler(clip.SampleRate, SampleRate).Convert(clip.Channels[0]);
        Filters.HighPass(whole, SampleRate, RumbleHertz);
        float begun = BegunShare * Waveform.Peak(whole);
        int lead = (int)(LeadSeconds * SampleRate);
        Span<float> points = whole.AsSpan(Math.Max(0, Array.FindIndex(whole, point => Math.Abs(point) >= begun) - lead));
        Waveform.FadeIn(points[..lead]);
        Waveform.FadeOut(points[^(points.Length / 4)..]);
        double level = Math.Sqrt(Waveform.Power(points[..Math.Min(points.Length, (int)(LevelSeconds * SampleRate))]));
        return Pcm.ToShorts(points, (float)Math.Min(Units.Gain(LevelDecibels) / level, 1 / Waveform.Peak(points)));
    }
}
