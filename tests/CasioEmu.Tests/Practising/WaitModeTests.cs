using CasioEmu.FrontPanel;
using CasioEmu.Midi.Files;
using CasioEmu.Midi.Scores;
using CasioEmu.Tests.Performance;
using static CasioEmu.TestKit.Staff;
using static CasioEmu.Tests.Performance.Operating;

namespace CasioEmu.Tests.Practising;

public class WaitModeTests
{
    private static readonly string Tune = Line(0, 72, 74, 74, 77), Bass = Line(0, 48, 43, 45, 41);

    [Fact]
    public void The_song_stops_at_each_note_and_the_other_hand_comes_in_with_it()
    {
        Player piano = Piano().Open(Tune, Bass).WaitFor(Hands.Right);
        Assert.True(piano.Listen(1).IsQuiet());
        Recording heard = piano.StopsAt(0, 72).Set("local-control", "off").Tap(72).Listen(0.4);
        Assert.Equal((0, true, false), (heard.OnsetFrame(), heard.Sounds(48), heard.Sounds(72)));
        piano.StopsAt(0.5, 74).Tap(74).StopsAt(1, 74).Tap(74).StopsAt(1.5, 77).Tap(77);
        Assert.Equal(1, piano.Wait(1).Look().Song.EndCount);
    }

    [Fact]
    public void A_wrong_key_shows_while_it_is_held_and_does_not_move_the_song()
    {
        Player piano = Piano().Open(Tune, Bass).WaitFor(Hands.Right).Wait(0.1).Keys("90 49 40").StopsAt(0, 72);
        Assert.Equal([73], piano.Look().Practice.Wrong.ToArray());
        Assert.Empty(piano.Keys("80 49 40").Look().Practice.Wrong.ToArray());
    }

    [Fact]
    public void Playing_the_songs_own_hand_as_well_is_no_mistake() => Assert.Empty(
        Piano().Open(Tune, Bass).WaitFor(Hands.Right).Wait(0.1).Tap(48, 72).Look().Practice.Wrong.ToArray());

    [Fact]
    public void A_key_that_stays_down_does_not_play_its_repetition() => Piano().Open(Tune, Bass).WaitFor(Hands.Right)
        .Wait(0.1).Tap(72).StopsAt(0.5, 74).Keys("90 4A 40").StopsAt(1, 74);

    [Fact]
    public void A_player_who_is_a_little_early_never_makes_it_stop()
    {
        Player piano = Piano().Open(Tune, Bass).WaitFor(Hands.Right).Tap(72).Wait(0.45);
        Assert.Equal(1.7, piano.Tap(74).Wait(0.5).Tap(74).Wait(0.5).Tap(77).Wait(0.25).Look().Song.Seconds, 1e-6);
    }

    [Fact]
    public void A_chord_of_both_hands_can_be_rolled_at_any_pace() => Piano()
        .Open(Notes(0, (0, 1, 64), (0, 1, 67), (1, 1, 72)), Notes(0, (0, 2, 48))).WaitFor(Hands.Both)
        .StopsAt(0, 48, 64, 67).Tap(48).StopsAt(0, 64, 67).Tap(67).StopsAt(0, 64).Tap(64).StopsAt(0.5, 72);

    [Fact]
    public void A_chord_that_the_song_rolls_can_be_struck_at_once()
    {
        Player piano = Piano().Open(Notes(0, (0, 2, 64), (0.2, 1.8, 67), (0.4, 1.6, 72), (2, 1, 74)), Bass);
        Assert.Empty(piano.WaitFor(Hands.Right).StopsAt(0, 64).Tap(72, 67, 64).Look().Practice.Wrong.ToArray());
        piano.StopsAt(1, 74);
    }

    [Theory]
    [InlineData("transpose", "+2", 70)]
    [InlineData("transpose", "-5", 77)]
    [InlineData("octave-shift", "+1", 60)]
    public void With_the_keyboard_transposed_it_waits_for_the_key_that_sounds_right(string name, string value, int key)
    {
        Player piano = Piano().Open(Tune, Bass).WaitFor(Hands.Right).StopsAt(0, 72).Set(name, value);
        Recording heard = piano.Tap(72).StopsAt(0, key).Keys($"90 {key:X2} 40").Listen(0.4);
        Assert.True(heard.Sounds(72) && heard.Sounds(48));
    }

    [Fact]
    public void The_song_plays_the_notes_that_a_small_keyboard_lacks()
    {
        Player piano = Piano().Open(Line(0, 72, 84, 71), Line(0, 36, 0, 50))
            .WaitFor(Hands.Both, Lesson.Waiting with { Reach = new KeyRange(48, 72) });
        Recording heard = piano.StopsAt(0, 72).Tap(72).Listen(0.9);
        Assert.True(heard.Between(0, 0.4).Sounds(36) && heard.From(0.5).Sounds(84));
        piano.StopsAt(1, 50, 71);
    }

