using static CasioEmu.Tests.Rig.Bytes;

namespace CasioEmu.Tests.Conformance;

public abstract class BendAndRpnTests(SoundEngine engine) : ConformanceSuite(engine)
{
    private const int BendRange = 0, FineTune = 1, CoarseTune = 2;

    [Theory, MemberData(nameof(Families)), Section("8", "11")]
    public void Pitch_bend_moves_a_sounding_note_by_up_to_2_semitones(string model)
    {
        Player player = Dry(model).Send(A4On);
        foreach (int bend in (int[])[0x0000, 0x1000, 0x2000, 0x207F, 0x3FFF])
        {
            player.Send($"E0 {bend & 0x7F:X2} {bend >> 7:X2}").Wait(0.01);
            Hear.Cents(200.0 * (bend - 0x2000) / 0x2000, player.Listen(0.1));
        }
    }

    [Theory, Section("5.22.1", "8.19.1"), Section("5.4", "8.4")]
    [InlineData(Celviano, 0, 0), InlineData(Celviano, 13, 13), InlineData(Celviano, 24, 24), InlineData(Celviano, 25, 24)]
    [InlineData(Cdp, 7, 7), InlineData(Cdp, 12, 12), InlineData(Cdp, 13, 12), InlineData(Cdp, 127, 12)]
    public void Bend_range_is_clamped_to_what_the_manual_gives_and_ignores_its_LSB(string model, int sent, int semitones) =>
        Hear.Cents(-100 * semitones, A4Then($"{BendFullyDown} {Rpn(BendRange, sent)} B0 26 40", model).From(0.01));

    [Theory, Section("5.22.2", "8.19.2")]
    [InlineData(Celviano, 0x0000), InlineData(Celviano, 0x207F), InlineData(Celviano, 0x3FFF), InlineData(Cdp, 0x1040)]
    public void Fine_tune_spans_a_semitone_each_way_in_14_bits(string model, int value) => Hear.Cents(
        100.0 * (value - 0x2000) / 0x2000,
        A4Then($"{Rpn(FineTune, value >> 7)} {Control(0x26, value & 0x7F)}", model).From(0.01),
        within: 0.1);

    [Theory, Section("5.22.3", "8.19.3")]
    [InlineData(Celviano, 0x28, -24), InlineData(Celviano, 0x41, 1), InlineData(Celviano, 0x58, 24)]
    [InlineData(Celviano, 0x00, -24), InlineData(Celviano, 0x59, 24), InlineData(Cdp, 0x34, -12), InlineData(Cdp, 0x64, 36)]
    public void Coarse_tune_moves_sounding_and_later_notes_and_ignores_its_LSB(string model, int sent, int semitones)
    {
        string messages = $"{Rpn(CoarseTune, sent)} B0 26 7F";
        Hear.Cents(100 * semitones, A4Then(messages, model).From(0.01));
        Hear.Cents(100 * semitones, A4Then("", model, before: messages));
    }

    [Fact]
    public void A_note_ends_though_coarse_tune_changed_while_it_sounded() =>
        Hear.Nothing(A4Then($"{Rpn(CoarseTune, 0x45)} {A4Off}", before: Rpn(CoarseTune, 0x3D)).From(0.39));

    [Theory, MemberData(nameof(Families)), Section(cdp: "8.19.3"), Section(cdp: "13.1.3")]
    public void A_drum_part_ignores_coarse_tuning_but_follows_fine_tuning(string model)
    {
        Player player = Dry(model).Send($"B9 65 00 B9 64 02 B9 06 45 {MasterCoarseTuning(0x42)} B9 64 01 B9 06 60");
        Hear.Cents(1250, player.Send("99 45 64").Listen(0.1));
    }

    [Theory, MemberData(nameof(Families)), Section("5.22.4", "8.19.4")]
    public void Data_entry_does_nothing_at_power_on_after_null_or_for_an_unknown_RPN(string model)
    {
        Recording expected = A4After(BendFullyDown, model);
        foreach (string selection in (string[])["", "B0 64 00 B0 65 00 B0 64 7F B0 65 7F", "B0 65 00 B0 64 05", "B0 65 01 B0 64 00"])
        {
            Hear.Same(expected, A4After($"{selection} B0 06 0C B0 26 0C {BendFullyDown}", model));
        }
    }

    [Theory, InlineData("B0 63 00 B0 62 00"), InlineData("B0 63 01"), InlineData("B0 62 08"), Section("5.21")]
    public void An_NRPN_has_no_parameter_and_deselects_the_RPN(string nrpn) =>
        Hear.Cents(-500, A4After($"{Rpn(BendRange, 5)} {nrpn} B0 06 0C {BendFullyDown}"));

    [Theory, MemberData(nameof(Families))]
    public void Fine_tune_and_bend_range_never_take_each_others_data(string model)
    {
        Player player = Dry(model).Send($"{Rpn(FineTune, 0x50)} B0 26 00 {Rpn(BendRange, 12)} B0 26 7F B0 64 01 {A4On}");
        Hear.Cents(25, player.Listen(0.1));
        Hear.Cents(25 - 1200, player.Send(BendFullyDown).Wait(0.01).Listen(0.2));
    }

    [Fact]
    public void All_tunings_add_up()
    {
        string part = $"{Rpn(FineTune, 0x60)} {Rpn(CoarseTune, 0x43)} {BendFullyDown}";
        Hear.Cents(50 + 300 - 200 + 500 - 25, A4After($"{part} {MasterCoarseTuning(0x45)} {Ips(Patch, 0x01, 0x180, bits: 10)}"));
    }

    [Fact]
    public void An_NRPN_does_not_reach_a_CDPs_bend_range() =>
        Hear.Cents(-200, A4After($"{Rpn(0, 2)} B0 63 01 B0 62 08 B0 06 40 {BendFullyDown}", Cdp));

    public sealed class OnMelty() : BendAndRpnTests(SoundEngine.Melty);

    public sealed class OnVector() : BendAndRpnTests(SoundEngine.Vector);
}
