using CasioEmu.FrontPanel;
using CasioEmu.Midi.Scores;
using CasioEmu.Tests.Performance;
using static CasioEmu.TestKit.Staff;
using static CasioEmu.Tests.Performance.Operating;

namespace CasioEmu.Tests.Practising;

public class SongBeatTests
{
    private const double StepSeconds = 0.005;

    private static readonly string Waltz = Time(3, 4), LongNote = Notes(0, (0, 12, 72));
    private static readonly Command CountIn = Command.Practise(default(PracticeSetup) with { CountsIn = true });

    [Fact]
    public void The_metronome_follows_the_songs_tempo_map_signatures_and_speed()
    {
        Player piano = Piano().Set("metronome", "on").Open(Waltz + Time(2, 4, afterBeats: 3) + Tempo(60), LongNote);
        Assert.Equal(
            "0.0:1 0.7:2 1.3:3 2.0:1 3.3:2 4.7:1", Clicks(piano.Do(Command.SetSongSpeed(0.75), Command.PlaySong), 5));
    }

    [Fact]
    public void A_click_falls_on_the_frame_of_its_beat_with_a_bell_on_the_first()
    {
        Player piano = Piano().Set("metronome", "on").Open(Waltz, LongNote)
            .Do(Command.MuteHands(Hands.Both), Command.SetSongSpeed(0.75), Command.PlaySong).Wait(1.2);
        Recording third = piano.Listen(0.7), first = piano.Listen(0.3);
        Assert.Equal((6400, 4800), (third.OnsetFrame(), first.OnsetFrame()));
        Assert.Equal(100, Pitch.Cents(first.PitchHertz(), third.PitchHertz()), 10.0);
    }

    [Fact]
    public void It_pauses_with_the_song_and_takes_the_panels_tempo_again_when_that_stops()
    {
        Player piano = Piano().Set("tempo", "60").Set("metronome", "on").Open(Waltz, LongNote).Do(Command.PlaySong);
        Assert.Equal("", Clicks(piano.Wait(0.7).Do(Command.PauseSong), 2));
        Assert.Equal("0.3:3 0.8:1", Clicks(piano.Do(Command.PlaySong), 1));
        Assert.Equal("1.0:1 2.0:2", Clicks(piano.Do(Command.StopSong), 2.5));
    }

    [Fact]
    public void Switched_on_during_a_pause_it_is_heard() => Assert.Equal(
        "0.0:1 0.5:2",
        Clicks(Piano().Open(LongNote).Do(Command.PlaySong, Command.PauseSong).Set("metronome", "on"), 0.9));

    [Fact]
    public void A_count_in_is_one_bar_in_the_tempo_of_the_place_and_needs_no_metronome()
    {
        Player piano = Piano().Open(Waltz + Tempo(60, afterBeats: 3), Line(0, 60, 62, 64, 65, 67))
            .Do(CountIn, Command.SeekSong(1.5), Command.PlaySong);
        Assert.Equal("0.0:1 1.0:2 2.0:3", Clicks(piano, 2.9));
        Assert.Equal(1.5, piano.Look().Song.Seconds);
        Recording entry = piano.Listen(0.5);
        Assert.Equal((4800, true), (entry.OnsetFrame(), entry.Sounds(65)));
        Assert.Equal("", Clicks(piano, 1));
    }

    [Fact]
    public void A_pickup_is_counted_up_to() => Assert.Equal(
        "0.0:1 0.5:2 1.0:3",
        Clicks(Piano().Open(Time(1, 4) + Time(4, 4, afterBeats: 1), LongNote).Do(CountIn, Command.PlaySong), 3));

    [Fact]
    public void Each_round_of_a_repeat_is_counted_in() => Assert.Equal(
        "0.0:1 0.5:2 1.0:3 3.0:1 3.5:2 4.0:3",
        Clicks(Piano().Open(Waltz, LongNote).Do(CountIn, Command.SetSongLoop(0, 1.5), Command.PlaySong), 5));

    [Fact]
    public void A_repeat_of_the_last_bar_keeps_time_though_the_file_ends_inside_it() => Assert.Equal(
        "0.0:1 0.5:2 1.0:3 1.5:1",
        Clicks(Piano().Set("metronome", "on").Open(Waltz, Line(0, 60))
            .Do(Command.SetSongLoop(0, 1.5), Command.PlaySong), 1.9));

    /// <summary>Each as "seconds:beat".</summary>
    private static string Clicks(Player piano, double seconds)
    {
        var clicks = new List<string>();
        int count = piano.Look().Metronome.ClickCount;
        for (int step = 0; step < Math.Round(seconds / StepSeconds); step++)
        {
            MetronomeSnapshot now = piano.Wait(StepSeconds).Look().Metronome;
            if (now.ClickCount > count)
            {
                count = now.ClickCount;
                clicks.Add(FormattableString.Invariant($"{step * StepSeconds:0.0}:{now.Beat}"));
            }
        }

        return string.Join(' ', clicks);
    }
}
