using CasioEmu.Cli.Tests.Support;

namespace CasioEmu.Cli.Tests;

/// <summary>What people type before they have read the manual.</summary>
public sealed class FirstCommandTests : ProgramTest
{
    [Fact]
    public void The_choices_are_heard_and_the_library_gives_the_same_file()
    {
        string song = Song($"00 B0 5B 00 00 C0 00 {OneNote}");
        Outcome outcome = Run(
            "render", song, "--soundfont", Font, "--tone", "vibraphone", "--hall", "berlin-hall", "--transpose", "-2", "--normalize",
            "--state", At("state.json")).Succeeds();
        var piano = new Instrument(SoundBank.Open(Font, cancellation: TestContext.Current.CancellationToken))
        {
            Choices = new() { Tone = "vibraphone", Hall = "berlin-hall", Transpose = -2 },
        };
        CasioEmu.Song.Open(song).RenderToFile(
            piano, At("library.wav"), new() { Normalize = true }, null, TestContext.Current.CancellationToken);

        Recording audio = Wav("song.wav");
        Assert.Equal("", outcome.Errors);
        AssertKey(67, audio.Between(0.1, 0.4));
        Assert.Equal(-1, audio.PeakDecibels(), 0.01);
        Assert.InRange(audio.Between(1, 1.2).RmsDecibels(), -60, -15);
        Assert.Equal("Vibraphone", (string?)Json("state.json")["parts"]![16]!["tone"]);
        Assert.Equal(File.ReadAllBytes(At("library.wav")), File.ReadAllBytes(At("song.wav")));
    }

    [Theory]
    [InlineData("--tone banjo", "vienna-grand"), InlineData("--hall cave", "berlin-hall"), InlineData("--transpose 30", "-24 to 24")]
    [InlineData("-o a.ogg", ".wav, .flac, .mp3, .opus"), InlineData("-o a.M4A", ".wav, .flac, .mp3, .opus")]
    [InlineData("-o a.mid", "--midi-out"), InlineData("-o a.flac --type mp3", "--type"), InlineData("-o a.flac --format f32", "s24")]
    public void A_wrong_choice_or_type_is_refused_with_the_right_ones(string options, string valid)
    {
        Render([Song(), .. options.Split(' ').Select(word => word.StartsWith("a.", StringComparison.Ordinal) ? At(word) : word)]).FailsWith(
            2, valid);
        Assert.Equal(["song.mid"], Files);
    }

    [Fact]
    public void A_folder_is_rendered_with_its_tree()
    {
        Array.ForEach(["in/a.mid", "in/bach/a.mid", "in/bach/book 1/b.MID", "in/.git/c.mid"], name => Song(name: name));
        if (!OperatingSystem.IsWindows())
        {
            Directory.CreateSymbolicLink(At("in/bach/up"), At("in"));
        }

        Assert.Equal("", Render(At("in"), "-o", At("out"), "--type", "flac").Succeeds().Errors);
        Assert.Equal(
            ["a.flac", "bach/a.flac", "bach/book 1/b.flac"],
            Directory.GetFiles(At("out"), "*", SearchOption.AllDirectories)
                .Select(file => Path.GetRelativePath(At("out"), file).Replace('\\', '/')).Order(StringComparer.Ordinal));
    }

    [Fact]
    public void A_song_comes_from_stdin()
    {
        Song();
        Bash("cat song.mid | render - -o a.wav").Succeeds();
        AssertKey(69, Wav("a.wav").Between(0.1, 0.4));
        Bash("render - < song.mid").FailsWith(2, "render - -o");
        Bash("echo text | render - -o b.wav").FailsWith(1, "stdin: Not a MIDI file");
    }

