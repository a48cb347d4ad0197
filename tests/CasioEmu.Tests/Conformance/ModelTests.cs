using static CasioEmu.Tests.Rig.Bytes;

namespace CasioEmu.Tests.Conformance;

public abstract class ModelTests(SoundEngine engine) : ConformanceSuite(engine)
{
    // A CDP does not list these, but they deselect its RPN.
    private const int NrpnLsb = 98, NrpnMsb = 99;

    private static readonly string[] NeverListed =
    [
        "A0 45 7F", "F1 10", "F2 01 02", "F3 01", "F4", "F5", "F6", "F8", "F9", "FA", "FB", "FC", "FD", "FF", "F0 F7",

        // Identity Request, Master Balance, Chorus Feedback and Scale Tuning.
        "F0 7E 7F 06 01 F7", "F0 7F 7F 04 02 00 00 F7", Chorus(3, 127),
        "F0 7F 7F 08 08 03 7F 7F 00 00 00 00 00 00 00 00 00 00 00 00 F7",

        // GS Reset, XG System On, and a PX-5S parameter.
        "F0 41 10 42 12 40 00 7F 00 41 F7", "F0 43 10 4C 00 00 7E 00 F7",
        "F0 44 17 02 7F 01 02 03 00 00 00 00 00 00 00 00 00 00 02 00 00 00 00 00 45 F7",

        // Listed messages of the wrong length.
        "F0 7F 7F 04 01 00 F7", "F0 7F 7F 04 04 00 45 00 F7", "F0 7E 7F 09 01 00 F7",
    ];

    private static readonly string[] CelvianoOnly =
    [
        Reverb(1, 127), Chorus(0, 0x0B), Chorus(1, 127), Chorus(2, 127), Chorus(4, 127),
        Ips(Patch, 0x02, 0x45), Ips(Spec, 0x01, 0x214, bits: 10), Ipr(SystemCategory, 0x01),
    ];

    [Theory, MemberData(nameof(EachModel))]
    public void No_message_that_the_manual_does_not_list_changes_a_sample_or_gets_a_reply(string model)
    {
        IEnumerable<PrintedParameter> lacked =
            Manuals.ParametersOf(Celviano).ExceptBy(Manuals.ParametersOf(model).Select(row => row.Name), row => row.Name);
        IEnumerable<string> Unlisted(int value) => Enumerable.Range(0, 128).Except(Manuals.ControllersOf(model))
            .Except([NrpnLsb, NrpnMsb])
            .Select(number => Control(number, value))
            .Concat(NeverListed)
            .Concat(Manuals.IsCdp(model) ? CelvianoOnly : [])
            .Concat(lacked.Select(row => row.Ips(row.Max)));

        Recording Play(Func<int, IEnumerable<string>> between)
        {
            Player player =
                With(new() { Model = model, Strict = true }, TestFont.Rich).Send($"B0 01 40 B0 5D 40 {BendFullyDown} {Rpn(0, 1)}");
            Recording Step(string messages, int value) => player.Send(string.Join(' ', between(value))).Send(messages).Listen(0.1);
            Recording audio =
                Step(A4On, 127).Then(Step($"B0 06 03 {PedalDown} 90 60 50", 0)).Then(Step($"{A4Off} {PedalUp}", 1)).Then(Step("", 100));
            Assert.Empty(player.Transmitted);
            return audio;
        }

        Hear.Same(Play(_ => []), Play(Unlisted));
    }

    [Theory]
    [InlineData("gp-500bp", "gp-510bp"), InlineData("gp-310", "gp-300"), InlineData("ap-700", "ap-710")]
    [InlineData("ep-s130", "cdp-s160"), InlineData("cdp-s110", "cdp-s160")]
    public void Models_that_follow_one_manual_sound_the_same(string model, string like)
    {
        Sequence sequence = Sequence.Seeded(1, count: 600);
        Hear.Same(sequence.PlayOn(Full(like, TestFont.Rich)), sequence.PlayOn(Full(model, TestFont.Rich)));
    }

    [Theory, InlineData("gp-300"), InlineData("ap-710")]
    public void The_three_Celviano_manuals_receive_alike(string model)
    {
        Sequence sequence = Sequence.Seeded(2, count: 1000);
        Hear.Same(sequence.PlayOn(Dry(Celviano, TestFont.Rich)), sequence.PlayOn(Dry(model, TestFont.Rich)));
    }

    [Theory, MemberData(nameof(EachModel))]
    public void Power_on_sends_nothing_and_no_received_message_is_echoed(string model)
    {
        Player player = Dry(model).Wait(0.5);
        Sequence.Seeded(3, count: 1500).Without(bytes => bytes is [0xF0, 0x44, _, _, _, 0x00, ..]).PlayOn(player);
        Assert.Empty(player.Transmitted);
    }

    public sealed class OnMelty() : ModelTests(SoundEngine.Melty);

    public sealed class OnVector() : ModelTests(SoundEngine.Vector);
}
