using CasioEmu.Banks.Signals;
using CasioEmu.Banks.Vorbis;

namespace CasioEmu.Banks.Concert;

/// <summary>The steps that turn one recording of one key into a clean sample.</summary>
internal static class PianoTake
{
    private const int RecordedRate = 48_000;

    // A recording starts with up to 60 ms of room noise, and ends with the sound of the key being let go.
    private const double SearchSeconds = 0.2;
    private const double SpoiltEndSeconds = 1.5;

    // The hammer has struck when the sound passes the first share of its peak, and began when it passed the second.
    private const float StruckShare = 0.25f;
    private const float BegunShare = 0.125f;
    private const double LongestRiseSeconds = 0.003;
    private const double LeadSeconds = 0.0006;

    private const double FadedShare = 0.4;
    private const double ThumpSeconds = 0.6;
    private const double HighestRumbleHertz = 90;

    // A sample is stored at a lower rate if no more than this lies above a quarter of that rate, where interpolation suffers.
    private const double NegligibleDecibels = -49;
    private const int LargestDecimation = 3;

    /// <summary>Decodes the start of a recording at the lowest rate that holds its sound, and takes out the room's rumble.</summary>
    public static Stereo Load(string path, int key, double seconds)
    {
        var clip = VorbisClip.Decode(
            File.ReadAllBytes(path), frames => (int)Math.Min(seconds * RecordedRate, frames - (SpoiltEndSeconds * RecordedRate)));
        if (clip is not { IsDamaged: false, SampleRate: RecordedRate, Channels: [{ Length: > RecordedRate } left, { } right] })
        {
            throw ConcertSamples.Damaged(path);
        }

        var attack = new PowerSpectrum(new Stereo(left, right, RecordedRate).Between(0, SearchSeconds), 0.02, 0.9);
        double DecibelsAbove(double hertz) => Units.PowerDecibels(attack.Band(hertz, RecordedRate).Power / attack.Total);
        int factor = LargestDecimation;
        while (factor > 1 && DecibelsAbove(RecordedRate / factor / 4.0) > NegligibleDecibels)
        {
            factor--;
        }

        var take = new Stereo(Filters.Decimate(left, factor), Filters.Decimate(right, factor), RecordedRate / factor);
        double fundamental = Units.Hertz(key);
        foreach (Memory<float> channel in take.Channels)
        {
            Filters.HighPass(channel.Span, take.SampleRate, Math.Min(fundamental / 2, HighestRumbleHertz));

            // Below a high note lies the hammer's thump, which belongs to it, and after that only hum and noise.
            if (key >= Units.MiddleC)
            {
                Filters.RemoveLowsGradually(channel.Span, take.SampleRate, 0.4 * fundamental, take.FramesIn(ThumpSeconds));
            }
        }

        return take;
    }

    /// <summary>Cuts away what comes before the attack, and fades both ends.</summary>
    public static Stereo Trim(Stereo take)
    {
        float peak = take.Between(0, SearchSeconds).Peak;
        int FirstAbove(float share, int from) =>
            Enumerable.Range(from, take.Frames - from).First(frame => take.Slice(frame..(frame + 1)).Peak >= share * peak);

        int begun = FirstAbove(BegunShare, Math.Max(0, FirstAbove(StruckShare, 0) - take.FramesIn(LongestRiseSeconds)));
        take = take.Slice(Math.Max(0, begun - take.FramesIn(LeadSeconds))..);
        foreach (Memory<float> channel in take.Channels)
        {
            Waveform.FadeIn(channel.Span[..take.FramesIn(LeadSeconds)]);
            Waveform.FadeOut(channel.Span[^(int)(FadedShare * take.Frames)..]);
        }

        return take;
    }
}
