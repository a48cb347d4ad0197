using static CasioEmu.Tests.Rig.Bytes;

namespace CasioEmu.Tests.Songs;

public sealed class ChoiceTests
{
    private const string Resets = $"{GmSystemOn} F0 41 10 42 12 40 00 7F 00 41 F7 F0 43 10 4C 00 00 7E 00 F7 B0 79 00";

    [Theory]
    [InlineData(""), InlineData("C0 00"), InlineData("C0 01"), InlineData("C0 02"), InlineData("C0 03")]
    [InlineData("B0 00 03 C0 00"), InlineData(Resets), InlineData("C0 30 C0 00")]
    public void The_tone_plays_for_every_acoustic_piano(string messages)
    {
        Recording expected = Piano(default).Send($"C0 0B {A4On}").Listen(0.3);
        Hear.Same(expected, Piano(new() { Tone = "vibraphone" }).Send($"{messages} {A4On}").Listen(0.3));
    }

    [Fact]
    public void The_tone_leaves_other_instruments_and_drums_and_plays_on_the_keyboard()
    {
        Player piano = Piano(new() { Tone = "Harpsichord" }).Send("C1 30 C2 04 C9 00");
        string[] Tones() => [.. ((string[])["A01", "B01", "B02", "B03"]).Select(name => piano.Part(name).Tone)];
        Assert.Equal(["Harpsichord", "Harpsichord", "Strings 2", "Electric Piano"], Tones());
        Assert.Equal(120, piano.Part("B10").Bank);

        piano.Instrument.Choices = default;
        Assert.Equal(["Berlin Grand", "Berlin Grand", "Strings 2", "Electric Piano"], Tones());
    }

    [Theory]
    [InlineData("B0 5B 00"), InlineData("B0 5B 27"), InlineData(Resets)]
    [InlineData("F0 7F 7F 04 05 01 01 01 01 01 00 00 F7 F0 7F 7F 04 05 01 01 01 01 01 01 00 F7")]
    public void The_hall_is_heard_whatever_the_song_sends(string messages)
    {
        Recording expected = Piano(default).Set("hall", "berlin-hall").Wait(0.2).Send(A4On).Listen(0.3);
        Recording chosen = Piano(new() { Hall = "berlin-hall" }).Send(messages).Wait(0.2).Send(A4On).Listen(0.3);
        Assert.InRange(chosen.Minus(expected).RmsDecibels() - expected.RmsDecibels(), double.NegativeInfinity, -80);
    }

    [Fact]
    public void A_larger_send_stays_and_hall_off_is_no_reverb()
    {
        static Recording Tail(Choices choices, string send) =>
            Piano(choices).Send($"{Strings} {send} {A4On}").Wait(0.1).Send("B0 78 00").Wait(0.2).Listen(0.2);
        Hear.Level(Tail(new() { Hall = "salon" }, ""), Tail(new() { Hall = "salon" }, "B0 5B 50"), 20 * Math.Log10(80 / 40.0), within: 0.5);
        Hear.Nothing(Tail(new() { Hall = "off" }, $"B0 5B 7F {Reverb(0, 4)}"));
    }

    [Theory, InlineData(-12), InlineData(3), InlineData(24)]
    public void Transposing_plays_other_keys_and_leaves_the_drums(int semitones)
    {
        var choices = new Choices { Transpose = semitones };
        Hear.Same(Piano(default).Send($"90 {69 + semitones:X2} 64").Listen(0.2), Piano(choices).Send(A4On).Listen(0.2));
        Hear.Same(Piano(default).Send("99 45 64").Listen(0.2), Piano(choices).Send($"{Resets} 99 45 64").Listen(0.2));
    }

    [Fact]
    public void A_key_that_is_held_while_the_choices_change_still_ends()
    {
        Player piano = Piano(new() { Transpose = 2, Hall = "off" }).Send(A4On).Wait(0.1);
        piano.Instrument.Choices = new() { Tone = "pipe-organ", Transpose = -5, Hall = "off" };
        piano.Send(A4Off).Wait(3);
        Assert.True(piano.Instrument.IsSilent);
    }

    [Fact]
    public void A_choice_is_not_the_panel()
    {
        Player piano = Piano(new() { Tone = "vienna-grand", Hall = "salon", Transpose = 5 });
        Assert.Equal(["berlin-grand", "standard-hall", "0"], ((string[])["tone", "hall", "transpose"]).Select(piano.Instrument.Get));
    }

    [Fact]
    public void A_wrong_choice_is_refused_with_the_valid_ones_and_changes_nothing()
    {
        var choices = new Choices { Tone = "harpsichord" };
        Instrument piano = Piano(choices).Instrument;
        string Refusal(Choices wrong) => Assert.Throws<ArgumentException>(() => piano.Choices = wrong).Message;
        Assert.Contains("vienna-grand", Refusal(new() { Tone = "banjo" }));
        Assert.Contains("berlin-hall", Refusal(new() { Tone = "1", Hall = "cave" }));
        Assert.Contains("-24 to 24", Refusal(new() { Transpose = 25 }));
        Assert.Equal(choices, piano.Choices);
    }

    private static Player Piano(Choices choices)
    {
        var player = new Player(TestFont.Rich.On(SoundEngine.Vector), new());
        player.Instrument.Choices = choices;
        return player;
    }
}
