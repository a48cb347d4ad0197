using static CasioEmu.Tests.Performance.Operating;

namespace CasioEmu.Tests.Performance;

public class MetronomeTests
{
    // The test kit plays its keys an octave up.
    private const int Click = 33 + 12, Bell = 34 + 12;

    [Theory]
    [InlineData(20)]
    [InlineData(97)]
    public void Beats_fall_on_their_frames_without_drift(int tempo)
    {
        Player piano = Piano().Set("tempo", $"{tempo}").Set("metronome", "on");
        double beatFrames = 60.0 * 48000 / tempo;
        for (int beat = 0; beat < 12; beat++)
        {
            long start = piano.Instrument.Frame;
            int onset = piano.ListenFrames((int)(((beat + 1) * beatFrames) - start - 100)).OnsetFrame();
            Assert.Equal(Math.Round(beat * beatFrames), start + onset);
        }
    }

    [Fact]
    public void The_fastest_tempo_gives_255_beats_a_minute() =>
        Assert.Equal(255, Piano().Set("tempo", "255").Set("metronome", "on").Wait(59.9).Look().Metronome.ClickCount);

    [Theory]
    [InlineData(0, "----------")]
    [InlineData(1, "bbbbbbbbbb")]
    [InlineData(3, "b--b--b--b")]
    [InlineData(9, "b--------b")]
    public void A_bell_marks_the_first_beat_of_each_bar(int beats, string pattern)
    {
        Player piano = Piano().Set("beat", $"{beats}").Set("metronome", "on");
        char Heard() => Math.Round(69 + (Pitch.Cents(piano.Listen(0.5).Between(0, 0.2).PitchHertz(), 440) / 100)) switch { Bell => 'b', Click => '-', _ => '?' };
        Assert.Equal(pattern, string.Concat(pattern.Select(_ => Heard())));
    }

    [Fact]
    public void It_plays_on_A08_at_its_own_volume_and_stops_when_switched_off()
    {
        Player piano = Piano().Set("metronome", "on");
        double loud = piano.Listen(0.5).PeakDecibels();
        Assert.Equal(1, piano.Look().Parts[7].StrikeCount);
        Assert.Equal(40 * Math.Log10(0.5), piano.Set("metronome-volume", "50").Wait(0.5).Listen(0.5).PeakDecibels() - loud, 0.2);
        Assert.True(piano.Set("metronome", "off").Listen(1).IsQuiet());
        Assert.Empty(piano.TakeTransmitted());
    }
}
