using CasioEmu.Cli.Tests.Support;

namespace CasioEmu.Cli.Tests;

/// <summary>Each mistake gets one clear line and the right exit code, and leaves no file behind.</summary>
public sealed class BadInputTests : ProgramTest
{
    private const string Hostile = "\e[31m\a[red]x[/";

    [Theory]
    [InlineData("--set hall-simulator=berlim-hall", "berlin-hall, french-cathedral")]
    [InlineData("--set tunning=442", "tuning, stretch-tune")]
    [InlineData("--set tuning=442,5", "415.5 to 465.9")]
    [InlineData("--set tuning", "NAME=VALUE")]
    [InlineData("--set lid-simulator=closed --model cdp-s110", "cdp-s110")]
    [InlineData("--model gp-9000", "gp-510bp, gp-500bp")]
    [InlineData("--format mp3", "s24, s16 or f32")]
    [InlineData("--engine turbo", "auto, melty, vector")]
    [InlineData("--rate 1000", "16000")]
    [InlineData("--rate 44100.5", "--rate")]
    [InlineData("--gain NaN", "--gain")]
    [InlineData("--tail -1", "--tail")]
    [InlineData("--tail 1,5", "--tail")]
    [InlineData("--tail", "--tail")]
    [InlineData("--jobs 0", "--jobs")]
    [InlineData("--device-id 128", "--device-id")]
    [InlineData("--forse", "Unknown option '--forse'")]
    [InlineData("--demo", "not both")]
    public void A_wrong_command_line_lists_what_is_valid(string options, string phrase)
    {
        Render([Song(), .. options.Split(' ')]).FailsWith(2, phrase);
        Assert.Equal(["song.mid"], Files);
    }

    [Theory]
    [InlineData("rendre", "render")]
    [InlineData("render", "--demo")]
    [InlineData("explain", "explain --help")]
    [InlineData("sysex", "sysex --help")]
    [InlineData("models extra", "extra")]
    public void An_unknown_or_incomplete_command_says_what_is_missing(string line, string phrase) =>
        Run(line.Split(' ')).FailsWith(2, phrase);

    [Fact]
    public void No_output_may_destroy_an_input_or_another_output()
    {
        Render(Song(), "-o", Song(), "--force").FailsWith(2, "names an audio file");
        Render(Song(), "--state", Song(), "--force").FailsWith(2, "is an input");
        Render(Song(), "--midi-out", Song(), "--force").FailsWith(2, "is an input");
        Render(Song(), Song(name: "b/song.mid"), "-o", At("out")).FailsWith(2, "both be written");
        Render(Song(), Song(name: "b/song.mid"), "-o", "-").FailsWith(2, "one song");
        Assert.Equal(Smf.Song(OneNote), File.ReadAllBytes(At("song.mid")));
        Assert.Equal(2, Files.Length);
    }

    [Fact]
    public void A_song_that_is_missing_not_MIDI_or_too_long_is_refused()
    {
        Render(At("missing.mid")).FailsWith(1, "missing.mid", "No such file");
        Render(Folder).FailsWith(1, "holds no");
        Render(Write("song.mid", "Dear diary"u8.ToArray())).FailsWith(1, "song.mid", "Not a MIDI file");
        Render(Song($"{Smf.Quantity(7 * 3600 * 200)} C0 01")).FailsWith(1, "6 hours");
        using (FileStream file = File.OpenWrite(Song()))
        {
            file.SetLength(65 << 20);
        }

        Render(At("song.mid")).FailsWith(1, "64 MB");
        Assert.Equal(["song.mid"], Files);
    }

    [Fact]
    public void A_SysEx_over_64_KB_is_discarded_and_the_song_plays()
    {
        Outcome outcome = Render(Song($"00 {Smf.Exclusive($"F0{new string('0', 140_000)}F7")} {OneNote}")).Succeeds();
        Assert.Contains("64 KB", Assert.Single(outcome.ErrorLines));
        AssertKey(69, Wav("song.wav").Between(0.1, 0.4));
    }

    [Fact]
    public void A_SoundFont_or_syx_file_that_is_missing_or_broken_is_refused()
    {
        Run("render", Song(), "--soundfont", At("missing.sf2")).FailsWith(1, "missing.sf2");
        Run("render", Song(), "--soundfont", Song()).FailsWith(1, "song.mid", "SoundFont");
        Run("render", Song(), "--soundfont", Write("cut.sf2", TestFonts.Sine[..500])).FailsWith(1, "cut.sf2");
        Render(Song(), "--load", At("missing.syx")).FailsWith(1, "missing.syx");
        Render(Song(), "--load", Font).FailsWith(1, "sine.sf2");
        Assert.Equal(["cut.sf2", "song.mid"], Files);
    }

    [Theory]
    [InlineData("-o")]
    [InlineData("--state")]
    [InlineData("--midi-out")]
    public void An_output_that_cannot_be_written_leaves_none_of_the_others(string option)
    {
        Render(Song(), option, At("no such folder/out")).FailsWith(1, "no such folder");
        Assert.Equal(["song.mid"], Files);
    }

    [Fact]
    public void Escapes_and_markup_in_a_title_a_file_name_or_a_preset_name_stay_text()
    {
        string font = Write("font.sf2", TestFonts.Create(Hostile, programs: 1, hasKit: false));
        string song = Write("[bold]x[.mid", [.. Smf.Song($"{Smf.TrackName(Hostile)} 00 C0 38 {OneNote}"), 0]);
        foreach (bool isTerminal in new[] { false, true })
        {
            Outcome outcome = Run(["render", song, "--soundfont", font, "--force"], null, isTerminal).Succeeds();
            Assert.Contains("?[31m?[red]x[/", outcome.Output);
            Assert.Contains("[red]x[/", outcome.Errors);
            Assert.DoesNotContain("\e[31m", outcome.Errors, StringComparison.Ordinal);
            Assert.DoesNotContain('\a', outcome.Errors);
        }

        Assert.DoesNotContain('\e', Run("explain", song).Succeeds().Output);
        Assert.DoesNotContain('\e', Render(At(Hostile)).Errors);
    }
}
