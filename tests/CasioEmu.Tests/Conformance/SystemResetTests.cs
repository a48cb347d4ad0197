using static CasioEmu.Tests.Rig.Bytes;

namespace CasioEmu.Tests.Conformance;

public abstract class SystemResetTests(SoundEngine engine) : ConformanceSuite(engine)
{
    private const string Disorder =
        "B0 00 78 C0 08 B0 07 20 B0 0A 00 B0 0B 30 B0 01 7F D0 7F E0 00 10 B0 5B 7F B0 5D 7F B0 48 7F B0 49 7F B0 4A 00 B0 47 7F "
        + "B0 4C 00 B0 4D 7F B0 4E 00 B0 05 50 B0 41 7F B0 43 7F B0 58 7F B0 54 20 B0 65 00 B0 64 00 B0 06 0C B0 64 01 B0 06 10 "
        + "B0 64 02 B0 06 45 C9 10 C1 13";

    public static MatrixTheoryData<string, int> Resets => new([Celviano, Cdp], [0x01, 0x02, 0x03]);

    [Theory, MemberData(nameof(Resets)), Section("10.2.1", "13.2.1"), Section("10.2.2", "13.2.2"), Section("10.2.3", "13.2.3")]
    public void GM_on_GM_off_and_GM2_on_return_the_sound_source_to_power_on(string model, int which)
    {
        Recording Play(Player player)
        {
            Recording held = player.Wait(0.1).Send($"B0 06 05 {Strings} {BendFullyDown} B0 5D 20 {A4On}").Listen(0.2);
            return held.Then(player.Send(A4Off).Listen(0.2));
        }

        string common = $"{MasterVolume(20)} {MasterCoarseTuning(0x30)} {Reverb(1, 0)} {Chorus(0, 0x0B)} {Chorus(4, 127)}";
        Player player = Full(model, TestFont.Rich).Send($"{Disorder} {common} F0 7E 7F 09 {which:X2} F7");
        Player fresh = Full(model, TestFont.Rich);
        Assert.Equivalent(fresh.Instrument.GetParts(), player.Instrument.GetParts(), strict: true);
        Hear.Same(Play(fresh), Play(player));
    }

    [Theory, MemberData(nameof(Families))]
    public void A_reset_ends_the_notes_of_the_B_parts_and_the_keyboard_plays_on(string model)
    {
        Player player = Dry(model).Send($"{PedalDown} 90 3C 64 9F 40 64").Keys(PedalDown, A4On).Wait(0.05).Keys(A4Off);
        Recording before = player.Listen(0.1);
        Recording after = player.Send(GmSystemOn).Listen(0.6);
        Hear.Keys([69], after.From(0.4), among: [60, 64, 69]);
        Hear.NoClick(before.Then(after));
    }

    [Fact]
    public void A_reset_returns_patch_to_its_defaults_keeps_spec_and_pushes_spec_again()
    {
        PrintedParameter[] rows = Manuals.ParametersOf(Celviano);
        Player player = Dry();
        int Changed(PrintedParameter row) => row.Category == Spec ? row.Values[^1] : row.Values.First(value => value != row.Default);
        foreach (PrintedParameter row in rows.OrderByDescending(row => row.Category))
        {
            player.Send(row.Ips(Changed(row)));
        }

        player.Send(GmSystemOn);
        Assert.All(rows, row => Assert.Equal(
            row.Name switch
            {
                // 465.9 Hz is 99.02 cents sharp, hall 12 is British Stadium and chorus 4 is Flanger.
                "Master Fine Tune" => 0x200 + 507,
                "Reverb Type" => 0x19,
                "Chorus Type" => 0x0B,
                _ => row.Category == Spec ? Changed(row) : row.Default,
            },
            player.Request(row.Category, row.Id)));
    }

    [Fact]
    public void A_hall_that_is_off_is_off_again_after_a_reset() =>
        Hear.Nothing(Staccato($"{Ips(Spec, 0x3D, 0)} {Ips(Patch, 0x80, 0x18)} {GmSystemOn} {Strings}").From(0.2));

    [Fact]
    public void A_reset_frees_the_DSP_lines_of_the_B_parts() =>
        Assert.All(
            Dry().Send($"C0 0B C1 0B C2 0B C3 0B {GmSystemOn}").Instrument.GetParts().Skip(16),
            part => Assert.Equal(0, part.DspLines));

    [Theory]
    [InlineData(Celviano, GmSystemOn), InlineData(Celviano, "F0 7E 7F 09 02 F7"), InlineData(Cdp, GmSystemOn)]
    public void A_reset_takes_a_songs_tuning_and_hall_back_to_the_panels(string model, string reset)
    {
        Player player = Dry(model).Set("tuning", "442").Set("hall", "1").Send($"{MasterFineTuning(0, 0x20)} {Reverb(0, 4)} {reset}");
        Assert.Equal(442, player.Send(A4On).Listen(0.5).PitchHertz(), 0.1);
        Assert.Equal(Dry(model).Set("hall", "1").Instrument.Get("hall"), player.Instrument.Get("hall"));
    }

    [Fact]
    public void What_the_panel_or_a_Spec_write_set_outlasts_a_reset()
    {
        Hear.Cents(200, Dry().Set("master-coarse-tune", "2").Send($"{GmSystemOn} {A4On}").Listen(0.3));
        Assert.Equal(442, Dry().Send($"{Ips(Spec, 0x01, 0x214, bits: 10)} {GmSystemOn} {A4On}").Listen(0.5).PitchHertz(), 0.1);
    }

    public sealed class OnMelty() : SystemResetTests(SoundEngine.Melty);

    public sealed class OnVector() : SystemResetTests(SoundEngine.Vector);
}
