using CasioEmu.Parts;
using static CasioEmu.Tests.Rig.Bytes;

namespace CasioEmu.Tests.Conformance;

public abstract class DspLineTests(SoundEngine engine) : ConformanceSuite(engine)
{
    private const string Vibraphone = "0B", Harpsichord = "06";

    [Theory, MemberData(nameof(EachModel))]
    public void At_power_on_only_A01_of_a_Celviano_holds_a_line(string model) =>
        Assert.Equal(Manuals.IsCdp(model) ? "" : "A01", Holders(Dry(model)));

    [Fact, Section("6.1")]
    public void The_part_selected_longest_ago_loses_its_line_to_a_fifth_tone()
    {
        Player player = Dry().Send($"C2 {Vibraphone} C0 {Vibraphone} C1 {Vibraphone}");
        Assert.Equal("A01 B01 B02 B03", Holders(player));
        Assert.Equal("B01 B02 B03 B04", Holders(player.Send($"C3 {Vibraphone}")));
        Assert.Equal("B01 B02 B04 B05", Holders(player.Send($"C4 {Vibraphone}")));
        Assert.Equal("B01 B04 B05 B06", Holders(player.Send($"C0 {Vibraphone} C5 {Vibraphone}")));
    }

    [Fact]
    public void Selecting_a_tone_gives_the_parts_own_line_back_first()
    {
        Player player = Dry().Send($"C0 {Vibraphone} C1 {Vibraphone} C2 {Vibraphone} C2 00");
        Assert.Equal("A01 B01 B02 B03", Holders(player));
        Assert.Equal("A01 B01 B03", Holders(player.Send($"C1 {Harpsichord}")));
        Assert.Equal("A01 B01 B03 B08", Holders(player.Send($"C7 {Vibraphone}")));
    }

    [Fact]
    public void A_note_on_takes_a_free_line_or_a_silent_parts_but_never_that_of_one_that_has_played()
    {
        Player player = Dry().Send("90 45 64 91 45 64 99 45 64 92 45 64");
        Assert.Equal("A01 B01 B02 B03", Holders(player));
        Assert.Equal("B01 B02 B03 B04", Holders(player.Send("93 45 64")));
        Assert.Equal("B01 B02 B03 B04", Holders(player.Send("94 45 64")));
        Assert.Equal("B01 B03 B04", Holders(player.Send($"C1 {Harpsichord} 84 45 40")));
        Assert.Equal("B01 B03 B04 B05", Holders(player.Send("94 45 64")));
    }

    [Fact]
    public void A_file_that_selects_a_piano_on_every_channel_leaves_a_line_for_what_plays()
    {
        string everywhere = string.Join(' ', Enumerable.Range(0, 16).Except([9]).Select(channel => $"C{channel:X} 00"));
        Player player = Dry().Send(everywhere);
        Assert.Equal("B13 B14 B15 B16", Holders(player));
        Assert.Equal("B01 B14 B15 B16", Holders(player.Send(A4On)));
        Assert.Equal("A01 B01 B15 B16", Holders(player.Keys(A4On).Wait(0.01)));

        // 6.1.2: the part selected last keeps its line, though it is silent.
        Assert.Equal("A01 B01 B02 B16", Holders(player.Send("91 45 64 92 45 64")));
    }

    [Theory, InlineData(0), InlineData(1)]
    public void Modern_and_Rock_have_damper_resonance_and_take_no_line(int bank)
    {
        Player Play(int resonance) =>
            Full(font: TestFont.Rich).Send($"{Ips(Spec, 0x44, resonance)} {Control(0, bank)} C0 01 {PedalDown} {A4On}");
        Assert.Equal("A01", Holders(Play(11)));
        Hear.Different(Play(1).Listen(0.3), Play(11).Listen(0.3));
    }

    [Fact, Section("6.1")]
    public void A_part_that_loses_its_line_sounds_on_without_the_effect_and_without_a_click()
    {
        Player player = Full().Send($"B0 5B 00 C0 {Vibraphone} {A4On}").Wait(0.1);
        Recording with = player.Listen(0.5);
        Recording without = player.Send($"C1 {Vibraphone} C2 {Vibraphone} C3 {Vibraphone} C4 {Vibraphone}").Listen(0.8);
        Assert.InRange(SwingDecibels(with), 2, 40);
        Assert.InRange(SwingDecibels(without.From(0.3)), 0, 0.1);
        Hear.Level(with, without, within: 6);
        Hear.NoClick(with.Then(without));
    }

    [Fact]
    public void A_grand_piano_has_damper_resonance_only_while_it_holds_a_line()
    {
        Recording Play(string others, int resonance) =>
            Full(font: TestFont.Rich).Send($"{Ips(Spec, 0x44, resonance)} C0 00 {others} {PedalDown} {A4On}").Listen(0.3);
        const string Evicted = "C1 0B C2 0B C3 0B C4 0B B1 07 00 B2 07 00 B3 07 00 B4 07 00 91 20 01 92 20 01 93 20 01 94 20 01";
        Hear.Different(Play("", 1), Play("", 11));
        Hear.Same(Play(Evicted, 1), Play(Evicted, 11));
    }

    [Fact]
    public void The_allocator_serves_tones_that_need_several_lines()
    {
        var lines = new DspLineAllocator(lineCount: 4, partCount: 4, _ => { });
        int[] Held() => [.. Enumerable.Range(0, 4).Select(part => lines[part].Lines)];
        lines.Select(0, 1);
        lines.Select(1, 2);
        lines.Select(2, 1);
        lines.Select(3, 2);
        Assert.Equal([0, 0, 1, 2], Held());
        lines.Play(2, 1);
        lines.Play(1, 2);
        lines.Play(0, 1);
        Assert.Equal([1, 0, 1, 2], Held());
        lines.Select(2, 4);
        Assert.Equal([0, 0, 4, 0], Held());
    }

    private static string Holders(Player player) =>
        string.Join(' ', player.Instrument.GetParts().SelectMany(part => Enumerable.Repeat(part.Name, part.DspLines)));

    private static double SwingDecibels(Recording audio)
    {
        double[] levels = audio.LeftOnly.EnvelopeDecibels(0.025);
        return levels.Max() - levels.Min();
    }

    public sealed class OnMelty() : DspLineTests(SoundEngine.Melty);

    public sealed class OnVector() : DspLineTests(SoundEngine.Vector);
}
