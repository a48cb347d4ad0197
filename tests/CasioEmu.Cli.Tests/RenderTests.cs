using System.Text.Json.Nodes;
using CasioEmu.Cli.Tests.Support;
using NAudio.Wave;

namespace CasioEmu.Cli.Tests;

public sealed class RenderTests : ProgramTest
{
    private const string RequestTuning = "F0 44 17 03 7F 00 2A 03 00 00 00 00 00 00 00 00 00 00 01 00 00 00 00 00 F7";
    private const string Tuning442 = "F0 44 17 03 7F 01 2A 03 00 00 00 00 00 00 00 00 00 00 01 00 00 00 00 00 14 04 F7";

    [Fact]
    public void A_song_becomes_a_24_bit_48_kHz_file_of_its_own_name()
    {
        Outcome outcome = Render(Song()).Succeeds();
        Assert.StartsWith(At("song.wav"), Assert.Single(outcome.OutputLines));
        Assert.Equal("", outcome.Errors);
        Assert.Equal(["song.mid", "song.wav"], Files);
        using var reader = new WaveFileReader(At("song.wav"));
        Assert.Equal(new WaveFormat(48_000, 24, 2), reader.WaveFormat);
        AssertKey(69, Wav("song.wav").Between(0.1, 0.4));
    }

    [Theory]
    [InlineData("s16", 16, 44_100)]
    [InlineData("s24", 24, 96_000)]
    [InlineData("f32", 32, 22_050)]
    public void Format_and_rate_change_the_file_and_not_the_sound(string format, int bits, int rate)
    {
        Render(Song(), "--format", format, "--rate", $"{rate}").Succeeds();
        using var reader = new WaveFileReader(At("song.wav"));
        Assert.Equal((bits, rate), (reader.WaveFormat.BitsPerSample, reader.WaveFormat.SampleRate));
        Recording note = Wav("song.wav").Between(0.1, 0.4);
        AssertKey(69, note);
        Assert.Equal(Hear(Song()).Between(0.1, 0.4).RmsDecibels(), note.RmsDecibels(), 0.1);
    }

    [Fact]
    public void A_render_repeats_exactly_with_dither_and_the_full_sound()
    {
        string[] args = ["render", Song("00 B0 40 7F" + OneNote), "--soundfont", Font, "--format", "s16", "-o", "-"];
        Assert.Equal(Run(args).Succeeds().OutputBytes, Run(args).OutputBytes);
    }

    [Fact]
    public void A_note_starts_on_its_frame() =>
        Assert.InRange(Hear(Song("07 90 45 64 64 80 45 40"), "--format", "f32").OnsetFrame(), 7 * 240, (7 * 240) + 1);

    [Fact]
    public void Gain_is_in_decibels() =>
        Assert.Equal(-6.5, Hear(Song(), "--gain", "-6.5").PeakDecibels() - Hear(Song()).PeakDecibels(), 0.02);

    [Fact]
    public void Clipping_gets_a_warning() =>
        Assert.Contains("clipped", Assert.Single(Render(Song(), "--gain", "24").Succeeds().ErrorLines));

    [Theory]
    [InlineData("0", 24_000)]
    [InlineData("2.25", 132_000)]
    public void Tail_ends_the_file_exactly_that_long_after_the_song(string tail, int frames) =>
        Assert.Equal(frames, Hear(Song(), "--tail", tail).Frames);

    [Fact]
    public void A_note_and_pedals_that_are_never_released_lift_at_the_end_and_the_tail_rings_out()
    {
        string song = Song("00 B0 40 7F 00 90 45 64 00 B0 42 7F 64 B0 07 64");
        Recording audio = ReadWav(Run("render", song, "--soundfont", Font, "-o", "-").Succeeds().OutputBytes);
        Assert.InRange(audio.Seconds, 1, 15);
        Assert.InRange(audio.Between(0.6, 0.7).RmsDecibels(), -70, 0);
        Assert.InRange(audio.From(audio.Seconds - 0.02).PeakDecibels(), Loudness.SilenceDecibels, -80);
    }

    [Fact]
    public void An_existing_file_is_replaced_only_with_force()
    {
        Write("song.wav", [1, 2, 3]);
        Render(Song()).FailsWith(1, "song.wav", "--force");
        Assert.Equal([1, 2, 3], File.ReadAllBytes(At("song.wav")));
        Render(Song(), "--force").Succeeds();
        AssertKey(69, Wav("song.wav").Between(0.1, 0.4));
    }

    [Fact]
    public void A_folder_of_songs_renders_side_by_side_as_each_does_alone()
    {
        string[] songs =
            [Song(OneNote, "in/a.mid"), Song("00 90 3C 64 64 80 3C 40", "in/B.MID"), Song("00 99 26 64 20 89 26 40", "in/c.kar")];
        Write("in/notes.txt", [1]);
        Assert.Equal(3, Render(At("in"), "-o", At("out/new"), "--jobs", "3").Succeeds().OutputLines.Length);
        Assert.All(
            songs, song => Assert.True(Hear(song).IsIdenticalTo(Wav($"out/new/{Path.GetFileNameWithoutExtension(song)}.wav"))));
    }

