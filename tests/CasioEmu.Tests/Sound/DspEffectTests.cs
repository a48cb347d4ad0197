namespace CasioEmu.Tests.Sound;

public sealed class DspEffectTests
{
    // Four more parts select a grand piano and play it at no volume, which takes all four lines for good.
    private static readonly byte[] TakeAllLines =
        [.. Enumerable.Range(1, 4).SelectMany(part => new[] { 0xC0 + part, 0, 0xB0 + part, 7, 0, 0x90 + part, 30, 1 }).Select(value => (byte)value)];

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
