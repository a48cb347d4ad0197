using static CasioEmu.Tests.Rig.Bytes;

namespace CasioEmu.Tests.Conformance;

public abstract class UniversalSysExTests(SoundEngine engine) : ConformanceSuite(engine)
{
    private const string NoReverb = "B0 5B 00", FullChorus = "B0 5D 7F";

    [Theory, MemberData(nameof(Families)), Section("10.1.1", "13.1.1")]
    public void Master_volume_gives_40_log_of_its_share_and_ignores_its_LSB(string model)
    {
        Recording initial = A4After("", model);
        Hear.Same(initial, A4After(MasterVolume(127), model));
        Hear.Level(initial, A4Then(MasterVolume(40), model).From(0.2), 40 * Math.Log10(40 / 127.0));
        Hear.Same(A4After(MasterVolume(40), model), A4After(MasterVolume(40, lsb: 127), model));
        Hear.Nothing(A4Then(MasterVolume(0), model).From(0.2));
    }

    [Theory, Section("10.1.3", "13.1.3")]
    [InlineData(Celviano, 0x28, -24), InlineData(Celviano, 0x58, 24), InlineData(Cdp, 0x3F, -1), InlineData(Cdp, 0x7F, 24)]
    public void Master_coarse_tuning_moves_every_melodic_part_and_ignores_its_LSB(string model, int sent, int semitones)
    {
        Hear.Cents(100 * semitones, A4Then(MasterCoarseTuning(sent, lsb: 0x7F), model).From(0.01));
        Hear.Cents(100 * semitones, Dry(model).Send(MasterCoarseTuning(sent)).Keys(A4On).Listen(0.3));
    }

    [Theory, MemberData(nameof(EachManual)), Section("10.1.4", "13.1.4")]
    public void Reverb_type_takes_the_types_of_its_manual_and_no_others(string model)
    {
        Player player = Dry(model);
        int[] listed = Manuals.ReverbTypesOf(model);
        Assert.Equal(listed.Order(), Enumerable.Range(0, 128).Where(type => player.Send(Reverb(0, type)).TakeWarnings().Count == 0));
        double[] tails = [.. listed.Select(type => Staccato(Reverb(0, type), model, 0.25).From(0.15).RmsDecibels())];
        Assert.Distinct(tails);
        Hear.Same(Staccato("", model, 0.2), Staccato(Reverb(0, model == "ap-710" ? 0x10 : 0x01), model, 0.2));
    }

    [Theory, InlineData(Celviano, 0x18), InlineData("gp-300", 0x1A), InlineData("ap-710", 0x17), InlineData(Cdp, 0x0B), Section("10.1.4")]
    public void Reverb_type_is_also_taken_one_byte_short_as_two_manuals_print_it(string model, int type) =>
        Hear.Same(Staccato(Reverb(0, type), model, 0.2), Staccato($"F0 7F 7F 04 05 01 01 01 01 00 {type:X2} F7", model, 0.2));

    [Fact, Section(cdp: "13.1.4")]
    public void Reverb_type_0_turns_the_CDP_reverb_off() => Hear.Nothing(Staccato(Reverb(0, 0), Cdp).From(0.2));

    [Fact, Section("10.1.5")]
    public void Reverb_time_sets_how_fast_the_tail_dies()
    {
        double Fall(int time)
        {
            Recording audio = Staccato(Reverb(1, time), seconds: 1);
            return audio.Between(0.2, 0.4).RmsDecibels() - audio.From(0.8).RmsDecibels();
        }

        double normal = Fall(64);
        Assert.InRange(Fall(0), 1.3 * normal, 300);
        Assert.InRange(Fall(127), 0, normal / 1.3);
    }

    [Fact, Section("10.1.6")]
    public void Each_chorus_type_sounds_different_and_others_are_ignored()
    {
        Recording With(int type) => Staccato($"{NoReverb} {FullChorus} {Chorus(0, type)}", seconds: 0.15);
        Recording[] types = [.. Manuals.Choruses.Select(With)];
        Assert.All(Enumerable.Range(0, 4), one => Assert.All(types[(one + 1)..], other => Hear.Different(types[one], other)));
        Hear.Same(types[1], With(0x01));
    }

    [Theory, InlineData(1), InlineData(2), Section("10.1.7"), Section("10.1.8")]
    public void Modulation_rate_and_depth_change_the_chorus_and_nothing_else(int parameter)
    {
        Recording With(string send, int value) => Staccato($"{NoReverb} {send} {Chorus(parameter, value)}", seconds: 0.15);
        Hear.Different(With(FullChorus, 0), With(FullChorus, 127));
        Hear.Same(With("", 0), With("", 127));
    }

    [Fact, Section("10.1.9")]
    public void Send_to_reverb_gives_the_chorus_a_tail()
    {
        Recording Tail(string message) => Staccato($"{NoReverb} {FullChorus} {message}").From(0.3);
        Hear.Nothing(Tail(""));
        Assert.InRange(Tail(Chorus(4, 127)).RmsDecibels(), -70, 0);
    }

    [Fact, Section("10.1.3"), Section("10.1.5"), Section("10.1.6"), Section("10.1.7"), Section("10.1.8")]
    public void Coarse_tuning_reverb_time_and_the_chorus_messages_set_patch_parameters_alone()
    {
        Player player = Dry().Send($"{MasterCoarseTuning(0x45)} {Reverb(1, 0x11)} {Chorus(0, 0x0B)} {Chorus(1, 0x22)} {Chorus(2, 0x33)}");
        Assert.Equal([0x45, 0x11, 0x0B, 0x22, 0x33], ((int[])[0x02, 0x81, 0x50, 0x51, 0x52]).Select(id => player.Request(Patch, id)));
        Assert.Equal((0, 0x40), (player.Request(Spec, 0x3F), player.Request(Spec, 0x20)));
    }

    [Theory, Section("10")]
    [InlineData(Celviano, 0x7F, 0x10, true), InlineData(Celviano, 0x10, 0x10, true), InlineData(Celviano, 0x10, 0x7F, true)]
    [InlineData(Celviano, 0x10, 0x11, false), InlineData(Celviano, 0x00, 0x01, false)]
    [InlineData(Cdp, 0x7F, 0x7F, true), InlineData(Cdp, 0x7F, 0x10, false)]
    public void A_message_is_received_when_its_device_ID_matches_or_either_is_7FH(string model, int own, int sent, bool isReceived)
    {
        Player player = With(new() { Model = model, DeviceId = own, Dry = true }).Send(MasterVolume(0, device: sent));
        Assert.Equal(isReceived, player.Send(A4On).Listen(0.05).OnsetFrame() < 0);
        Assert.Equal(isReceived, player.TakeWarnings().Count == 0);
    }

    public sealed class OnMelty() : UniversalSysExTests(SoundEngine.Melty);

    public sealed class OnVector() : UniversalSysExTests(SoundEngine.Vector);
}