    [Theory]
    [InlineData("song.mid out.wav", "casioemu render song.mid -o out.wav")]
    [InlineData("sine.sf2 song.mid -o a.wav", "casioemu render song.mid --soundfont sine.sf2 -o a.wav")]
    [InlineData("sine.sf2 song.mid out.flac", "casioemu render song.mid --soundfont sine.sf2 -o out.flac")]
    [InlineData("song.mid song.mid -o a.mp3", "-o a/ --type mp3")]
    [InlineData("take.wav", "casioemu play take.wav")]
    public void Another_synthesizers_form_gets_the_right_command_and_makes_nothing(string typed, string meant)
    {
        Song();
        Bash($"casioemu render {typed}").FailsWith(2, meant);
        Assert.Equal(2, Directory.GetFileSystemEntries(Folder).Length);
    }

    [Theory]
    [InlineData("GP-510", "gp-510bp"), InlineData("CDP-S110BK", "cdp-s110"), InlineData("Casio AP-710", "ap-710")]
    [InlineData("celviano ap710 BK", "ap-710"), InlineData("GP-310WE", "gp-310")]
    public void A_model_is_understood_as_a_shop_prints_it(string typed, string model)
    {
        Render(Song(), "--model", typed, "--state", At("state.json")).Succeeds();
        Assert.Equal(model, (string?)Json("state.json")["model"]);
    }

    [Fact]
    public void A_banks_name_counts_in_any_case()
    {
        Run("render", Song(), "--soundfont", "Builtin", "--state", At("state.json")).Succeeds();
        Assert.Equal("builtin", (string?)Json("state.json")["soundfont"]);
    }

    [Theory, InlineData(@"Fl\374gel"), InlineData(@"\203s\203A\203m")]
    public void A_name_that_is_not_UTF8_gets_a_message_that_names_the_encoding(string bytes)
    {
        Song();

        // The script removes the file itself, since .NET cannot.
        Outcome With(string command) =>
            Bash($"mkdir in; name=in/$(printf '{bytes}').mid; cp song.mid \"$name\"; trap 'rm -r in' EXIT; {command}");
        With("render \"$name\" -o a.wav").FailsWith(1, "UTF-8", "Shift-JIS");
        With("render in -o out").FailsWith(1, "UTF-8", "Shift-JIS");
        With("render song.mid -o \"$name.wav\"").FailsWith(1, "UTF-8");
        With("render - -o a.wav < \"$name\"").Succeeds();
    }

    [Fact]
    public void A_first_start_says_so_in_one_line_in_a_log_unless_quiet()
    {
        Song();
        Write("font.sf3", Sf3.Of(Sf3.Sine));
        Outcome Start(string cache, string options) =>
            Bash($"CASIOEMU_CACHE={cache} casioemu render song.mid --force --soundfont font.sf3 {options}");
        Assert.StartsWith("Preparing the samples", Assert.Single(Start("one", "").Succeeds().ErrorLines));
        Assert.Equal("", Start("one", "").Succeeds().Errors);
        Assert.Equal("", Start("two", "--quiet").Succeeds().Errors);
    }

    [Fact]
    public void A_song_with_no_notes_or_a_long_silence_at_its_end_gets_a_warning()
    {
        Assert.Contains("no notes", Assert.Single(Render(Song("00 C0 00")).Succeeds().ErrorLines));
        Outcome outcome = Render(Song($"{OneNote} {Smf.Quantity(60_000)} B0 07 64", "long.mid"), "--rate", "16000").Succeeds();
        Assert.Contains("cut at", Assert.Single(outcome.ErrorLines));
        Assert.InRange(Wav("long.wav").Seconds, 30.5, 31.5);
    }

    [Fact]
    public void Play_warns_of_the_same_and_does_not_sit_out_five_minutes_of_silence()
    {
        Outcome Play(string name) => Bash($"timeout 60 casioemu play {name} --audio null --soundfont builtin --dry").Succeeds();
        Song("00 C0 00", "empty.mid");
        Song($"{OneNote} {Smf.Quantity(60_000)} B0 07 64", "long.mid");

        Assert.Single(Play("empty.mid").ErrorLines, line => line.Contains("no notes", StringComparison.Ordinal));
        Assert.Single(Play("long.mid").ErrorLines, line => line.Contains("left out", StringComparison.Ordinal));
    }
}
