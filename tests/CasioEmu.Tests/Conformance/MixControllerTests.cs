using static CasioEmu.Tests.Rig.Bytes;

namespace CasioEmu.Tests.Conformance;

public abstract class MixControllerTests(SoundEngine engine) : ConformanceSuite(engine)
{
    [Theory, MemberData(nameof(Families)), Section("5.5", "8.5"), Section("5.7", "8.7")]
    public void Volume_and_expression_each_give_40_log_of_their_share(string model)
    {
        Player player = Dry(model).Send(A4On);
        Recording At(int volume, int expression) => player.Send($"{Control(7, volume)} {Control(11, expression)}").Wait(0.1).Listen(0.1);
        Recording initial = player.Listen(0.1);
        Recording full = At(127, 127);
        Hear.Level(full, initial, 40 * Math.Log10(100 / 127.0));
        foreach ((int volume, int expression) in ((int, int)[])[(64, 127), (127, 64), (32, 90), (5, 127)])
        {
            Hear.Level(full, At(volume, expression), 40 * Math.Log10(volume / 127.0 * expression / 127));
        }

        Hear.Nothing(At(0, 127));
        Hear.Nothing(At(127, 0));
    }

    [Theory, InlineData(0x07), InlineData(0x0A), InlineData(0x0B)]
    public void A_jump_in_level_or_pan_makes_no_click(int controller)
    {
        Player player = Dry().Send(A4On);
        Recording At(int value) => player.Send(Control(controller, value)).Listen(0.1);
        Hear.NoClick(player.Listen(0.1).Then(At(0)).Then(At(127)).From(0.01));
    }

    [Theory, MemberData(nameof(Families)), Section("5.6", "8.6")]
    public void Pan_goes_from_left_to_right_at_constant_power(string model)
    {
        Player player = Dry(model).Send(A4On);
        Recording At(int pan) => player.Send(Control(10, pan)).Wait(0.1).Listen(0.1);
        Recording initial = player.Listen(0.1);
        Recording[] sweep = [.. ((int[])[0, 20, 40, 64, 90, 110, 127]).Select(At)];
        Assert.All(sweep, audio => Hear.Level(initial, audio));
        Assert.Equal(sweep.OrderBy(audio => audio.RightOnly.RmsDecibels()), sweep);
        Hear.Nothing(sweep[0].RightOnly);
        Hear.Nothing(sweep[^1].LeftOnly);
        Hear.Level(initial.LeftOnly, initial.RightOnly, within: 0.01);
        Hear.Level(sweep[3].LeftOnly, sweep[3].RightOnly, within: 0.01);
    }

    [Theory, MemberData(nameof(Families)), Section("5.19", "8.17")]
    public void Reverb_send_starts_at_40_and_sets_the_level_of_the_tail(string model)
    {
        Recording initial = Staccato("", model);
        Hear.Same(initial, Staccato(Control(91, 40), model));
        Hear.Nothing(Staccato(Control(91, 0), model).From(0.2));
        Hear.Level(initial.From(0.2), Staccato(Control(91, 127), model).From(0.2), decibels: 13, within: 8);
    }

    [Theory, MemberData(nameof(Families)), Section("5.20", "8.18")]
    public void Chorus_send_starts_at_0_and_sets_the_level_of_the_chorus(string model)
    {
        Recording At(int send) => Staccato($"B0 5B 00 {Control(93, send)}", model, 0.2);
        Recording none = At(0);
        Hear.Same(none, Staccato("B0 5B 00", model, 0.2));
        Hear.Different(none, At(127));
        Assert.True(At(127).Minus(none).RmsDecibels() > At(40).Minus(none).RmsDecibels() + 3);
    }

    [Theory, MemberData(nameof(Families))]
    public void Controllers_reach_only_the_part_of_their_channel(string model)
    {
        IEnumerable<string> all = Manuals.ControllersOf(model).Order().Reverse().Select(number => $"B1 {number:X2} 70");
        string messages = $"{string.Join(' ', all)} E1 00 00 D1 7F C1 13";
        Hear.Same(A4Then(A4Off, model), A4Then($"{messages} {A4Off}", model, before: messages));
    }

    public sealed class OnMelty() : MixControllerTests(SoundEngine.Melty);

    public sealed class OnVector() : MixControllerTests(SoundEngine.Vector);
}