    [Fact]
    public void A_repeat_waits_for_its_first_note_again_and_takes_it_a_little_early()
    {
        Player piano = Piano().Open(Tune, Bass).Do(Command.SetSongLoop(0, 1)).WaitFor(Hands.Right);
        piano.StopsAt(0, 72).Tap(72).StopsAt(0.5, 74).Tap(74).StopsAt(0, 72).Tap(72).StopsAt(0.5, 74);
        piano.Tap(74).Wait(0.45).Tap(72).StopsAt(0.5, 74);
    }

    [Fact]
    public void Seeking_pausing_and_changing_hands_find_the_right_note_and_switching_off_lets_it_run()
    {
        Player piano = Piano().Open(Tune, Bass).WaitFor(Hands.Right).StopsAt(0, 72);
        piano.Do(Command.SeekSong(1)).StopsAt(1, 74).Do(Command.PauseSong).Tap(74).Do(Command.PlaySong).StopsAt(1, 74);
        piano.Do(Command.MuteHands(Hands.Left)).StopsAt(1, 45).Do(Command.Practise(default));
        Assert.Equal(1.5, piano.Wait(0.5).Look().Song.Seconds, 1e-6);
    }

    [Fact]
    public void Another_model_goes_on_waiting_at_the_same_note()
    {
        Player next = Piano("cdp-s110");
        Player old = Piano().Open(Tune, Bass).WaitFor(Hands.Right).Tap(72).StopsAt(0.5, 74);
        next.Instrument.CopyStateFrom(old.Instrument);
        next.StopsAt(0.5, 74).Tap(74).StopsAt(1, 74);
    }

    [Theory]
    [InlineData("scores/mozart-sonata-11-3.mid")]
    [InlineData("piano/bach-prelude-846.mid")]
    public void Whoever_plays_what_is_asked_reaches_the_end_of_a_real_piece_with_no_wrong_key(string file)
    {
        var score = Score.Of(MidiFileReader.Read(Needs.Corpus(file)));
        Player piano = Player.WithoutSound()
            .Do(Command.LoadSong(score.Song), Command.SetScore(score), Command.SetSongSpeed(2)).WaitFor(Hands.Both);
        int asked = 0;
        for (Snapshot seen; (seen = piano.Wait(0.05).Look()).Song.EndCount == 0;)
        {
            int[] keys = seen.Practice.IsWaiting ? seen.Practice.Missing.ToArray() : [];
            Assert.True(seen.Practice.Wrong.IsEmpty && (asked += keys.Length) <= score.Notes.Length);
            piano.Tap(keys);
        }

        Assert.InRange(asked, 0.98 * score.Notes.Length, score.Notes.Length);
    }

    [Fact]
    public void Practising_allocates_nothing_and_ignores_the_buffer_size()
    {
        const int StepFrames = 14_401;
        var score = Score.Of(MidiFileReader.Read(Smf.Song($"00 {Smf.Exclusive(Bytes.MasterVolume(90))}{Tune}", Bass)));
        Command[] commands =
        [
            Command.LoadSong(score.Song), Command.SetScore(score), Command.Set(ParameterId.Metronome, 1),
            Command.Practise(new PracticeSetup(Waits: true, CountsIn: true, FollowsPanel: true, KeyRange.Piano)),
            Command.SetSongSpeed(2), Command.PlaySong, Command.SetSongLoop(0, 1), Command.MuteHands(Hands.Right),
            Command.Set(ParameterId.Tone, 21), Command.PlaySong, Command.PlaySong, Command.MuteHands(Hands.Both),
            Command.SeekSong(0.5), Command.StopSong, Command.StopSong,
        ];
        (float[] Audio, long Allocated) Perform(int bufferFrames)
        {
            (var instrument, var snapshot) = (new Instrument(TestFont.Rich.On(SoundEngine.Melty)), new Snapshot());
            float[] audio = new float[commands.Length * 2 * StepFrames];
            long before = GC.GetAllocatedBytesForCurrentThread();
            for (int step = 0; step < commands.Length; step++)
            {
                instrument.Apply(commands[step]);
                instrument.PlayKeyboard([0x90, (byte)(72 + (2 * (step % 2))), 80]);
                for (int done = 0; done < StepFrames; done += bufferFrames)
                {
                    int frames = Math.Min(bufferFrames, StepFrames - done);
                    instrument.Render(audio.AsSpan(2 * ((step * StepFrames) + done), 2 * frames));
                }

                instrument.Capture(snapshot);
            }

            return (audio, GC.GetAllocatedBytesForCurrentThread() - before);
        }

        float[] whole = Perform(StepFrames).Audio;
        (float[] split, long allocated) = Perform(37);
        Assert.True(whole.AsSpan().SequenceEqual(split));
        Assert.Equal(0, allocated);
    }
}
