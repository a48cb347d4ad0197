using CasioEmu.Cli.Tests.Support;

namespace CasioEmu.Cli.Tests;

/// <summary>WAV, FLAC, MP3 and Opus from the command line, as other programs hear them.</summary>
public sealed class FormatTests : ProgramTest
{
    public static TheoryData<string> Types { get; } = ["wav", "flac", "mp3", "opus"];

    public static TheoryData<string> CompressedTypes { get; } = ["flac", "mp3", "opus"];

    [Theory]
    [InlineData("a.WAV", "pcm_s24le", 44_100)]
    [InlineData("a.Flac", "flac", 44_100)]
    [InlineData("a.MP3", "mp3", 44_100)]
    [InlineData("a.opus", "opus", 48_000)]
    public void The_extension_chooses_the_format_and_the_song_keeps_its_length_pitch_and_level(
        string name, string codec, int fileRate)
    {
        string[] options = ["--rate", "44100", "--tail", "0.5"];
        Render([Song(), "-o", At(name), .. options]).Succeeds();

        Assert.Equal(codec, ReferenceCodecs.Probe(At(name), "codec_name"));
        Recording audio = Decoded(name, fileRate);
        Assert.Equal(fileRate, audio.Frames);
        AssertKey(69, audio.Between(0.1, 0.4));
        Assert.Equal(Hear(Song(), options).Between(0.1, 0.4).RmsDecibels(), audio.Between(0.1, 0.4).RmsDecibels(), 0.1);
    }

    [Theory]
    [InlineData("s16")]
    [InlineData("s24")]
    public void A_real_song_in_FLAC_has_the_very_samples_of_its_WAV(string format)
    {
        string song = Needs.Corpus("scores/bach-fugue-846.mid");
        foreach (string name in new[] { "a.wav", "a.flac" })
        {
            Run("render", song, "-o", At(name), "--soundfont", Font, "--format", format, "--normalize").Succeeds();
        }

        ReferenceCodecs.Run("flac", "--test", "--silent", "--warnings-as-errors", At("a.flac"));
        Recording audio = Decoded("a.flac");
        Assert.True(audio.IsIdenticalTo(Wav("a.wav")));
        Assert.Equal($"{audio.Frames}", ReferenceCodecs.Probe(At("a.flac"), "duration_ts"));
        Assert.Equal(-1, audio.PeakDecibels(), 0.001);
    }

    [Theory]
    [MemberData(nameof(Types))]
    public void Normalizing_brings_a_quiet_or_a_clipping_song_to_minus_1_dBFS(string type)
    {
        foreach (string gain in new[] { "-60", "40" })
        {
            Outcome outcome = Render(Song(), "--type", type, "--gain", gain, "--normalize", "--force").Succeeds();
            Assert.DoesNotContain("clipped", outcome.Errors);
            Assert.Equal(-1, Decoded($"song.{type}").PeakDecibels(), type is "wav" or "flac" ? 0.001 : 0.6);
        }
    }

    [Theory]
    [MemberData(nameof(Types))]
    public void Clipping_gets_a_warning(string type) =>
        Assert.Contains("samples are clipped", Render(Song(), "--type", type, "--gain", "40").Succeeds().Errors);

    [Theory]
    [MemberData(nameof(CompressedTypes))]
    public void A_pipe_gets_the_bytes_of_the_file(string type)
    {
        Render(Song(), "--type", type).Succeeds();
        Outcome piped = Bash($"render song.mid --type {type} -o - | cat").Succeeds();
        Assert.Equal(File.ReadAllBytes(At($"song.{type}")), piped.OutputBytes);
        Assert.Equal("", piped.Errors);
    }

    [Theory]
    [MemberData(nameof(CompressedTypes))]
    public void A_folder_is_rendered_side_by_side_to_the_type_asked_for(string type)
    {
        Song(name: "in/a.mid");
        Song("00 90 51 64 64 80 51 40", "in/more/b.mid");
        Render(At("in"), "-o", At("out"), "--type", type, "--jobs", "2").Succeeds();

        AssertKey(69, Decoded($"out/a.{type}").Between(0.1, 0.4));
        AssertKey(81, Decoded($"out/more/b.{type}").Between(0.1, 0.4));
    }

    [Theory]
    [MemberData(nameof(CompressedTypes))]
    public void A_full_disk_or_a_closed_pipe_is_named_and_leaves_no_file(string type)
    {
        // Long enough to overflow a pipe's buffer in any format.
        Song($"00 90 45 64 {Smf.Quantity(10 * 200)} 80 45 40");
        Bash($"render song.mid --type {type} -o - | head -c 100 > /dev/null").FailsWith(1, "closed the pipe");
        Bash($"ulimit -f 32; DOTNET_EnableWriteXorExecute=0 render song.mid --type {type}").FailsWith(1, $"song.{type}");
        Render(At("song.mid"), "--type", type, "-o", "/dev/full").FailsWith(1, "/dev/full", "the disk is full");
        Assert.Equal(["song.mid"], Files);
    }

