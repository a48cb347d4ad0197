using CasioEmu.FrontPanel;
using CasioEmu.Midi;
using CasioEmu.Midi.Scores;
using static CasioEmu.Tests.Performance.Operating;

namespace CasioEmu.Tests.Performance;

public class SongPlayerTests
{
    private static readonly MidiSong TwoNotes = Song(3, (0.5, "90 45 64"), (1, "80 45 40"), (2, "90 48 64"), (2.5, "80 48 40"));

    private static Player Playing(MidiSong? song, AudioClip? clip = null) => Piano().Do(Command.LoadSong(song, clip), Command.PlaySong);

    /// <summary>A second of 1 kHz, then a second of 2 kHz, at half of full scale.</summary>
    private static AudioClip Clip() => new(
        Enumerable.Range(0, 4 * 48000).Select(i => (float)(0.5 * Math.Sin(Math.Tau * (i < 96000 ? 1000 : 2000) * (i / 2) / 48000))).ToArray(), 48000);

    [Fact]
    public void A_song_plays_on_its_frames_and_stops_at_its_end()
    {
        Player piano = Playing(TwoNotes);
        Assert.Equal(24000, piano.Listen(1).OnsetFrame());
        SongSnapshot ended = piano.Wait(2.1).Look().Song;
        Assert.Equal((TransportState.Stopped, 0, 1), (ended.State, ended.Seconds, ended.EndCount));
    }

    [Fact]
    public void Tempo_changes_the_time_and_not_the_pitch()
    {
        Recording audio = Playing(TwoNotes).Wait(0.25).Do(Command.SetSongSpeed(0.5)).Listen(1);
        Assert.Equal(24000, audio.OnsetFrame());
        Assert.Equal(440, audio.From(0.5).PitchHertz(), 0.1);
    }

    [Fact]
    public void Pausing_ends_the_songs_notes_and_pedal_and_leaves_the_players_own()
    {
        Player piano =
            Playing(Song(9, (0, "B0 40 7F"), (0, "90 45 64"), (0.1, "80 45 40"), (0.1, "90 3C 64"), (0.5, "90 40 64"), (0.6, "80 40 40")));
        Recording paused = piano.Keys("90 4C 64").Send("90 51 64").Wait(0.2).Do(Command.PauseSong).Wait(1).Listen(0.2);
        Assert.Equal([false, false, true, true], [paused.Sounds(69), paused.Sounds(60), paused.Sounds(76), paused.Sounds(81)]);

        // The pedal comes back down, so it holds the next note.
        Assert.True(piano.Do(Command.PlaySong).Wait(1.5).Listen(0.2).Sounds(64));
    }

    [Fact]
    public void After_a_seek_the_controllers_are_right_and_a_note_on_the_seek_point_plays()
    {
        MidiSong song =
            Song(9, (0, "90 30 64"), (1, "C0 06"), (1, "E0 7F 7F"), (1, "B0 07 32"), (1, "B0 40 7F"), (2, "90 45 64"), (2.1, "80 45 40"));
        Player piano = Playing(song).Keys("90 54 64").Wait(0.1).Do(Command.SeekSong(2));
        Recording audio = piano.Wait(1).Listen(0.3);
        Assert.Equal("Harpsichord", piano.Part("B01").Tone);
        Assert.Equal([false, true, true], [audio.Sounds(48), audio.Sounds(71), audio.Sounds(84)]);
        Assert.Equal(40 * Math.Log10(0.5), audio.DecibelsAt(Pitch.OfKey(71)) - audio.DecibelsAt(Pitch.OfKey(84)), 0.2);

        // Going back undoes them.
        Assert.True(piano.Do(Command.SeekSong(0)).Wait(0.5).Listen(0.3).Sounds(48));
        Assert.Equal("Berlin Grand", piano.Part("B01").Tone);
    }

    [Fact]
    public void A_seek_deep_into_a_long_song_catches_up_within_a_moment()
    {
        MidiSong song =
            Song(200, [.. Enumerable.Range(0, 50_000).Select(i => (i / 500.0, $"B0 0B {(i % 28) + 100:X2}")), (150, "90 45 64")]);
        Assert.InRange(Playing(song).Do(Command.SeekSong(150)).Listen(0.2).OnsetFrame(), 0, 2400);
    }

