using static CasioEmu.Tests.Rig.Bytes;

namespace CasioEmu.Tests.Conformance;

public abstract class NoteTests(SoundEngine engine) : ConformanceSuite(engine)
{
    [Theory, MemberData(nameof(Families)), Section("4", "7")]
    public void Note_on_sounds_its_key_on_the_part_of_its_channel(string model)
    {
        Player player = Dry(model);
        foreach (int channel in Enumerable.Range(0, 16))
        {
            int key = 57 + channel;
            int kitOctave = channel == 9 ? 1200 : 0;
            Hear.Cents((100 * (key - 69)) + kitOctave, player.Send($"9{channel:X} {key:X2} 64").Listen(0.1));
            Hear.Nothing(player.Send($"B{channel:X} 78 00").Wait(0.02).Listen(0.01));
        }
    }

    [Theory, InlineData(0), InlineData(21), InlineData(108), InlineData(127)]
    public void Keys_at_the_ends_are_in_tune(int key) =>
        Hear.Cents(100 * (key - 69), Dry().Send($"90 {key:X2} 64").Listen(key < 30 ? 2.5 : 0.1));

    [Theory, MemberData(nameof(Families)), Section("3", "6")]
    public void Note_off_and_note_on_with_velocity_0_stop_a_note(string model)
    {
        Hear.Nothing(A4Then(A4Off, model).From(0.35));
        Hear.Nothing(A4Then("90 45 00", model).From(0.35));
    }

    [Fact]
    public void Note_off_leaves_other_keys_and_channels_alone() => Hear.Same(A4Then(""), A4Then("80 44 40 81 45 40"));

    [Theory, MemberData(nameof(Families))]
    public void Loudness_follows_the_square_of_velocity(string model)
    {
        Player player = Dry(model);
        Recording Strike(int velocity) => player.Send("B0 78 00").Wait(0.02).Send($"90 45 {velocity:X2}").Listen(0.1);
        Recording loudest = Strike(127);
        Assert.All([1, 2, 11, 12, 40, 64, 126], velocity => Hear.Level(loudest, Strike(velocity), 40 * Math.Log10(velocity / 127.0), 0.3));
    }

    [Fact, Section("5.18")]
    public void Loudness_follows_all_14_velocity_bits()
    {
        Player player = Dry();
        double Level(int velocity) =>
            player.Send("B0 78 00").Wait(0.02).Send($"B0 58 {velocity & 0x7F:X2} 90 45 {velocity >> 7:X2}").Listen(0.1).RmsDecibels();
        int[] rising = [0x0080, 0x0081, 0x00FF, 0x0100, 0x1FFE, 0x1FFF, 0x2000, 0x2001, 0x2040, 0x3F80, 0x3FFE, 0x3FFF];
        double[] levels = [.. rising.Select(Level)];
        Assert.All(levels.Zip(levels.Skip(1)), pair => Assert.True(pair.Second > pair.First, $"{pair.Second} dB follows {pair.First} dB."));
    }

    [Fact, Section("5.18")]
    public void The_velocity_prefix_sounds_nothing_and_waits_for_the_next_note_of_its_channel()
    {
        Player player = Dry().Send("B0 58 7F");
        Hear.Nothing(player.Listen(0.5));
        Recording actual = player.Send("B0 0B 7F 81 45 40 B1 58 01 90 45 02").Listen(0.1);
        Hear.Level(Dry().Send("90 45 03").Listen(0.1), actual);
    }

    [Theory, InlineData("80 30 40"), InlineData("90 30 00"), InlineData("90 30 40 B0 78 00")]
    public void Any_note_message_clears_the_velocity_prefix(string note) =>
        Hear.Same(A4After(note).From(0.02), A4After($"B0 58 7F {note}").From(0.02));

    [Theory, InlineData(""), InlineData(Strings), Section("3")]
    public void A_faster_note_off_damps_sooner(string tone)
    {
        double Seconds(string off) => A4Then(off, before: tone).SecondsToFall();
        (double slowest, double middle, double fastest) = (Seconds("80 45 01"), Seconds("80 45 40"), Seconds("80 45 7F"));
        Assert.InRange(fastest, 0.01, 0.8 * slowest);
        Assert.InRange(middle, fastest + 0.005, slowest - 0.005);
    }

