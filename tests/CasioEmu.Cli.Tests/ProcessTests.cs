using CasioEmu.Cli.Tests.Support;

namespace CasioEmu.Cli.Tests;

/// <summary>The real program among pipes, signals, locales and disks that fail.</summary>
public sealed class ProcessTests : ProgramTest
{
    private string LongSong() => Song($"00 90 45 64 {Smf.Quantity(5 * 3600 * 200)} 80 45 40");

    [Theory]
    [InlineData("INT", 130)]
    [InlineData("TERM", 143)]
    public void A_signal_leaves_the_old_file_and_nothing_half_written(string signal, int exitCode)
    {
        LongSong();
        Write("song.wav", [1, 2, 3]);

        // A shell starts a background job with SIGINT ignored, as may the test runner.
        Outcome outcome = Bash($"""
            env --default-signal=INT casioemu render song.mid --soundfont sine.sf2 --force --state state.json &
            until [ -n "$(find . -name '*.part' -size +100k)" ] || ! kill -0 $!; do sleep 0.02; done
            kill -{signal} $!; wait $!
            """);
        Assert.Equal(exitCode, outcome.ExitCode);
        Assert.Equal(["song.mid", "song.wav"], Files);
        Assert.Equal([1, 2, 3], File.ReadAllBytes(At("song.wav")));
    }

    [Fact]
    public void Audio_through_a_pipe_or_a_redirection_is_the_same_as_in_a_file()
    {
        Song();
        Outcome piped = Bash("render <(cat song.mid) --tail 1 -o -").Succeeds();
        Bash("render song.mid -o - > redirected.wav").Succeeds();
        Assert.Equal("", piped.Errors);
        Assert.True(ReadWav(piped.OutputBytes).IsIdenticalTo(Hear(Song(), "--tail", "1")));
        Assert.True(Wav("redirected.wav").IsIdenticalTo(Hear(Song())));
    }

    [Fact]
    public void A_closed_pipe_stops_a_render_with_an_error_and_a_listing_quietly()
    {
        LongSong();
        Bash("render song.mid -o - | head -c 1000 > /dev/null").FailsWith(1, "closed the pipe");
        Song(string.Concat(Enumerable.Repeat(OneNote, 5000)));
        Assert.Equal("", Bash("casioemu explain song.mid | head -n 1").Succeeds().Errors);
    }

    [Fact]
    public void A_full_disk_is_named_and_leaves_no_file()
    {
        Song();
        Bash("render song.mid -o /dev/full").FailsWith(1, "/dev/full");
        Bash("render song.mid -o - > /dev/full").FailsWith(1, "No space left");
        Bash("casioemu params > /dev/full").FailsWith(1, "No space left");

        // A limit on file size fails a real file part of the way through. The runtime's own code mapping must stay under it.
        Bash("ulimit -f 64; DOTNET_EnableWriteXorExecute=0 render song.mid").FailsWith(1, "song.wav");
        Assert.Equal(["song.mid"], Files);
    }

    [Fact]
    public void A_read_only_cache_folder_costs_only_a_warning()
    {
        Song();
        Write("font.sf3", Sf3.Of(Sf3.Sine));

        // Not even root can write to /proc.
        Outcome outcome = Bash("CASIOEMU_CACHE=/proc casioemu render song.mid --soundfont font.sf3 --dry").Succeeds();
        Assert.Contains(
            "could not be cached", Assert.Single(outcome.ErrorLines, line => line.StartsWith("warning", StringComparison.Ordinal)));
        Assert.Equal(441, Wav("song.wav").Between(0.1, 0.4).PitchHertz(), 0.5);
    }

    [Fact]
    public void Without_the_concert_samples_builtin_plays_and_one_line_says_how_to_get_them()
    {
        Song();
        Assert.Contains("npm", Assert.Single(Bash("CASIOEMU_SAMPLES=$PWD casioemu render song.mid").Succeeds().ErrorLines));
        Assert.Equal(440, Wav("song.wav").Between(0.1, 0.4).PitchHertz(440), 1.0);
    }

    [Fact]
    public void An_endless_input_is_refused_at_64_MB() => Bash("render /dev/zero -o out.wav").FailsWith(1, "64 MB");

    [Fact]
    public void Paths_with_spaces_and_other_alphabets_and_numbers_work_in_any_locale()
    {
        Song(name: "@Für Elise 曲/été 1.MID");
        const string Command =
            "render '@Für Elise 曲/été 1.MID' --force --set tuning=442.5 --gain -1.5 --tail 0.25 --state - | md5sum";
        string[] sums =
            Bash($"for l in C de_DE.UTF-8 tr_TR.UTF-8 ar_SA.UTF-8; do LC_ALL=$l; (export LC_ALL; {Command}); done 2> /dev/null")
            .Succeeds().OutputLines;
        Assert.Equal(Enumerable.Repeat(sums[0], 4), sums);
        Recording audio = Wav("@Für Elise 曲/été 1.wav");
        Assert.Equal(0.75, audio.Seconds);
        Assert.Equal(442.5, audio.Between(0.1, 0.4).PitchHertz(), 0.1);
    }

    [Fact]
    public void A_terminal_shows_progress()
    {
        Needs.Program("script");
        Song(name: "[red].mid");
        string screen = Bash(
            "TERM=xterm script -qec 'stty cols 80 rows 24; casioemu render *.mid --soundfont sine.sf2 --tail 1500' /dev/null")
            .Succeeds().Output;
        Assert.Matches(@"\[red\]\.mid.*\d+%", screen);
    }
}
