using CasioEmu.Midi.Bars;
using CasioEmu.Midi.Files;
using CasioEmu.Midi.Scores;
using static CasioEmu.TestKit.Staff;

namespace CasioEmu.Midi.Tests;

public sealed class BarTests
{
    [Fact]
    public void Without_a_signature_a_bar_has_four_beats() => Assert.Equal([0, 2, 4], Starts(Of("", beats: 12)));

    [Fact]
    public void Bars_follow_the_signatures_and_the_tempo()
    {
        BarMap map = Of(Time(3, 4) + Time(2, 4, afterBeats: 6) + Tempo(60, afterBeats: 2), beats: 12);
        Assert.Equal([0, 1.5, 3, 4, 6], Starts(map));
        Assert.Equal("123123121212", string.Concat(map.Beats.Select(beat => beat.Number)));
        Assert.Equal((1, 2, 4), (map.FirstNumber, map.BarAt(3), map.BarAt(99)));
    }

    [Fact]
    public void Six_eight_is_counted_in_two() =>
        Assert.Equal([0, 0.75, 1.5, 2.25], Of(Time(6, 8), beats: 6).Beats.Select(beat => beat.Seconds));

    [Fact]
    public void A_pickup_is_bar_0_and_holds_the_last_beats_of_a_bar()
    {
        BarMap map = Of(Time(1, 4) + Time(3, 4, afterBeats: 1), beats: 7);
        Assert.Equal([0, 0.5, 2], Starts(map));
        Assert.Equal((0, "3123123"), (map.FirstNumber, string.Concat(map.Beats.Select(beat => beat.Number))));
    }

    [Fact]
    public void A_bar_that_is_split_at_a_repeat_is_one_bar()
    {
        BarMap map = Of(Time(3, 4) + Time(2, 4, 3) + Time(1, 4, 2) + Time(3, 4, 1), beats: 9);
        Assert.Equal("123123123", string.Concat(map.Beats.Select(beat => beat.Number)));
    }

    [Theory]
    [InlineData("00 FF 58 00")]
    [InlineData("00 FF 58 04 00 02 18 08")]
    [InlineData("00 FF 58 04 03 7F 18 08")]
    public void A_damaged_signature_is_skipped(string events) => Assert.Equal([0, 2], Starts(Of(events, beats: 8)));

    [Fact]
    public void An_absurd_tempo_gives_a_bounded_number_of_beats() =>
        Assert.InRange(Of("00 FF 51 03 00 00 01" + Time(1, 128), beats: 2_000_000).Beats.Count, 1, 200_000);

    [Fact]
    public void A_file_timed_in_frames_is_ruled_but_has_no_beats_of_its_own()
    {
        byte[] file = [.. Smf.Header(0, 1, 0xE728), .. Smf.Track($"00 90 3C 40 {Smf.Quantity(3000)} 80 3C 40")];
        BarMap map = Score.Of(MidiFileReader.Read(file)).Bars;
        Assert.Equal([0, 2], Starts(map));
        Assert.False(map.IsFromFile);
    }

    private static BarMap Of(string conductor, int beats) =>
        Score.Of(MidiFileReader.Read(Smf.Song(conductor, Notes(0, (0, beats, 60))))).Bars;

    private static IEnumerable<double> Starts(BarMap map) => map.Bars.Select(bar => bar.Seconds);
}
