using CasioEmu.Banks.Writing;
using CasioEmu.Files.Text;
using static CasioEmu.Tests.Rig.Bytes;

namespace CasioEmu.Tests.Songs;

/// <summary>Songs for Roland GS, Yamaha XG and GM2. In the test font a kit sounds an octave above a melody tone.</summary>
public sealed class OtherMakersTests
{
    private const string GsReset = "F0 41 10 42 12 40 00 7F 00 41 F7", XgOn = "F0 43 10 4C 00 00 7E 00 F7";
    private const string GsPart11Drums = "F0 41 10 42 12 40 1A 15 02 0F F7";
    private const double Melody = 0, Kit = 1200, Variation = 700;

    private static readonly Lazy<SoundBank> WithVariations = new(() =>
    {
        var font = new FontBuilder("Variations");
        float[] wave = [.. Enumerable.Range(0, 400).Select(i => 0.5f * MathF.Sin(MathF.Tau * i / 100))];
        int Instrument(int rootKey) =>
            font.AddInstrument("Sine", ZoneBuilder.Instant.Looped().Sample(font.AddSample("Sine", wave, 44_000, rootKey, 100..^100)));
        (int plain, int fifth) = (Instrument(69), Instrument(62));
        font.AddPreset("Piano", 0, 0, plain);
        font.AddPreset("Guitar", 0, 24, plain);
        font.AddPreset("Ukulele", 8, 24, fifth);
        font.AddPreset("Dog", 64, 48, fifth);
        return SoundBank.FromBytes(font.ToArray());
    });

    [Theory]
    [InlineData($"{XgOn} B8 00 7F C8 00", 8, Kit)]
    [InlineData("B8 00 7F C8 00", 8, Melody)]
    [InlineData($"{XgOn} {GmSystemOn} B8 00 7F C8 00", 8, Melody)]
    [InlineData($"{XgOn} B8 00 7F C8 00 B8 00 00 C8 00", 8, Melody)]
    [InlineData($"{XgOn} F0 43 10 4C 08 08 07 02 F7", 8, Kit)]
    [InlineData($"{XgOn} F0 43 10 4C 08 08 01 7F F7 F0 43 10 4C 08 08 03 00 F7", 8, Kit)]
    [InlineData($"{XgOn} F0 43 10 4C 08 09 07 00 F7 C9 30", 9, Melody)]
    [InlineData($"{XgOn} B9 00 00 C9 00", 9, Kit)]
    [InlineData(GsPart11Drums, 10, Kit)]
    [InlineData($"{GsPart11Drums} CA 00", 10, Kit)]
    [InlineData($"{GsPart11Drums} {GsReset}", 10, Melody)]
    [InlineData($"{GsPart11Drums} F0 41 10 42 12 40 1A 15 00 11 F7", 10, Melody)]
    [InlineData("F0 41 10 42 12 40 10 15 00 1B F7", 9, Melody)]
    [InlineData("F0 41 10 42 12 40 11 15 01 19 F7", 0, Kit)]
    [InlineData("B9 00 79 C9 30", 9, Melody)]
    [InlineData("B9 00 79 C9 30 B9 00 78 C9 00", 9, Kit)]
    public void The_song_decides_which_parts_are_drums(string messages, int channel, double cents) =>
        Hear.Cents(cents, Piano().Send($"{messages} 9{channel:X} 45 64").Listen(0.2));

    [Theory, InlineData(GsReset), InlineData(XgOn), InlineData("F0 41 10 42 12 00 00 7F 00 01 F7")]
    public void Their_resets_act_as_GM_System_On(string reset)
    {
        const string Muddle = $"B0 07 00 C0 30 {BendFullyDown}";
        Hear.Same(Piano().Send($"{Muddle} {GmSystemOn} {A4On}").Listen(0.1), Piano().Send($"{Muddle} {reset} {A4On}").Listen(0.1));
    }

    [Fact]
    public void XG_On_alone_leaves_a_Disklavier_performance_as_it_is()
    {
        static Recording Play(string first) =>
            new Player(TestFont.Rich.On(SoundEngine.Melty), new()).Send($"{first} B0 00 00 C0 00 {PedalDown} {A4On}").Listen(0.2);
        Hear.Same(Play(GmSystemOn), Play(XgOn));
    }

    [Theory, InlineData(64), InlineData(126)]
    public void A_sound_effect_that_the_font_lacks_is_silent_with_one_warning(int bank)
    {
        Player piano = Piano().Send($"{XgOn} {Control(0, bank)} C0 30 {A4On} {A4Off} {A4On}");
        Hear.Nothing(piano.Listen(0.1));
        Assert.Contains("sound effect", Assert.Single(piano.TakeWarnings()));
        Hear.Cents(Melody, piano.Send($"B0 00 00 C0 30 {A4On}").Listen(0.2));
    }

    [Theory]
    [InlineData("B0 00 08 C0 18", Variation), InlineData("B0 00 09 C0 18", Melody), InlineData("B0 00 00 C0 18", Melody)]
    [InlineData($"{XgOn} B0 00 00 B0 20 08 C0 18", Variation), InlineData($"{XgOn} B0 00 40 C0 30", Variation)]
    public void A_variation_that_the_font_has_plays(string messages, double cents) =>
        Hear.Cents(cents, new Player(WithVariations.Value, new() { Dry = true }).Send($"{messages} {A4On}").Listen(0.2), within: 1);

    [Fact]
    public void A_strict_instrument_follows_none_of_it()
    {
        static Player Strict() => new(TestFont.Sine.On(SoundEngine.Melty), new() { Model = "cdp-s160", Dry = true, Strict = true });
        Hear.Nothing(Strict().Send($"B0 07 00 {GsReset} {XgOn} {A4On}").Listen(0.1));
        Hear.Cents(Melody, Strict().Send($"{XgOn} {GsPart11Drums} BA 00 7F CA 00 9A 45 64").Listen(0.2));
    }

    [Theory, InlineData(GsReset), InlineData(XgOn), InlineData(GsPart11Drums)]
    public void Explain_says_that_a_Casio_ignores_it_and_that_CasioEmu_follows_it(string message)
    {
        string Line(bool isStrict) => new Explainer(new() { Strict = isStrict }).Explain(HexText.Parse(message)).Single().ToString();
        Assert.Matches("ignored: .*CasioEmu follows it", Line(isStrict: false));
        Assert.Contains("ignored: ", Line(isStrict: true));
        Assert.DoesNotContain("follows", Line(isStrict: true));
    }

    private static Player Piano() => new(TestFont.Sine.On(SoundEngine.Melty), new() { Dry = true });
}
