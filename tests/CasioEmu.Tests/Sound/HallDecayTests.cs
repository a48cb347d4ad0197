namespace CasioEmu.Tests.Sound;

public sealed class HallDecayTests
{
    // Each range is what acousticians give for that kind of building. The wire values are from the Reverb Type tables.
    [Theory]
    [InlineData("gp-510bp", "Room", 0x1A, 0.4, 0.6)]
    [InlineData("gp-510bp", "Salon", 0x1B, 0.75, 1.1)]
    [InlineData("gp-510bp", "N.Y.Club", 0x10, 0.55, 0.85)]
    [InlineData("gp-510bp", "Scoring Stage", 0x11, 1.05, 1.45)]
    [InlineData("gp-510bp", "Dutch Church", 0x12, 2.7, 3.8)]
    [InlineData("gp-510bp", "Standard Hall", 0x13, 1.5, 2)]
    [InlineData("gp-510bp", "Opera Hall", 0x14, 1.2, 1.6)]
    [InlineData("gp-510bp", "Viennese Hall", 0x15, 1.9, 2.5)]
    [InlineData("gp-510bp", "L.A.Hall", 0x16, 1.6, 2.1)]
    [InlineData("gp-510bp", "Berlin Hall", 0x17, 1.8, 2.3)]
    [InlineData("gp-510bp", "French Cathedral", 0x18, 5, 8)]
    [InlineData("gp-510bp", "British Stadium", 0x19, 3.2, 5)]
    [InlineData("cdp-s160", "Reverb 1", 0x04, 0.45, 0.75)]
    [InlineData("cdp-s160", "Reverb 2", 0x06, 0.9, 1.3)]
    [InlineData("cdp-s160", "Reverb 3", 0x08, 2.1, 2.7)]
    [InlineData("cdp-s160", "Virtual Hall", 0x0B, 2.7, 3.4)]
    public void A_hall_rings_as_long_as_its_kind_of_building(
        string model, string hall, byte wire, double fromSeconds, double toSeconds)
    {
        Player piano = Studio.Open(new() { Model = model, SampleRate = 24000 });
        piano.Instrument.Send([0xF0, 0x7F, 0x7F, 0x04, 0x05, 0x01, 0x01, 0x01, 0x01, 0x01, 0x00, wire, 0xF7, 0xB0, 91, 127]);
        piano.Play(0.3, [.. Enumerable.Range(48, 24).SelectMany(key => new byte[] { 0x90, (byte)key, 70 })]);
        double decay = piano.Play(toSeconds + 0.3, 0xB0, 120, 0).From(0.3).DecaySeconds();

        Assert.True(decay > fromSeconds && decay < toSeconds, $"{hall} takes {decay:F2} s.");
    }
}
