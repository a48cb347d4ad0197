using static CasioEmu.Tests.Rig.Bytes;

namespace CasioEmu.Tests.Conformance;

public abstract class PortamentoTests(SoundEngine engine) : ConformanceSuite(engine)
{
    private const string PortamentoOn = "B0 41 7F";

    /// <summary>0.32 s an octave.</summary>
    private const string Slow = "B0 05 48";

    /// <summary>An A3 that is over at once, and is the part's previous note from then on.</summary>
    private const string AfterA3 = "90 39 01 B0 78 00";

    [Theory, InlineData(Celviano, 48), InlineData(Celviano, 72), InlineData(Celviano, 84), InlineData(Cdp, 66), Section("5.3", "8.3")]
    public void Portamento_glides_linearly_in_cents_from_the_previous_note(string model, int time)
    {
        double octaveSeconds = 0.005 * Math.Pow(2, time / 12.0);
        Recording audio = Glide($"{AfterA3} {PortamentoOn} {Control(5, time)}", model, octaveSeconds + 0.1);
        Assert.All(
            audio.Between(0, octaveSeconds - 0.005).PitchTrack().Skip(1),
            cycle => Assert.Equal(1200 * ((cycle.Seconds / octaveSeconds) - 1), cycle.Cents, 2 / octaveSeconds));
        Hear.Cents(0, audio.From(octaveSeconds + 0.01));
    }

    [Fact]
    public void A_glide_down_two_octaves_takes_twice_the_time() =>
        Assert.Equal(1200, Glide($"90 5D 01 B0 78 00 {PortamentoOn} {Slow}", seconds: 0.4).CentsAt(0.32), 10.0);

    [Theory, MemberData(nameof(Families)), Section("5.9", "8.9")]
    public void Portamento_is_a_switch_at_64(string model)
    {
        Assert.Equal(-600, Glide($"{AfterA3} {Slow} B0 41 40", model).CentsAt(0.16), 10.0);
        Hear.Cents(0, Glide($"{AfterA3} {Slow} B0 41 40 B0 41 3F", model));
    }

    [Theory, InlineData(""), InlineData("B0 79 00"), InlineData("B0 54 20 B0 79 00"), InlineData("91 39 01 B1 78 00")]
    public void The_first_note_of_a_part_does_not_glide(string before) => Hear.Cents(0, Glide($"{before} {Slow} {PortamentoOn}"));

    [Theory, InlineData(Celviano, ""), InlineData(Celviano, PortamentoOn), InlineData(Cdp, ""), Section("5.17", "8.16")]
    public void Portamento_control_glides_from_its_key_whether_portamento_is_on_or_off(string model, string onOrOff) =>
        Assert.Equal(600, Glide($"{AfterA3} {onOrOff} {Slow} B0 54 51", model).CentsAt(0.16), 10.0);

    [Fact]
    public void Portamento_control_serves_one_note() => Hear.Cents(0, Glide($"{Slow} B0 54 51 {AfterA3}"));

    [Theory, MemberData(nameof(Families)), Section("5.17", "8.16")]
    public void Portamento_control_glides_a_sounding_note_without_a_new_attack(string model)
    {
        Player player = Dry(model).Send($"{Slow} 90 39 40");
        Recording before = player.Listen(0.1);
        Recording glide = player.Send("B0 54 39 90 45 7F").Listen(0.45);
        Assert.Equal(-600, glide.CentsAt(0.16), 10.0);
        Hear.Cents(0, glide.From(0.35));
        Hear.Level(before, glide.From(0.35));
        Hear.NoClick(before.Then(glide).From(0.01));
    }

    [Theory, InlineData(""), InlineData(Strings)]
    public void After_a_legato_the_note_answers_to_the_new_key(string tone)
    {
        Player player = Dry().Send($"{tone} 90 39 64").Wait(0.05).Send($"B0 54 39 {A4On} 80 39 40").Wait(0.4);
        Hear.Level(A4After(""), player.Listen(0.1));
        Hear.Nothing(player.Send(A4Off).Wait(0.4).Listen(0.01));
    }

    [Fact]
    public void A_legato_in_the_middle_of_a_glide_goes_on_from_where_the_pitch_is()
    {
        Player player = Dry().Send($"{Slow} 90 39 64").Wait(0.05).Send($"B0 54 39 {A4On}").Wait(0.16);
        Assert.Equal(-900, player.Send("B0 54 45 90 39 64").Listen(0.1).CentsAt(0.08), 20.0);
    }

    [Fact, Section("12")]
    public void The_patch_portamento_parameters_act_on_every_part()
    {
        Player player = Dry().Send($"{Ips(Patch, 0x64, 72)} {Ips(Patch, 0x65, 1)}");
        foreach (string channel in (string[])["0", "F"])
        {
            player.Send($"B0 78 00 9{channel} 39 01 B{channel} 78 00").Wait(0.02);
            Assert.Equal(-600, player.Send($"9{channel} 45 64").Listen(0.2).CentsAt(0.16), 10.0);
        }
    }

    private Recording Glide(string messages, string model = Celviano, double seconds = 0.2) =>
        Dry(model).Send(messages).Wait(0.02).Send(A4On).Listen(seconds);

    public sealed class OnMelty() : PortamentoTests(SoundEngine.Melty);

    public sealed class OnVector() : PortamentoTests(SoundEngine.Vector);
}