    [Fact, Section("3")]
    public void The_velocity_prefix_refines_a_note_off()
    {
        double Tail(string off) => A4Then(off).Between(0.1, 0.2).RmsDecibels();
        Assert.InRange(Tail("B0 58 7F 80 45 20"), Tail("80 45 21"), Tail("80 45 20") - 0.01);
    }

    [Fact, Section("3")]
    public void Note_on_with_velocity_0_is_a_note_off_of_40H_with_a_prefix_of_40H()
    {
        Recording expected = A4Then("B0 58 40 80 45 40");
        Hear.Same(expected, A4Then("90 45 00"));
        Hear.Same(expected, A4Then("B0 58 7F 90 45 00"));
        Assert.False(A4Then(A4Off).IsIdenticalTo(expected));
    }

    [Theory, InlineData(""), InlineData("80 30 00"), InlineData("90 30 00"), Section("3")]
    public void Note_off_velocity_0_counts_as_40H_at_first(string before) => Hear.Same(A4Then(A4Off), A4Then("80 45 00", before: before));

    [Fact, Section("3")]
    public void Note_off_velocity_0_is_the_slowest_once_any_channel_has_had_another() =>
        Assert.True(A4Then("80 45 00", before: "85 30 01").SecondsToFall() >= A4Then("80 45 01").SecondsToFall());

    [Fact, Section(cdp: "6")]
    public void The_CDP_ignores_note_off_velocity() =>
        Assert.All(
            ["80 45 00", "80 45 01", "80 45 7F", "90 45 00"],
            off => Hear.Same(A4Then(A4Off, Cdp), A4Then(off, Cdp, before: "80 30 01")));

    [Theory, InlineData(""), InlineData(Strings)]
    public void Overlapping_notes_on_one_key_end_first_in_first_out(string tone)
    {
        Player player = Dry().Send(tone).Send("90 45 7F").Wait(0.05).Send("90 45 20").Wait(0.05).Send(A4Off).Wait(0.4);
        Hear.Level(Dry().Send("90 45 20").Listen(0.1), player.Listen(0.1));
        Hear.Nothing(player.Send(A4Off).Wait(0.4).Listen(0.01));
    }

    [Fact]
    public void The_second_of_two_overlapping_notes_waits_for_the_second_off_even_if_the_first_has_died()
    {
        Player player = Dry(font: TestFont.Brief).Send(A4On).Wait(0.9).Send(A4On).Wait(0.2);
        Player held = Dry(font: TestFont.Brief).Send(A4On).Wait(0.9).Send(A4On).Wait(0.2);
        Hear.Same(held.Listen(0.1), player.Send(A4Off).Listen(0.1));
        Assert.True(player.Send(A4Off).Listen(0.2).RmsDecibels() < held.Listen(0.2).RmsDecibels() - 3);
    }

    [Fact]
    public void A_lost_note_off_is_forgotten_once_its_note_has_died()
    {
        Player player = Dry(font: TestFont.Brief).Send(A4On).Wait(1.5).Send(A4On).Wait(0.05);
        Hear.Nothing(player.Send(A4Off).Wait(0.35).Listen(0.01));
    }

    [Theory, InlineData("90 45 64 80 45 7F"), InlineData("C0 30 90 45 64 90 45 00"), InlineData("99 45 64 89 45 40")]
    public void A_note_released_in_the_instant_it_is_struck_is_heard_and_ends(string messages)
    {
        Recording audio = Dry().Send(messages).Listen(0.5);
        Assert.InRange(audio.Between(0, 0.02).RmsDecibels(), A4After("").RmsDecibels() - 3, 0);
        Hear.Nothing(audio.From(0.45));
    }

    [Fact]
    public void A_closed_hi_hat_cuts_off_an_open_one()
    {
        Player player = Dry().Send($"99 {TestFont.OpenHiHat:X2} 64 99 45 64").Wait(0.1).Send($"99 {TestFont.ClosedHiHat:X2} 64").Wait(0.02);
        Hear.Keys([TestFont.ClosedHiHat + 12, 81], player.Listen(0.3), among: [TestFont.ClosedHiHat + 12, TestFont.OpenHiHat + 12, 81]);
    }

    public sealed class OnMelty() : NoteTests(SoundEngine.Melty);

    public sealed class OnVector() : NoteTests(SoundEngine.Vector);
}
