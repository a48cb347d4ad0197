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

    // A bass note's high partials arrive first. A soft note's filter takes those, and it must still speak in time.
    private const int LowestPromptKey = 49;
    private const double DulledHertz = 300, DulledDelaySeconds = 0.0008;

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
    public static Stereo Trim(Stereo take, int key)
    {
        Stereo start = take.Between(0, SearchSeconds);
        int begun = FirstAbove(start, BegunShare, Math.Max(0, FirstAbove(start, StruckShare, 0) - take.FramesIn(LongestRiseSeconds)));
        if (key < LowestPromptKey)
        {
            begun = Math.Max(begun, FirstAbove(Dulled(start), BegunShare, 0) - take.FramesIn(DulledDelaySeconds));
        }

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

    private static int FirstAbove(Stereo sound, float share, int from)
    {
        float least = share * sound.Peak;
        return Enumerable.Range(from, sound.Frames - from).First(frame => sound.Slice(frame..(frame + 1)).Peak >= least);
    }

    private static Stereo Dulled(Stereo sound)
    {
        var copy = new Stereo(sound.Left.ToArray(), sound.Right.ToArray(), sound.SampleRate);
        foreach (Memory<float> channel in copy.Channels)
        {
            Filters.LowPass(channel.Span, copy.SampleRate, DulledHertz);
        }

        return copy;
    }
}
