using CasioEmu.Banks.Format;
using static CasioEmu.Tests.Rig.Bytes;

namespace CasioEmu.Tests.Conformance;

public abstract class SoundControllerTests(SoundEngine engine) : ConformanceSuite(engine)
{
    private static readonly TestFont SlowAttack = TestFont.Of(zone => zone.Seconds(Generator.VolEnvAttack, 0.1));

    [Theory, MemberData(nameof(PianoAndStrings)), Section("5.12", "8.13")]
    public void Release_time_scales_the_release_by_4_or_more_each_way(string model, string tone)
    {
        double At(int value, double seconds) => A4Then(A4Off, model, seconds, before: $"{tone} {Control(72, value)}").SecondsToFall();
        double normal = At(64, 0.3);
        Assert.Equal(A4Then(A4Off, model, before: tone).SecondsToFall(), normal);
        Assert.InRange(At(0, 0.1), 0.002, normal / 4);
        Assert.InRange(At(96, 0.6), 1.5 * normal, 0.55);
        Assert.InRange(At(127, 1.5), 4 * normal, 1.45);
    }

    [Theory, MemberData(nameof(Families)), Section("5.13", "8.14")]
    public void Attack_time_scales_the_attack_by_4_or_more_each_way(string model)
    {
        double At(int value, double seconds) => Dry(model, SlowAttack).Send(Control(73, value)).Send(A4On).Listen(seconds).SecondsToRise();
        double normal = At(64, 0.2);
        Assert.Equal(0.095, normal, 0.01);
        Assert.InRange(At(0, 0.2), 0, normal / 4);
        Assert.InRange(At(127, 2), 4 * normal, 1.9);
    }

    [Fact]
    public void A_short_attack_does_not_overshoot()
    {
        Recording audio = Dry(font: SlowAttack).Send("B0 49 00").Send(A4On).Listen(0.3);
        Assert.Equal(audio.From(0.2).PeakDecibels(), audio.PeakDecibels(), 1.0);
    }

    [Theory, MemberData(nameof(Families))]
    public void A_high_attack_time_gives_an_instant_attack_a_rise_of_half_a_second_or_more(string model)
    {
        Recording audio = Dry(model).Send("B0 49 7F").Send(A4On).Listen(1.3);
        Assert.InRange(audio.SecondsToRise(), 0.5, 1.2);
        Hear.Level(A4After("", model), audio.From(1.2));
    }

    [Fact, Section(cdp: "8.15")]
    public void Filter_cutoff_darkens_below_its_centre_and_brightens_above()
    {
        double[] centroids = [.. ((int[])[0, 32, 56, 64, 96, 127]).Select(value => Filtered(Control(74, value)).CentroidHertz())];
        Assert.All(centroids.Zip(centroids.Skip(1)), pair => Assert.InRange(pair.Second / pair.First, 1.02, 10));
        Hear.Same(Filtered(""), Filtered("B0 4A 40 B0 47 40"));
    }

    [Theory, InlineData(0x18), InlineData(0x40), Section(cdp: "8.12")]
    public void Filter_resonance_lifts_some_harmonics_over_the_rest(int cutoff)
    {
        Recording flat = Filtered(Control(74, cutoff));
        double[] Lifts(int resonance)
        {
            Recording audio = Filtered($"{Control(74, cutoff)} {Control(71, resonance)}");
            return [.. Enumerable.Range(1, 20).Select(harmonic => audio.DecibelsAt(220 * harmonic) - flat.DecibelsAt(220 * harmonic))];
        }

        double[] strong = Lifts(127);
        Assert.InRange(strong.Max() - strong[0], 6, 30);
        Assert.InRange(Lifts(0).Min(), -30, -2);
    }

    [Theory, InlineData(Celviano, "B0 01"), InlineData(Cdp, "B0 01"), InlineData(Celviano, "D0"), InlineData(Cdp, "D0")]
    [Section("5.2", "8.2"), Section("7", "10")]
    public void Modulation_and_pressure_add_up_to_50_cents_of_vibrato_to_a_sounding_note(string model, string message)
    {
        Player player = Dry(model).Send(A4On);
        Recording At(int depth) => player.Send($"{message} {depth:X2}").Wait(0.15).Listen(0.6);
        Recording full = At(127);
        Assert.Equal(50, full.VibratoCents(), 2.0);
        Assert.Equal(5.5, full.VibratoHertz(), 0.2);
        Assert.Equal(25, At(64).VibratoCents(), 2.0);
        Assert.Equal(0, At(0).VibratoCents(), 0.5);
    }

