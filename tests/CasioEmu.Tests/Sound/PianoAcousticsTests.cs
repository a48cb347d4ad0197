namespace CasioEmu.Tests.Sound;

public sealed class PianoAcousticsTests
{
    private const byte C3 = 48, C4 = 60, C5 = 72, F5 = 77;

    private static readonly string[] AllOff =
    [
        "hall=off", "stretch-tune=off", "damper-resonance=off",
        "string-resonance=off", "open-string-resonance=off", "aliquot-resonance=off",
        "damper-noise=off", "pedal-action-noise=off", "key-on-action-noise=off", "key-off-action-noise=off",
    ];

    [Theory]
    [InlineData(440)]
    [InlineData(430)]
    public void A_silently_held_C3_rings_at_the_pitch_of_a_staccato_C4_until_its_key_lifts(int tuning)
    {
        Player piano = Studio.Open(new(), "hall=off", $"tuning={tuning}");
        piano.Play(0.2, 0x90, C3, 1);
        Recording note = piano.Play(0.12, 0x90, C4, 110);
        Recording ring = piano.Play(1.2, 0x80, C4, 64).From(0.7);
        Recording after = piano.Play(0.8, 0x80, C3, 64).From(0.5);

        Assert.Equal(0, Pitch.Cents(ring.PitchHertz(), Pitch.OfKey(C4) * tuning / 440), 4.0);
        Assert.InRange(ring.RmsDecibels() - note.RmsDecibels(), -45, -22);
        Assert.True(after.RmsDecibels() < ring.RmsDecibels() - 30);
    }

    [Fact]
    public void The_sostenuto_pedal_keeps_a_string_free_to_answer()
    {
        Recording ring = Resonance("string-resonance", C4, 0x90, C3, 1, 0xB0, 66, 127, 0x80, C3, 64);

        Assert.Equal(0, Pitch.Cents(ring.PitchHertz(), Pitch.OfKey(C4)), 4.0);
    }

    [Fact]
    public void Under_the_damper_pedal_the_other_strings_ring_at_the_pitch_of_the_note()
    {
        Recording ring = Resonance("damper-resonance", C4, 0xB0, 64, 127);

        Assert.Equal(0, Pitch.Cents(ring.PitchHertz(), Pitch.OfKey(C4)), 4.0);
        Assert.InRange(ring.RmsDecibels(), -65, -35);
        Assert.Equal(-1, Resonance("damper-resonance", C4).OnsetFrame());
    }

    [Theory]
    [InlineData("open-string-resonance", F5, F5 + 12)]
    [InlineData("aliquot-resonance", C5, C5 + 24)]
    public void Undamped_wire_in_the_treble_rings_at_an_overtone_of_the_note(string name, byte key, int overtone)
    {
        Recording ring = Resonance(name, key);

        Assert.Equal(0, Pitch.Cents(ring.PitchHertz(nearHertz: Pitch.OfKey(overtone)), Pitch.OfKey(overtone)), 15.0);
        Assert.InRange(ring.BandShare(1350, 4500), 0.95, 1);
        Assert.InRange(ring.RmsDecibels(), -90, -50);
    }

    [Fact]
    public void The_top_strings_ring_on_after_their_keys_lift()
    {
        static double Loss(byte key)
        {
            Player piano = Studio.Open(new(), AllOff);
            return piano.Play(0.1, 0x90, key, 100).RmsDecibels() - piano.Play(0.5, 0x80, key, 64).From(0.4).RmsDecibels();
        }

        Assert.True(Loss(88) > Loss(89) + 30);
    }

    [Theory]
    [InlineData("damper-resonance")]
    [InlineData("string-resonance")]
    [InlineData("open-string-resonance")]
    [InlineData("aliquot-resonance")]
    [InlineData("damper-noise")]
    [InlineData("pedal-action-noise")]
    [InlineData("key-on-action-noise")]
    [InlineData("key-off-action-noise")]
    public void Types_1_to_10_are_rising_levels_and_Default_is_about_Type_5(string name)
    {
        Recording Phrase(string value)
        {
            Player piano = Studio.Open(new() { SampleRate = 16000 }, [.. AllOff, $"{name}={value}"]);
            return piano.Play(0.1, 0xB0, 64, 127, 0x90, C3, 40, 0x90, C5, 100).Then(piano.Play(0.2, 0x80, C5, 64));
        }

        Recording plain = Phrase("off");
        double[] levels = [.. Enumerable.Range(1, 10).Select(type => Phrase($"type{type}").Minus(plain).RmsDecibels())];

        Assert.All(levels.Zip(levels.Skip(1)), pair => Assert.True(pair.Second > pair.First + 0.8));
        Assert.Equal(levels[4], Phrase("default").Minus(plain).RmsDecibels(), 1.0);
        Assert.InRange(levels[4] - plain.RmsDecibels(), -55, -15);
    }

    [Theory]
    [InlineData("gp-510bp", true)]
    [InlineData("gp-300", true)]
    [InlineData("ap-710", true)]
    [InlineData("cdp-s160", false)]
    public void The_pedal_alone_makes_a_noise_only_on_a_model_that_has_one(string model, bool sounds)
    {
        Assert.Equal(sounds, Studio.Open(new() { Model = model }).Play(0.3, 0xB0, 64, 127).OnsetFrame() >= 0);
    }

    /// <summary>What one resonance adds, once a short note has been let go.</summary>
    private static Recording Resonance(string name, byte key, params byte[] before)
    {
        Recording Staccato(string value)
        {
            Player piano = Studio.Open(new(), [.. AllOff, $"{name}={value}"]);
            piano.Play(0.05, before);
            piano.Play(0.12, 0x90, key, 110);
            return piano.Play(0.6, 0x80, key, 64).From(0.1);
        }

        return Staccato("default").Minus(Staccato("off"));
    }
}
