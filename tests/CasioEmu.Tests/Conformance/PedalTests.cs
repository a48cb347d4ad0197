using static CasioEmu.Tests.Rig.Bytes;

namespace CasioEmu.Tests.Conformance;

public abstract class PedalTests(SoundEngine engine) : ConformanceSuite(engine)
{
    private const string SostenutoDown = "B0 42 7F", SostenutoUp = "B0 42 00";

    [Theory, MemberData(nameof(PianoAndStrings)), Section("5.8", "8.8")]
    public void The_damper_pedal_holds_a_released_note_until_it_lifts(string model, string tone)
    {
        Player player = Dry(model).Send(tone).Send(A4On).Wait(0.05).Send(PedalDown).Send(A4Off);
        Hear.Same(A4Then("", model), player.Listen(0.4));
        Hear.Nothing(player.Send(PedalUp).Wait(0.4).Listen(0.01));
    }

    [Theory, InlineData(Celviano, Strings), InlineData(Cdp, Strings), InlineData(Cdp, ""), Section("5.8", "8.8")]
    public void But_for_a_Celviano_piano_the_damper_is_a_switch_at_64(string model, string tone)
    {
        Hear.Same(A4Then(A4Off, model, before: tone), A4Then($"B0 40 3F {A4Off}", model, before: tone));
        Hear.Same(A4Then("", model, before: tone), A4Then($"B0 40 40 {A4Off}", model, before: tone));
    }

    [Fact, Section("5.8")]
    public void A_Celviano_piano_has_its_dampers_down_below_24_and_clear_from_96()
    {
        Hear.Same(A4Then(A4Off), A4Then($"{Control(0x40, 23)} {A4Off}"));
        Hear.Same(A4Then(""), A4Then($"{Control(0x40, 96)} {A4Off}"));
    }

    [Fact, Section("5.8")]
    public void Half_pedal_slows_the_decay_smoothly()
    {
        Player player = Dry();
        double Loss(int pedal)
        {
            Recording struck = player.Send($"B0 78 00 {Control(0x40, pedal)}").Wait(0.01).Send(A4On).Listen(0.025);
            return struck.RmsDecibels() - player.Send(A4Off).Wait(0.1).Listen(0.025).RmsDecibels();
        }

        double[] losses = [.. Enumerable.Range(0, 19).Select(step => Loss(24 + (4 * step)))];
        Assert.All(losses.Zip(losses.Skip(1)), pair => Assert.InRange(pair.First - pair.Second, 1e-4, losses[0] / 2));
        Assert.InRange(losses[9], 1, losses[0] / 2);
    }

    [Theory, InlineData(-2), InlineData(-1), InlineData(1), InlineData(2)]
    public void Half_pedal_position_moves_the_band_by_8_a_step(int position) => Hear.Same(
        A4Then($"{Control(0x40, 60)} {A4Off}"),
        A4Then($"{Control(0x40, 60 + (8 * position))} {A4Off}", before: Ips(Spec, 0x4C, 0x40 + position)));

    [Theory, MemberData(nameof(Families))]
    public void The_damper_pedal_catches_what_remains_of_a_released_piano_note(string model)
    {
        Player player = Dry(model).Send(A4On).Wait(0.05).Send(A4Off).Wait(0.05).Send(PedalDown).Wait(0.01);
        Recording caught = player.Listen(0.1);
        Hear.Level(A4After(""), caught, decibels: -15, within: 8);
        Hear.Level(caught, player.Wait(0.5).Listen(0.1));
    }

    [Fact]
    public void The_damper_pedal_does_not_catch_other_tones() =>
        Hear.Nothing(Dry().Send(Strings).Send(A4On).Wait(0.05).Send(A4Off).Wait(0.05).Send(PedalDown).Wait(0.35).Listen(0.01));

    [Theory, InlineData(Celviano, 0), InlineData(Celviano, 0.003), InlineData(Celviano, 0.03), InlineData(Cdp, 0.003)]
    public void The_shortest_full_lift_still_damps_by_20_dB_but_spares_held_keys(string model, double liftSeconds)
    {
        Player player = Dry(model).Send($"{PedalDown} {A4On} 90 51 64").Wait(0.05).Send(A4Off);
        Recording before = player.Listen(0.1);
        Recording change = player.Send(PedalUp).Listen(liftSeconds).Then(player.Send(PedalDown).Listen(0.15));
        Recording after = player.Listen(0.1);
        Assert.InRange(before.DecibelsAt(440) - after.DecibelsAt(440), 20, 300);
        Assert.Equal(before.DecibelsAt(880), after.DecibelsAt(880), 0.1);
        Hear.NoClick(before.Then(change));
    }

    [Theory, InlineData(0), InlineData(0.002)]
    public void A_key_released_within_the_shortest_lift_is_damped_as_well(double afterSeconds)
    {
        Player player = Dry().Send($"{PedalDown} {A4On}").Wait(0.1).Send(PedalUp).Wait(afterSeconds);
        player.Send(A4Off).Wait(0.003 - afterSeconds).Send(PedalDown).Wait(0.1);
        Assert.InRange(A4After("").RmsDecibels() - player.Listen(0.1).RmsDecibels(), 20, 300);
    }

