using CasioEmu;
using Xunit;

public class MyMidiTests
{
    private static readonly SoundBank Bank = SoundBank.Open();

    [Fact]
    public void My_chord_suits_a_CDP_and_sounds()
    {
        var song = new Song([
            new TimedMessage(0.0, 0x90, 60, 100),
            new TimedMessage(0.0, 0x90, 64, 90),
            new TimedMessage(1.0, 0x80, 60, 64),
            new TimedMessage(1.0, 0x80, 64, 64),
        ]); // or Song.Open("mine.mid")
        var cdp = new InstrumentOptions { Model = "cdp-s110" };

        Assert.All(song.Explain(cdp), line => Assert.Null(line.IgnoredBecause));

        float[] stereo = song.Render(new Instrument(Bank, cdp));
        Assert.InRange(stereo.Max(), 0.01f, 1f);
    }
}