    [Fact, Section("5.2"), Section("7")]
    public void Modulation_deepens_a_vibrato_that_is_already_there() =>
        Assert.Equal(100, Vibrato("B0 01 7F D0 7F").From(0.2).VibratoCents(), 4.0);

    [Fact, Section("5.14")]
    public void Vibrato_rate_shifts_the_rate_both_ways()
    {
        Assert.InRange(Vibrato("B0 01 7F B0 4C 00", 1.5).From(0.2).VibratoHertz(), 1, 4);
        Assert.InRange(Vibrato("B0 01 7F B0 4C 7F").From(0.2).VibratoHertz(), 8, 20);
    }

    [Fact, Section("5.15")]
    public void Vibrato_depth_shifts_the_depth_and_above_64_adds_vibrato_of_its_own()
    {
        Assert.InRange(Vibrato("B0 01 7F B0 4D 20").VibratoCents(), 10, 40);
        Assert.InRange(Vibrato("B0 01 7F B0 4D 60").VibratoCents(), 60, 150);
        Assert.InRange(Vibrato("B0 4D 7F").VibratoCents(), 20, 100);
        Hear.Same(Vibrato(""), Vibrato("B0 4D 10"));
    }

    [Fact, Section("5.16")]
    public void Vibrato_delay_shifts_the_moment_when_vibrato_starts()
    {
        double Start(int delay) =>
            Vibrato($"B0 01 7F {Control(78, delay)}").PitchTrack().Skip(1).First(cycle => Math.Abs(cycle.Cents) > 5).Seconds;
        double normal = Start(64);
        Assert.InRange(Start(0), 0, normal - 0.02);
        Assert.InRange(Start(100), normal + 0.2, 0.7);
    }

    [Theory, InlineData(false), InlineData(true)]
    [Section("5.14"), Section("5.15"), Section("5.16")]
    public void Vibrato_rate_depth_and_delay_act_on_a_tones_own_vibrato(bool fromModulationLfo)
    {
        TestFont font = TestFont.Of(zone => zone
            .Set(fromModulationLfo ? Generator.ModLfoToPitch : Generator.VibLfoToPitch, 40)
            .Hertz(fromModulationLfo ? Generator.ModLfoFrequency : Generator.VibLfoFrequency, 4)
            .Seconds(fromModulationLfo ? Generator.ModLfoDelay : Generator.VibLfoDelay, 0.2));
        Recording Own(string messages) => Dry(font: font).Send(messages).Send(A4On).Listen(2).From(0.005);
        double Start(int delay) => Own(Control(78, delay)).PitchTrack().Skip(1).First(cycle => Math.Abs(cycle.Cents) > 5).Seconds;

        Assert.Equal(40, Own("").VibratoCents(), 2.0);
        Assert.Equal(20, Own("B0 4D 20").VibratoCents(), 2.0);
        Assert.Equal(0, Own("B0 4D 00").VibratoCents(), 0.5);
        Assert.Equal(0, Dry(font: font).Send(A4On).Wait(0.5).Send("B0 4D 00").Wait(0.02).Listen(0.5).VibratoCents(), 0.5);
        Assert.InRange(Own("B0 4C 00").From(0.3).VibratoHertz(), 1.3, 2.1);
        Assert.InRange(Own("B0 4C 7F").From(0.3).VibratoHertz(), 9, 10);
        Assert.InRange(Start(0), 0, 0.03);
        Assert.InRange(Start(64), 0.18, 0.23);
        Assert.InRange(Start(100), 0.4, 0.9);
    }

    private Recording Filtered(string messages) => Dry(Cdp, TestFont.Rich).Send(messages).Send("90 39 64").Wait(0.05).Listen(0.1);

    private Recording Vibrato(string messages, double seconds = 0.7) => Dry().Send(messages).Send(A4On).Listen(seconds).From(0.005);

    public sealed class OnMelty() : SoundControllerTests(SoundEngine.Melty);

    public sealed class OnVector() : SoundControllerTests(SoundEngine.Vector);
}