    [Fact]
    public void One_bad_song_does_not_stop_the_others()
    {
        Outcome outcome = Render(Write("bad.mid", [1, 2, 3]), Song(), "--jobs", "1");
        Assert.Equal(1, outcome.ExitCode);
        Assert.Contains("bad.mid", Assert.Single(outcome.ErrorLines));
        Assert.Equal(["bad.mid", "song.mid", "song.wav"], Files);
    }

    [Fact]
    public void Quiet_prints_only_warnings()
    {
        Outcome outcome = Render(Write("song.mid", [.. Smf.Song(OneNote), 0]), "--quiet").Succeeds();
        Assert.Equal("", outcome.Output);
        Assert.StartsWith("warning: ", Assert.Single(outcome.ErrorLines));
    }

    [Fact]
    public void Midi_out_holds_replies_at_their_times_and_no_echo()
    {
        string song = Song($"{OneNote} 00 {Smf.Exclusive(RequestTuning)}");
        Render(song, "--load", Write("442.syx", Smf.Bytes(Tuning442)), "--midi-out", At("out.mid")).Succeeds();
        Assert.Equal([Tuning442], Messages("out.mid"));
        Assert.Equal(0.5, Midi.Files.MidiFileReader.Read(At("out.mid")).SecondsAt(0), 0.001);
    }

    [Fact]
    public void Load_applies_its_messages_before_the_song_and_set_has_the_last_word()
    {
        string load = Write("442.syx", Smf.Bytes(Tuning442));
        Assert.Equal(442, Hear(Song(), "--load", load).Between(0.1, 0.4).PitchHertz(), 0.1);
        Assert.Equal(430, Hear(Song(), "--set", "tuning=430", "--load", load).Between(0.1, 0.4).PitchHertz(), 0.1);
    }

    [Fact]
    public void A_loaded_message_that_the_model_ignores_gets_a_warning() =>
        Assert.Contains("442.syx", Assert.Single(
            Render(Song(), "--load", Write("442.syx", Smf.Bytes(Tuning442)), "--model", "cdp-s110").ErrorLines));

    [Fact]
    public void With_keyboard_the_notes_are_transposed_and_transmitted_but_not_without()
    {
        string[] panel = ["--set", "transpose=-2", "--set", "keyboard-channel=5"];
        AssertKey(69, Hear(Song(), panel).Between(0.1, 0.4));
        AssertKey(67, Hear(Song(), [.. panel, "--keyboard", "--midi-out", At("out.mid")]).Between(0.1, 0.4));
        Assert.Equal(["94 43 64", "84 43 40"], Messages("out.mid").Where(message => message[0] != 'B'));
    }

    [Fact]
    public void State_shows_each_part_and_the_DSP_lines_at_the_end_of_the_song()
    {
        Render(Song("00 B1 00 03 00 C1 00 64 C2 30"), "--model", "gp-300", "--set", "transpose=3", "--state", At("state.json"))
            .Succeeds();
        JsonNode state = Json("state.json");
        JsonArray parts = state["parts"]!.AsArray();
        string Part(int i) => string.Join(", ", "name tone bank program dspLines".Split(' ').Select(key => parts[i]![key]));

        Assert.Equal(("gp-300", 32, "+3"), ((string?)state["model"], parts.Count, (string?)state["parameters"]!["transpose"]));
        Assert.Equal("A01, Berlin Grand, 0, 0, 1", Part(0));
        Assert.Equal("B02, Hamburg Grand, 3, 0, 1", Part(17));
        Assert.Equal("B03, Strings 2, 0, 48, 0", Part(18));
    }

    [Fact]
    public void A_missing_preset_falls_back_with_one_warning_that_names_it()
    {
        string font = Write("piano.sf2", TestFonts.Create("Piano", programs: 1, hasKit: false));
        Outcome outcome = Run("render", Song("00 C0 38" + OneNote + OneNote), "--soundfont", font, "--dry", "-o", "-").Succeeds();
        Assert.Contains("Trumpet", Assert.Single(outcome.ErrorLines));
        AssertKey(69, ReadWav(outcome.OutputBytes).Between(0.1, 0.4));
    }

    [Fact]
    public void A_song_ten_times_as_long_allocates_no_more()
    {
        long Allocated(int seconds)
        {
            string[] args =
                ["render", Song($"00 90 45 64 {Smf.Quantity(seconds * 200)} 80 45 40"), "--soundfont", Font, "--dry", "-o", "-"];
            long before = GC.GetAllocatedBytesForCurrentThread();
            Run(args, Stream.Null, isTerminal: false).Succeeds();
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        long shortSong = Allocated(20);
        Assert.InRange(Allocated(200), 0, shortSong + 20_000);
    }
}
