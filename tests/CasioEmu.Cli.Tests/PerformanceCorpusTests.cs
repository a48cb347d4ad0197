using CasioEmu.Cli.Tests.Support;
using CasioEmu.Midi.Files;

namespace CasioEmu.Cli.Tests;

/// <summary>Whole performances and songs, with the default bank and the full sound.</summary>
public sealed class PerformanceCorpusTests : ProgramTest
{
    private const int SampleRate = 48_000;

    [Theory]
    [InlineData("piano/bach-prelude-846.mid")]
    [InlineData("piano/chopin-ballade-1.mid")]
    [InlineData("piano/liszt-sonata.mid", 24_000)] // Half an hour, so at half the cost.
    [InlineData("gm-songs/busy_schedule.mid")]
    [InlineData("gm-songs/keep_on_rolling.mid")]
    [InlineData("gm-songs/tttheme2.mid")]
    public void A_song_renders_without_clipping_or_a_stuck_note(string name, int rate = SampleRate)
    {
        string song = Needs.Corpus(name);
        LevelMeter meter = Measure(song, "--rate", $"{rate}", "--state", At("state.json"));
        Assert.InRange(((double)meter.Frames / rate) - MidiFileReader.Read(song).LengthSeconds, -0.001, 15);
        Assert.All(Json("state.json")["parts"]!.AsArray(), part => Assert.Empty(part!["keysDown"]!.AsArray()));
    }

    [Fact]
    public void The_demo_is_a_short_piece_at_a_good_level() =>
        Assert.InRange(Measure("--demo").Frames, 20 * SampleRate, 40 * SampleRate);

    [Fact]
    public void A_log_of_a_real_Casio_plays_every_note_with_its_fine_velocity()
    {
        string log = Needs.Corpus("casio/px-s1100-log.mid");
        string[] lines = Run("explain", log).Succeeds().OutputLines;
        Assert.Equal((87, 29), (lines.Length, lines.Count(line => line.Contains("14-bit"))));
        Assert.DoesNotContain(lines, line => line.Contains("ignored"));
        Assert.Single(lines, line => line.Contains("a later strike of the key sounds on"));

        // Velocity 49H comes at 14.591 s with a prefix of 01H, and at 15.507 s with 38H. The CDP family takes no prefix.
        double Difference(Recording audio) =>
            audio.Between(15.512, 15.56).PeakDecibels() - audio.Between(14.596, 14.644).PeakDecibels();
        Recording celviano = Hear(log);
        Assert.Equal(40 * Math.Log10((0x49 + (0x38 / 128.0)) / (0x49 + (1 / 128.0))), Difference(celviano), 0.03);
        Assert.Equal(0, Difference(Hear(log, "--model", "cdp-s160")), 0.01);
        AssertKey(0x1E, celviano.Between(3.14, 3.29), withinCents: 10);
        Assert.InRange(celviano.From(celviano.Seconds - 0.001).PeakDecibels(), Loudness.SilenceDecibels, -80);
    }

    private static LevelMeter Measure(params string[] args)
    {
        SharedCache.NeedConcert();
        var meter = new LevelMeter();
        Run(["render", .. args, "--format", "f32", "-o", "-"], meter, isTerminal: false).Succeeds();
        Assert.InRange(meter.Peak, 0.05, 1);
        Assert.InRange(meter.EndPeak, 0, 1e-4);
        return meter;
    }
}