    [Theory, MemberData(nameof(PianoAndStrings))]
    public void A_key_struck_again_under_the_pedal_and_held_sounds_on_after_the_lift(string model, string tone)
    {
        Player player = Dry(model).Send($"{tone} {PedalDown} 90 45 7F").Wait(0.05).Send($"{A4Off} {A4On}").Wait(0.05).Send(PedalUp);
        Hear.Level(A4After("", model), player.Wait(0.4).Listen(0.1));
    }

    // Strikes a whole number of cycles apart add up in phase, so the level counts them.
    [Theory, InlineData(""), InlineData(Strings)]
    public void A_key_repeated_under_the_pedal_rings_with_three_strikes_at_most(string tone)
    {
        Player player = Dry().Send(tone).Send(PedalDown);
        Recording one = A4After("");
        foreach (int ringing in (int[])[1, 2, 3, 3, 3])
        {
            Hear.Level(one, player.Send(A4On).Wait(0.1).Send(A4Off).Listen(0.1), 20 * Math.Log10(ringing), within: 0.3);
        }
    }

    [Theory, InlineData(0x40, ""), InlineData(0x40, Strings), InlineData(0x42, ""), InlineData(0x42, Strings)]
    public void A_pedal_that_sends_many_on_values_and_rests_at_10_acts_as_one_press(int pedal, string tone)
    {
        Recording Play(int[] down, int rest)
        {
            Player player = Dry().Send($"{tone} {Control(pedal, rest)} {A4On} {Control(pedal, 127)}").Wait(0.05).Send($"{A4Off} 90 51 64");
            Array.ForEach(down, value => player.Send(Control(pedal, value)).Wait(0.01));
            return player.Send("80 51 40").Listen(0.1).Then(player.Send(Control(pedal, rest)).Listen(0.4));
        }

        Recording jittery = Play([100, 127, 96, 120, 127], rest: 10);
        Hear.Same(Play([127, 127, 127, 127, 127], rest: 0), jittery);
        Hear.Nothing(jittery.From(0.49));
    }

    [Fact]
    public void Pedals_on_one_channel_leave_another_alone() =>
        Hear.Same(A4Then(A4Off), A4Then($"B1 40 7F B1 42 7F {A4Off}", before: "B1 43 7F"));

    [Theory, MemberData(nameof(Families)), Section(cdp: "8.8")]
    public void A_drum_part_ignores_the_damper(string model) =>
        Hear.Nothing(Dry(model).Send("B9 40 7F 99 45 64").Wait(0.05).Send("89 45 40").Wait(0.4).Listen(0.01));

    [Fact]
    public void Notes_under_the_pedal_end_at_its_lift_even_if_their_part_has_become_a_kit() =>
        Hear.Nothing(A4Then($"{PedalDown} {A4Off} B0 00 78 C0 00 {PedalUp}").From(0.39));

    [Theory, MemberData(nameof(PianoAndStrings)), Section("5.10", "8.10")]
    public void Sostenuto_holds_only_the_keys_that_are_down_when_it_goes_on(string model, string tone)
    {
        Player player = Dry(model).Send($"{tone} 90 3C 64 90 40 64").Wait(0.05).Send("80 40 40 B0 42 40 90 43 64").Wait(0.05);
        player.Send($"{SostenutoDown} 80 3C 40 80 43 40").Wait(0.4);
        Hear.Keys([60], player.Listen(0.2), among: [60, 64, 67]);
        Hear.Nothing(player.Send("B0 42 3F").Wait(0.4).Listen(0.01));
    }

    [Theory, InlineData(PedalUp, SostenutoUp), InlineData(SostenutoUp, PedalUp)]
    public void A_note_under_both_pedals_lasts_until_both_have_lifted(string first, string second)
    {
        Player player = Dry().Send(A4On).Wait(0.05).Send($"{SostenutoDown} {PedalDown} {A4Off} {first}");
        Hear.Same(A4Then(""), player.Listen(0.4));
        Hear.Nothing(player.Send(second).Wait(0.4).Listen(0.01));
    }

    [Theory, MemberData(nameof(Families)), Section("5.11", "8.11")]
    public void The_soft_pedal_makes_later_notes_quieter_and_darker(string model)
    {
        Recording Play(int pedal) => Dry(model, TestFont.Rich).Send(Control(0x43, pedal)).Send(A4On).Listen(0.1);
        (Recording plain, Recording soft) = (Play(0), Play(0x40));
        Hear.Same(plain, Play(0x3F));
        Hear.Level(plain, soft, decibels: -5, within: 3.5);
        Assert.InRange(soft.BandShare(2000, 20_000) / plain.BandShare(2000, 20_000), 0, 0.7);
    }

    [Fact]
    public void The_soft_pedal_leaves_sounding_notes_alone() => Hear.Same(A4Then(""), A4Then("B0 43 7F"));

    public sealed class OnMelty() : PedalTests(SoundEngine.Melty);

    public sealed class OnVector() : PedalTests(SoundEngine.Vector);
}
