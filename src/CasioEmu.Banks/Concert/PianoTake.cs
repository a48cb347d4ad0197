using CasioEmu.Banks.Signals;

namespace CasioEmu.Banks.Concert;

/// <summary>The steps that turn one recording of one key into a clean sample.</summary>
internal static class PianoTake
{
    // A recording starts with up to 60 ms of room noise.
    private const double SearchSeconds = 0.2;

    // The hammer has struck when the sound passes the first share of its peak, and began when it passed the second.
    private const float StruckShare = 0.25f;
    private const float BegunShare = 0.125f;
    private const double LongestRiseSeconds = 0.003;
    private const double LeadSeconds = 0.0006;

    private const double FadedShare = 0.3;
    private const double ThumpSeconds = 0.6;
    private const double HighestRumbleHertz = 90;

    /// <summary>Brings a recording to the lowest rate that plays it well, and takes out the room's rumble.</summary>
    public static Stereo Clean(Stereo recording, int key, double leastRate)
    {
        int rate = StoredRate.ForPiano(recording.Between(0, SearchSeconds), key, leastRate);
        Stereo take = Resampler.Convert(recording, Math.Min(rate, recording.SampleRate));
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

        return Resampler.Convert(take, rate);
    }

    /// <summary>Cuts away what comes before the attack, and fades in.</summary>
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
        }

        return take;
    }

    public static void FadeOut(Stereo take)
    {
        foreach (Memory<float> channel in take.Channels)
        {
            Waveform.FadeOut(channel.Span[^(int)(FadedShare * take.Frames)..]);
        }
    }
}
