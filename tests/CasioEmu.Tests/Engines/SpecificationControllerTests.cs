namespace CasioEmu.Tests.Engines;

/// <summary>The tests of S. Christian Collins's SoundFont Spec Test that need the instrument around the engine.</summary>
public sealed class SpecificationControllerTests
{
    private readonly SoundBank bank = SoundBank.Open(Needs.Corpus("soundfont-spec/sf_spec_test.sf2"));

    [Fact]
    public void A_font_with_modulators_gets_the_vector_engine_and_a_notice()
    {
        Assert.Equal(SoundEngine.Vector, bank.Engine);
        Assert.Contains("vector", Assert.Single(bank.Notices), StringComparison.Ordinal);
    }

    [Fact]
    public void Test_07_the_wheel_adds_50_cents_of_vibrato_once() =>
        Assert.Equal(100, SwingCents(Dry().Send("B0 01 7F 90 3E 7F").Wait(0.5).Listen(1), nearHertz: 740), 8.0);

    [Fact]
    public void Test_15_the_wheel_opens_the_filter_and_adds_no_vibrato()
    {
        Player player = Dry().Send("90 12 7F").Wait(0.2);
        Recording closed = player.Listen(0.5);
        Recording open = player.Send("B0 01 7F").Wait(0.2).Listen(0.5);
        double fundamental = closed.PitchHertz();

        Assert.InRange(open.BandDecibels(4000, 8000) - closed.BandDecibels(4000, 8000), 30, 60);

        // Vibrato would spread a high harmonic over its neighbours, far below the 1/n of a sawtooth.
        Assert.InRange(open.DecibelsAt(10 * fundamental) - open.DecibelsAt(fundamental), -23, -17);
    }

    [Theory]
    [InlineData(82, 0x5B)]
    [InlineData(86, 0x5D)]
    public void Tests_17_and_18_a_zones_send_acts_as_the_controller_does_and_adds_to_it(int dryKey, int controller)
    {
        double Effect(int step, int value)
        {
            // The sample is mono and centred, so only an effect makes the channels differ.
            Recording audio = new Player(bank, new() { Model = "cdp-s160" })
                .Send($"B0 5B 00 B0 {controller:X2} {value:X2} 90 {dryKey + step:X2} 7F").Listen(2);
            return audio.LeftOnly.Minus(audio.RightOnly).RmsDecibels();
        }

        double byController = Effect(step: 0, value: 127), byZone = Effect(step: 3, value: 0);

        // The two differ a little, as a zone's send leaves before the tone's equalizer.
        Assert.InRange(byController, -60, 0);
        Assert.Equal(byController, byZone, 4.0);
        Assert.Equal(byZone - 9.55, Effect(step: 1, value: 0), 1.0);
        Assert.Equal(byController - 9.6, Effect(step: 0, value: 42), 1.0);
        Assert.InRange(Effect(step: 3, value: 127), Math.Max(byController, byZone) + 3, 0);
    }

    [Theory]
    [InlineData("00 00", -200)]
    [InlineData("7F 7F", 200)]
    public void Test_20_the_wheel_bends_two_semitones_once(string position, double cents)
    {
        Player player = Dry().Send("90 5A 7F");
        double resting = player.Listen(0.3).PitchHertz();

        Assert.Equal(cents, Pitch.Cents(player.Send($"E0 {position}").Wait(0.05).Listen(0.3).PitchHertz(), resting), 1.0);
    }

    [Fact]
    public void Test_21_a_note_cuts_off_another_of_its_exclusive_class()
    {
        Player player = Dry().Send("90 13 7F");
        double noise = player.Listen(0.2).RmsDecibels();

        player.Send("90 14 7F").Wait(0.1).Send("80 14 40").Wait(0.2);

        Assert.InRange(player.Listen(0.2).RmsDecibels(), Loudness.SilenceDecibels, noise - 60);
    }

    [Theory]
    [InlineData(0x10, 41)]
    [InlineData(0x40, 44)]
    [InlineData(0x60, 46)]
    public void Test_22_the_pan_controller_matches_a_zones_pan(int value, int pannedKey)
    {
        Recording byController = Dry().Send($"C0 06 B0 0A {value:X2} 90 2C 7F").Listen(0.3);
        Recording byZone = Dry().Send($"C0 06 90 {pannedKey:X2} 7F").Listen(0.3);

        Assert.Equal(byZone.LeftOnly.RmsDecibels(), byController.LeftOnly.RmsDecibels(), 0.3);
        Assert.Equal(byZone.RightOnly.RmsDecibels(), byController.RightOnly.RmsDecibels(), 0.3);
    }

    private static double SwingCents(Recording audio, double nearHertz)
    {
        double[] pitches = [.. Enumerable.Range(0, 90)
            .Select(i => audio.Between(i * 0.01, (i * 0.01) + 0.025).PitchHertz(nearHertz, withinCents: 300))];
        return Pitch.Cents(pitches.Max(), pitches.Min());
    }

    private Player Dry() => new(bank, new() { Dry = true });
}
