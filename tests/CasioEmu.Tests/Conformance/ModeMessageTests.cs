using static CasioEmu.Tests.Rig.Bytes;

namespace CasioEmu.Tests.Conformance;

public abstract class ModeMessageTests(SoundEngine engine) : ConformanceSuite(engine)
{
    private const string AllSoundOff = "B0 78 00", ResetAllControllers = "B0 79 00";

    public static MatrixTheoryData<string, int> KeyReleases => new([Celviano, Cdp], [0x7B, 0x7C, 0x7D, 0x7E, 0x7F]);

    [Theory, MemberData(nameof(Families)), Section("5.23", "8.20")]
    public void All_sound_off_ends_the_notes_of_its_part_within_10_ms_without_a_click(string model)
    {
        Player player = Dry(model).Send($"B0 48 7F {PedalDown} {A4On} B0 42 7F 90 3C 64 80 3C 40");
        Recording audio = player.Listen(0.1).Then(player.Send(AllSoundOff).Listen(0.1));
        Hear.Nothing(audio.From(0.11));
        Hear.NoClick(audio.From(0.01));
        Hear.Same(A4Then("", model), A4Then("B1 78 00", model));
    }

    [Fact]
    public void After_all_sound_off_the_pedal_is_still_down_and_old_keys_are_forgotten()
    {
        Player player = Dry().Send($"{PedalDown} {A4On}").Wait(0.05).Send($"{AllSoundOff} {A4On} {A4Off}").Wait(0.4);
        Hear.Level(A4After(""), player.Listen(0.1));
        Hear.Nothing(player.Send(PedalUp).Wait(0.4).Listen(0.01));
    }

    [Theory, MemberData(nameof(KeyReleases))]
    [Section("5.25", "8.22"), Section("5.26", "8.23"), Section("5.27", "8.24"), Section("5.28", "8.25"), Section("5.29", "8.26")]
    public void All_notes_off_and_the_mode_messages_release_keys_and_change_no_mode(string model, int controller)
    {
        Player player = Dry(model).Send($"{A4On} 90 3C 64").Wait(0.05).Send(Control(controller, 0));
        Hear.Same(Dry(model).Send($"{A4On} 90 3C 64").Wait(0.05).Send($"{A4Off} 80 3C 40").Listen(0.4), player.Listen(0.4));
        Hear.Keys([60, 64], player.Send("90 3C 64 90 40 64 81 40 40").Wait(0.2).Listen(0.2), among: [60, 64, 69]);
    }

    [Theory, InlineData(0x40, 0x7B), InlineData(0x42, 0x7B), InlineData(0x40, 0x7E)]
    public void A_pedal_holds_notes_through_all_notes_off(int pedal, int controller)
    {
        Player player = Dry().Send(A4On).Wait(0.05).Send($"{Control(pedal, 127)} {Control(controller, 0)}");
        Hear.Same(A4Then(""), player.Listen(0.4));
        Hear.Nothing(player.Send(Control(pedal, 0)).Wait(0.4).Listen(0.01));
    }

    [Theory, InlineData(Celviano, 0x40), InlineData(Celviano, 0x42), InlineData(Cdp, 0x40), Section("5.24", "8.21")]
    public void Reset_all_controllers_releases_what_a_pedal_holds_but_not_the_keys(string model, int pedal)
    {
        Player player = Dry(model).Send($"{A4On} 90 3C 64 {Control(pedal, 127)}").Wait(0.05).Send($"{A4Off} {ResetAllControllers}");
        Hear.Keys([60], player.Wait(0.3).Listen(0.2), among: [60, 69]);
    }

    [Theory, MemberData(nameof(Families)), Section("5.24", "8.21")]
    public void Reset_all_controllers_resets_the_performance_controllers(string model)
    {
        const string Before = "B0 05 48 90 39 01 B0 78 00";
        const string Moved = "E0 00 00 B0 01 7F D0 7F B0 0B 20 B0 40 7F B0 42 7F B0 43 7F B0 41 7F B0 54 20 B0 58 7F B0 65 00 B0 64 02";
        Recording Play(string messages)
        {
            Player player = Dry(model).Send(Before).Wait(0.1).Send(messages).Wait(0.1).Send($"B0 06 45 {A4On}");
            return player.Listen(0.3).Then(player.Send(A4Off).Listen(0.1));
        }

        Hear.Same(Play(""), Play($"{Moved} {ResetAllControllers}"));
    }

    [Theory, MemberData(nameof(Families))]
    public void Reset_all_controllers_leaves_volume_pan_sends_tone_and_RPN_values(string model)
    {
        string settings = $"B0 07 50 B0 0A 10 B0 5B 70 B0 5D 50 C0 11 {Rpn(0, 7)} {Rpn(1, 0x50)} {Rpn(2, 0x43)}";
        Hear.Same(
            Staccato($"{settings} {BendFullyDown}", model, 0.2),
            Staccato($"{settings} {ResetAllControllers} {BendFullyDown}", model, 0.2));
    }

    [Theory, MemberData(nameof(Families)), Section("9", "12")]
    public void Active_sensing_releases_the_notes_400_ms_after_the_last_message(string model)
    {
        Player expected = Dry(model).Send($"{A4On} 9F 3C 64").Wait(0.4).Send($"{A4Off} 8F 3C 40");
        Hear.Same(expected.Listen(0.3), Dry(model).Send($"FE {A4On} 9F 3C 64").Wait(0.4).Listen(0.3));
    }

    [Theory, InlineData("FE"), InlineData("F8"), InlineData("B5 10 00"), InlineData("F0 41 10 F7")]
    public void Any_message_keeps_active_sensing_alive(string message)
    {
        Player player = Dry().Send($"FE {A4On}").Wait(0.39).Send(message).Wait(0.39).Send(message).Wait(0.29);
        Hear.Level(A4After(""), player.Listen(0.1));
    }

    [Fact, Section("9")]
    public void A_timeout_resets_the_controllers_and_ends_active_sensing()
    {
        Player player = Dry().Send($"FE {PedalDown} {BendFullyDown} B0 0B 40 {A4On}").Wait(0.8);
        Hear.Nothing(player.Listen(0.01));
        Recording later = player.Send(A4On).Wait(0.8).Listen(0.1);
        Hear.Cents(0, later);
        Hear.Level(A4After(""), later);
    }

    [Fact]
    public void A_timeout_spares_the_keyboard() => Hear.Level(A4After(""), Dry().Send("FE").Keys(A4On).Wait(0.8).Listen(0.1), within: 1);

    public sealed class OnMelty() : ModeMessageTests(SoundEngine.Melty);

    public sealed class OnVector() : ModeMessageTests(SoundEngine.Vector);
}