    [Theory]
    [InlineData("--normalize -o a.wav")]
    [InlineData("--type flac -o -")]
    public void Audio_with_nowhere_to_wait_names_the_folder_and_how_to_choose_another(string options)
    {
        Song();
        Bash($"TMPDIR=$PWD/gone render song.mid {options}").FailsWith(1, "error: Cannot write a temporary file", "gone", "TMPDIR");
        Assert.Equal(["song.mid"], Files);
    }

    [Theory]
    [InlineData("flac", "--normalize")]
    [InlineData("mp3", "")]
    [InlineData("opus", "")]
    public void Ctrl_C_leaves_the_old_file_and_no_temporary_one(string type, string options)
    {
        Song($"00 90 45 64 {Smf.Quantity(5 * 3600 * 200)} 80 45 40");
        Write($"song.{type}", [1, 2, 3]);

        // It waits until some file that the program has open in this folder is well under way.
        Outcome outcome = Bash($"""
            TMPDIR=$PWD env --default-signal=INT casioemu render song.mid --soundfont sine.sf2 --force --type {type} {options} &
            until [ -n "$(find -L /proc/$!/fd -maxdepth 1 -type f -size +50k -newer song.{type} 2> /dev/null)" ] \
                && [ -n "$(find . -name '*.part')" ] || ! kill -0 $!; do sleep 0.02; done
            kill -INT $!; wait $!
            """);
        Assert.Equal(130, outcome.ExitCode);
        Assert.Equal(new[] { "song.mid", $"song.{type}" }.Order(), Files);
        Assert.Equal([1, 2, 3], File.ReadAllBytes(At($"song.{type}")));
    }

    [Theory]
    [InlineData("a.ogg", "", ".wav, .flac, .mp3, .opus")]
    [InlineData("a.M4A", "", ".wav, .flac, .mp3, .opus")]
    [InlineData("a.wav", "--type mp3", "--type asks for MP3")]
    [InlineData("a.flac", "--format f32", "no floats")]
    [InlineData("a", "--format MP3", "--type mp3")]
    public void A_format_that_cannot_be_had_is_refused_and_nothing_is_made(string name, string options, string phrase)
    {
        Render([Song(), "-o", At(name), .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries)]).FailsWith(2, phrase);
        Assert.Equal(["song.mid"], Files);
    }

    [Fact]
    public void An_extension_or_a_sample_format_that_means_nothing_gets_a_warning()
    {
        Assert.Contains("will be a WAV", Render(Song(), "-o", At("a.flc"), "--quiet").Succeeds().Errors);
        AssertKey(69, Wav("a.flc").Between(0.1, 0.4));
        Assert.Contains("--format", Render(Song(), "-o", At("a.mp3"), "--format", "s16", "--quiet").Succeeds().Errors);
        Assert.Equal("", Render(Song(), "-o", At("a.tmp"), "--type", "flac", "--quiet").Succeeds().Errors);
        Assert.Equal("", Render(Song(), "-o", At("op.10"), "--quiet").Succeeds().Errors);
    }

    [Theory]
    [MemberData(nameof(CompressedTypes))]
    public void Play_plays_what_render_wrote_even_cut_short(string type)
    {
        Render(Song($"00 90 51 64 {Smf.Quantity(3 * 200)} 80 51 40"), "--type", type, "--tail", "0").Succeeds();
        string path = Write($"cut.{type}", File.ReadAllBytes(At($"song.{type}"))[..^1000]);
        using var sandbox = new Sandbox();
        PulseRecorder speakers = new PulseServer(sandbox, sampleRate: 44_100).Record();

        RunningProgram play = sandbox.Start(Launcher, "play", path, "--buffer", "4096", "--soundfont", Font);

        Assert.True(play.WaitForExit() == 0, play.Errors);
        Assert.Contains("cut short", play.Errors);
        Assert.Equal(0, Pitch.Cents(speakers.WaitForPitchHertz(), 880), 5.0);
    }

    [Fact]
    public void Play_names_audio_that_it_cannot_open_before_it_looks_for_a_device()
    {
        using var sandbox = new Sandbox();
        RunningProgram play = sandbox.Start(Launcher, "play", Write("a.mp3", [0, 0, 0, 32, .. "ftypM4A "u8]));
        new Outcome(play.WaitForExit(), play.OutputBytes, play.Errors).FailsWith(1, "a.mp3", "M4A", "Convert it");
    }

    private Recording Decoded(string name, int rate = 48_000) =>
        Recording.FromInterleaved(ReferenceCodecs.Decode(At(name)), rate);
}