    [Fact]
    public void An_A_B_repeat_plays_its_stretch_again_and_again_until_it_is_cleared()
    {
        Player piano = Playing(TwoNotes).Do(Command.SetSongLoop(0.5, 2)).Wait(0.5);
        for (int round = 0; round < 3; round++)
        {
            Recording audio = piano.Listen(1.5);
            Assert.Equal((0, true, false), (audio.OnsetFrame(), audio.Between(0, 0.4).Sounds(69), audio.Sounds(72)));
        }

        Assert.True(piano.Wait(0.1).Do(Command.ClearSongLoop).Wait(1.4).Listen(0.4).Sounds(72));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void The_left_hand_is_channel_3_and_the_right_hand_channel_4(bool left)
    {
        MidiSong song = Song(9, (0, "92 30 64"), (0, "93 48 64"), (0.5, "92 34 64"), (0.5, "93 4C 64"));
        Player piano = Playing(song).Do(Command.SetScore(Score.Of(song))).Wait(0.1);
        Recording audio = piano.Do(Command.MuteHands(left ? Hands.Left : Hands.Right)).Wait(0.8).Listen(0.3);
        Assert.Equal([!left, !left, left, left], [audio.Sounds(48), audio.Sounds(52), audio.Sounds(72), audio.Sounds(76)]);
    }

    [Fact]
    public void Song_volume_acts_on_the_songs_sounding_notes_and_not_on_MIDI_IN()
    {
        Player piano = Playing(Song(9, (0, "90 45 64"))).Send("90 51 64").Wait(0.1).Set("song-volume", "64");
        Recording audio = piano.Listen(0.4);
        Assert.Equal(40 * Math.Log10(64 / 127.0), audio.From(0.1).DecibelsAt(440) - audio.From(0.1).DecibelsAt(880), 0.1);
    }

    [Fact]
    public void A_WAV_alone_follows_audio_volume_and_with_a_song_concert_play_volume()
    {
        static double Level(MidiSong? song) =>
            Playing(song, Clip()).Set("audio-volume", "64").Set("concert-play-volume", "32").Wait(0.1).Listen(0.3).DecibelsAt(1000);
        Assert.Equal(-6.02 + (40 * Math.Log10(64 / 127.0)), Level(null), 0.1);
        Assert.Equal(-6.02 + (40 * Math.Log10(32 / 127.0)), Level(TwoNotes), 0.1);
    }

    [Fact]
    public void A_WAV_pauses_and_seeks_with_its_song_and_without_a_jump()
    {
        Player piano = Playing(TwoNotes, Clip()).Do(Command.SetSongSpeed(0.5)).Wait(0.10025).Do(Command.PauseSong);
        Recording fade = piano.Listen(0.1);
        Assert.InRange(fade.Left[0], 0.45, 0.5);
        Assert.True(fade.From(0.01).IsQuiet());

        Recording audio = piano.Do(Command.SeekSong(1.75), Command.PlaySong).Listen(0.5);
        Assert.InRange(fade.Left[^1] - audio.Left[0], -0.01, 0.01);
        Assert.Equal(2000, audio.Between(0, 0.25).PitchHertz(), 0.5);
        Assert.Equal(Pitch.OfKey(72), audio.From(0.26).PitchHertz(), 0.5);
    }

    [Fact]
    public void A_new_instrument_carries_on_with_the_old_ones_settings_parts_and_song()
    {
        Player old = Playing(TwoNotes).Set("tuning", "442").Set("layer", "19").Send("C5 06").Wait(1.5);
        var next = new Player(TestFont.Sine.On(SoundEngine.Vector), new() { Dry = true, SampleRate = 44100 });
        next.Instrument.CopyStateFrom(old.Instrument);
        Recording audio = next.Listen(1);
        Assert.Equal(22050, audio.OnsetFrame());
        Assert.Equal(Pitch.OfKey(72) * 442 / 440, audio.From(0.5).PitchHertz(), 0.1);
        Assert.Equal(("Strings 1", "Harpsichord"), (next.Part("A02").Tone, next.Part("B06").Tone));
        Assert.Empty(next.TakeTransmitted());
    }

    [Fact]
    public void The_whole_controller_allocates_nothing_and_ignores_the_buffer_size()
    {
        AudioClip clip = Clip();
        (float[] Audio, long Allocated) Perform(int bufferFrames)
        {
            var instrument = new Instrument(TestFont.Rich.On(SoundEngine.Melty));
            var snapshot = new Snapshot();
            Command[] commands =
            [
                Command.LoadSong(TwoNotes, clip), Command.PlaySong, Command.Set(FrontPanel.ParameterId.Metronome, 1), Command.LoadTrack(1, TwoNotes),
                Command.ArmRecorder(0), Command.Set(FrontPanel.ParameterId.Layer, 22), Command.SetSongLoop(0.4, 0.7), Command.SeekSong(0.6),
                Command.Set(FrontPanel.ParameterId.HammerResponse, 9), Command.PauseSong, Command.StopRecorder, Command.Panic,
            ];
            float[] audio = new float[commands.Length * 2 * 4801];
            long before = GC.GetAllocatedBytesForCurrentThread();
            for (int step = 0; step < commands.Length; step++)
            {
                instrument.Apply(commands[step]);
                instrument.PlayKeyboard([0x90, (byte)(60 + (step / 2)), (byte)(step % 2 == 0 ? 80 : 0)]);
                instrument.PlayKeyboard([0xB0, 0x40, (byte)(step * 40 % 128)]);
                for (int done = 0; done < 4801; done += bufferFrames)
                {
                    instrument.Render(audio.AsSpan(2 * ((step * 4801) + done), 2 * Math.Min(bufferFrames, 4801 - done)));
                }

                instrument.Capture(snapshot);
            }

            return (audio, GC.GetAllocatedBytesForCurrentThread() - before);
        }

        float[] whole = Perform(4801).Audio;
        (float[] split, long allocated) = Perform(37);
        Assert.True(whole.AsSpan().SequenceEqual(split));
        Assert.Equal(0, allocated);
    }
}
