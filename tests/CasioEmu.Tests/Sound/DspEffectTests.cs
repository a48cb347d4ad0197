namespace CasioEmu.Tests.Sound;

public sealed class DspEffectTests
{
    // Four more parts select a grand piano, which takes all four lines.
    private static readonly byte[] TakeAllLines = [0xC1, 0, 0xC2, 0, 0xC3, 0, 0xC4, 0];

    [Theory]
    [InlineData("Berlin Grand", 0, 0)]
    [InlineData("60's Piano", 2, 4)]
    [InlineData("Vibraphone", 0, 11)]
    [InlineData("Jazz Organ", 0, 17)]
    [InlineData("Electric Organ 2", 1, 16)]
    public void Losing_a_line_is_audible_and_makes_no_click(string tone, byte bank, byte program)
    {
        Recording Phrase(byte[] atStart, byte[] midway)
        {
            Player piano = Studio.Open(new(), "hall=off", "damper-noise=off");
            piano.Instrument.Send([0xB0, 0, bank, 0xC0, program, 0xB0, 64, 127, .. atStart]);
            Assert.Equal(tone, piano.Part("B01").Tone);
            return piano.Play(0.6007, 0x90, 60, 90, 0x80, 60, 64).Then(piano.Play(0.8, midway));
        }

        Recording kept = Phrase([], []), lost = Phrase([], TakeAllLines), never = Phrase(TakeAllLines, []);
        double level = kept.From(0.9).RmsDecibels();

        Assert.InRange(lost.Minus(kept).From(0.9).RmsDecibels() - level, -25, 10);
        Assert.InRange(lost.Minus(never).From(0.9).RmsDecibels() - level, -300, -60);
        Assert.Empty(lost.Minus(never).From(0.3).ClickSeconds(floorDecibels: -90));
    }
}
