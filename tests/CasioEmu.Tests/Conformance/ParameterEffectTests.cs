using static CasioEmu.Tests.Rig.Bytes;

namespace CasioEmu.Tests.Conformance;

public abstract class ParameterEffectTests(SoundEngine engine) : ConformanceSuite(engine)
{
    [Theory, InlineData("gp-300"), InlineData("ap-710"), Section("10.1.4")]
    public void Hall_simulator_and_the_reverb_type_message_set_each_other(string model)
    {
        Player player = Dry(model);
        foreach (int type in Manuals.ReverbTypesOf(model))
        {
            int number = Array.IndexOf(Manuals.Halls, type) + 1;
            Assert.Equal(type, player.Send(Ips(Spec, 0x3D, number)).Request(Patch, 0x80));
            player.Send($"{Ips(Spec, 0x3D, 0)} {Ips(Patch, 0x80, 0x13)} {Reverb(0, type)}");
            Assert.Equal((number, type), (player.Request(Spec, 0x3D), player.Request(Patch, 0x80)));
        }
    }

    [Fact]
    public void Spec_chorus_pushes_its_type_into_patch()
    {
        Player player = Dry();
        Assert.Equal(Manuals.Choruses, Enumerable.Range(1, 4).Select(number => player.Send(Ips(Spec, 0x3F, number)).Request(Patch, 0x50)));
    }

    [Fact]
    public void A_patch_write_sounds_as_the_spec_write_and_the_universal_message_do()
    {
        Recording expected = Staccato(Reverb(0, 0x18), seconds: 0.2);
        Hear.Same(expected, Staccato(Ips(Patch, 0x80, 0x18), seconds: 0.2));
        Hear.Same(expected, Staccato(Ips(Spec, 0x3D, 11), seconds: 0.2));
        Hear.Same(expected, Staccato($"{Ips(Spec, 0x3D, 0)} {Ips(Patch, 0x80, 0x18)}", seconds: 0.2));
    }

    [Fact]
    public void Hall_simulator_0_turns_the_reverb_off() => Hear.Nothing(Staccato($"B0 5B 7F {Ips(Spec, 0x3D, 0)}").From(0.2));

    [Fact]
    public void Spec_chorus_0_takes_the_chorus_from_the_keyboard_but_not_from_the_B_parts()
    {
        string on = Ips(Spec, 0x3F, 2), off = Ips(Spec, 0x3F, 0);
        Recording Keyboard(string messages) => Full().Set("tone", "20").Send(messages).Keys(A4On).Listen(0.2);
        Hear.Different(Keyboard(""), Keyboard(on));
        Hear.Same(Keyboard(""), Keyboard($"{on} {off}"));
        Hear.Same(Staccato($"B0 5D 7F {on}", seconds: 0.2), Staccato($"B0 5D 7F {on} {off}", seconds: 0.2));
    }

    [Fact]
    public void The_keyboards_parameters_never_touch_incoming_MIDI()
    {
        string transposeAndOctave = $"{Ips(Spec, 0x20, 0x45)} {Ips(Spec, 0x21, 0x41)}";
        string channelLocalAndHammers = $"{Ips(Spec, 0x23, 5)} {Ips(Spec, 0x24, 0)} {Ips(Spec, 0x41, 11)}";
        string volumesAndPrefix = $"{Ips(Spec, 0x15, 0)} {Ips(Spec, 0x17, 0)} {Ips(Spec, 0x19, 0)} {Ips(Spec, 0x5A, 0)}";
        Hear.Same(A4After("B0 58 7F"), A4After($"{transposeAndOctave} {channelLocalAndHammers} {volumesAndPrefix} B0 58 7F"));
        Hear.Cents(1700, Dry().Send(transposeAndOctave).Keys(A4On).Listen(0.1));
    }

    [Theory, InlineData(0x000), InlineData(0x201), InlineData(0x3FF)]
    public void Master_fine_tune_moves_the_pitch_by_100_cents_in_512_steps(int value) =>
        Hear.Cents((value - 0x200) * 100.0 / 512, A4Then(Ips(Patch, 0x01, value, bits: 10)).From(0.01), within: 0.05);

    [Theory, InlineData(0x00, -24), InlineData(0x3B, -5), InlineData(0x7F, 24)]
    public void Master_coarse_tune_sounds_within_24_semitones(int value, int semitones) =>
        Hear.Cents(100 * semitones, A4Then("", before: Ips(Patch, 0x02, value)));

    [Fact]
    public void The_CDP_chorus_type_is_a_panel_setting()
    {
        Recording With(string type) => Full(Cdp, TestFont.Rich).Set("chorus", type).Keys(A4On).Listen(0.15);
        string[] types = ["off", "chorus1", "chorus2", "chorus3", "chorus4", "fb-chorus", "flanger"];
        Assert.Distinct(types.Select(type => With(type).RmsDecibels()));
    }

    public sealed class OnMelty() : ParameterEffectTests(SoundEngine.Melty);

    public sealed class OnVector() : ParameterEffectTests(SoundEngine.Vector);
}
