using CasioEmu.FrontPanel;
using static CasioEmu.Tests.Performance.Operating;

namespace CasioEmu.Tests.Performance;

/// <summary>Every Transmit section of the manuals, byte for byte. Section numbers are the Celviano's, then the CDP's.</summary>
public class TransmitTests
{
    public static TheoryData<string> Celvianos => ["gp-510bp", "gp-500bp", "gp-310", "gp-300", "ap-710", "ap-700"];

    public static TheoryData<string> Cdps => ["cdp-s160", "ep-s130", "cdp-s110"];

    [Theory]
    [MemberData(nameof(Celvianos))]
    [MemberData(nameof(Cdps))]
    public void Section_9_power_on_time_and_received_messages_send_nothing(string model) =>
        Assert.Empty(Piano(model).Wait(0.5).Send("FE 90 3C 40 B0 40 7F C0 04 F0 7F 7F 04 03 20 40 F7 F0 7E 7F 09 01 F7").Wait(1).TakeTransmitted());

    [Theory]
    [MemberData(nameof(Celvianos))]
    public void Sections_3_4_and_5_18_a_key_sends_14_bits_of_velocity_both_ways(string model) => Assert.Equal(
        ["B0 58 11", "90 3C 50", "B0 58 22", "80 3C 30", "B0 58 00", "90 3E 01"],
        Piano(model).Keys("B5 58 11", "95 3C 50", "B5 58 22", "85 3C 30", "95 3E 01").TakeTransmitted());

    [Theory]
    [MemberData(nameof(Cdps))]
    public void Cdp_sections_6_and_7_a_key_sends_7_bits_and_a_release_of_40H(string model) =>
        Assert.Equal(["90 3C 50", "80 3C 40"], Piano(model).Keys("B0 58 11", "90 3C 50", "80 3C 12").TakeTransmitted());

    [Fact]
    public void High_Reso_Velocity_Enable_off_leaves_the_prefix_out() => Assert.Equal(
        ["90 3C 50", "80 3C 30"],
        Piano().Set("high-reso-velocity-enable", "off").Hush().Keys("B0 58 11", "90 3C 50", "80 3C 30").TakeTransmitted());

    [Theory]
    [MemberData(nameof(Celvianos))]
    public void Section_4_the_key_number_follows_transpose_and_octave_shift(string model) =>
        Assert.Equal("90 46 40", Piano(model).Set("transpose", "-2").Set("octave-shift", "+1").Keys("90 3C 40").TakeTransmitted()[^1]);

    [Theory]
    [MemberData(nameof(Cdps))]
    public void Cdp_sections_5_and_7_a_key_follows_transpose_and_the_MIDI_out_channel(string model) =>
        Assert.Equal(["94 3F 40"], Piano(model).Set("transpose", "3").Set("keyboard-channel", "5").Keys("90 3C 40").TakeTransmitted());

    [Theory]
    [MemberData(nameof(Celvianos))]
    public void Sections_5_1_and_6_a_tone_sends_its_bank_and_program_on_its_own_channel(string model) => Assert.Equal(
        ["B0 00 04", "B0 20 00", "C0 00", "B1 00 00", "B1 20 00", "C1 31", "B2 00 01", "B2 20 00", "C2 20"],
        Piano(model).Set("tone", "5").Set("layer", "strings-1").Set("split", "ride-acoustic-bass").TakeTransmitted());

    [Theory]
    [MemberData(nameof(Cdps))]
    public void Cdp_sections_8_1_and_9_a_tone_sends_its_bank_and_program(string model) => Assert.Equal(
        ["B0 00 02", "B0 20 00", "C0 04", "B1 00 00", "B1 20 00", "C1 30"],
        Piano(model).Set("tone", "electric-piano-3").Set("layer", "strings").TakeTransmitted());

    [Theory]
    [MemberData(nameof(Celvianos))]
    public void Sections_5_4_and_5_22_4_an_RPN_change_sends_data_entry_then_null(string model) => Assert.Equal(
        ["B1 64 01", "B1 65 00", "B1 06 50", "B1 26 00", "B1 64 7F", "B1 65 7F"],
        Piano(model).Set("layer-detune", "+25").TakeTransmitted());

    [Theory]
    [MemberData(nameof(Cdps))]
    public void Cdp_section_8_4_an_RPN_change_sends_data_entry_and_no_null(string model) =>
        Assert.Equal(["B1 64 01", "B1 65 00", "B1 06 20", "B1 26 00"], Piano(model).Set("layer-detune", "-50").TakeTransmitted());

    [Theory]
    [MemberData(nameof(Celvianos))]
    public void Section_5_5_layer_balance_and_lower_volume_send_volume(string model) =>
        Assert.Equal(["B1 07 30", "B2 07 70"], Piano(model).Set("layer-balance", "48").Set("lower-volume", "112").TakeTransmitted());

    [Theory]
    [MemberData(nameof(Celvianos))]
    public void Sections_5_6_5_19_and_5_20_a_song_sends_the_sends_when_it_starts_and_pan_too_when_it_stops(string model)
    {
        Player piano = Piano(model).Do(Command.LoadSong(Song(5, (0, "90 3C 40"))), Command.PlaySong).Wait(0.1);
        Assert.Equal(["B0 5B 28", "B0 5D 00"], piano.TakeTransmitted());
        Assert.Equal(["B0 0A 40", "B0 5B 28", "B0 5D 00"], piano.Do(Command.StopSong).TakeTransmitted());
    }

    [Theory]
    [MemberData(nameof(Celvianos))]
    public void Sections_5_8_5_10_and_5_11_the_damper_is_continuous_and_the_other_pedals_switch(string model) => Assert.Equal(
        ["B0 40 25", "B0 40 7F", "B0 42 7F", "B0 43 7F", "B0 42 00", "B0 43 00"],
        Piano(model).Keys("B0 40 25", "B0 40 7F", "B0 42 50", "B0 42 60", "B0 43 40", "B0 42 3F", "B0 43 00").TakeTransmitted());

    [Theory]
    [InlineData("cdp-s160", "B0 40 7F,B0 42 7F,B0 43 7F,B0 40 00")]
    [InlineData("ep-s130", "B0 40 7F,B0 42 7F,B0 43 7F,B0 40 00")]
    [InlineData("cdp-s110", "B0 40 7F,B0 40 00")]
    public void Cdp_sections_8_8_8_10_and_8_11_pedals_switch_and_the_CDP_S110_has_only_a_damper(string model, string sent) =>
        Assert.Equal(sent.Split(','), Piano(model).Keys("B0 40 25", "B0 40 50", "B0 42 7F", "B0 43 7F", "B0 40 10").TakeTransmitted());

    [Theory]
    [MemberData(nameof(Celvianos))]
    public void Sections_5_24_and_5_25_a_MIDI_send_setting_resets_the_channel_that_was_in_use(string model)
    {
        Player piano = Piano(model);
        Assert.Equal(["B0 79 00", "B0 7B 00"], piano.Set("keyboard-channel", "5").TakeTransmitted());
        Assert.Equal(["B4 79 00", "B4 7B 00"], piano.Set("local-control", "off").TakeTransmitted());
        Assert.Equal(["B4 58 00", "94 3C 40"], piano.Keys("90 3C 40").TakeTransmitted());
    }

    [Theory]
    [MemberData(nameof(Cdps))]
    public void A_CDP_sends_nothing_that_its_manual_does_not_list(string model) => Assert.Empty(Piano(model)
        .Set("keyboard-channel", "5").Set("local-control", "off").Set("layer-balance", "3").Set("chorus", "flanger").Set("metronome", "on")
        .Do(Command.LoadSong(Song(1, (0, "90 3C 40"))), Command.PlaySong).Wait(1.5).TakeTransmitted());

    [Theory]
    [MemberData(nameof(Celvianos))]
    [MemberData(nameof(Cdps))]
    public void Sections_10_1_2_and_13_1_2_tuning_sends_the_printed_rows(string model)
    {
        (string Hertz, string Bytes)[] rows =
        [
            ("415.5", "43 00"), ("415.6", "65 00"), ("415.7", "07 01"), ("415.8", "29 01"), ("439.8", "40 3F"), ("439.9", "60 3F"),
            ("440.0", "00 40"), ("440.1", "20 40"), ("440.2", "40 40"), ("465.6", "54 7E"), ("465.7", "73 7E"), ("465.8", "11 7F"),
            ("465.9", "30 7F"),
        ];
        Player piano = Piano(model);
        Assert.All(rows, row => Assert.Equal([$"F0 7F 7F 04 03 {row.Bytes} F7"], piano.Set("tuning", row.Hertz).TakeTransmitted()));
    }

    [Theory]
    [MemberData(nameof(Celvianos))]
    public void Section_10_1_4_a_hall_sends_reverb_type_in_the_standard_form(string model) => Assert.Equal(
        ["F0 7F 7F 04 05 01 01 01 01 01 00 17 F7", "F0 7F 7F 04 05 01 01 01 01 01 00 1A F7"],
        Piano(model).Set("hall-simulator", "berlin-hall").Set("hall-simulator", "off").Set("hall-simulator", "room").TakeTransmitted());

    [Theory]
    [MemberData(nameof(Cdps))]
    public void Cdp_section_13_1_4_a_reverb_sends_its_type_and_off_is_a_type(string model) => Assert.Equal(
        ["F0 7F 7F 04 05 01 01 01 01 01 00 0B F7", "F0 7F 7F 04 05 01 01 01 01 01 00 00 F7"],
        Piano(model).Set("reverb", "virtual-hall").Set("reverb", "off").TakeTransmitted());

    [Theory]
    [MemberData(nameof(Celvianos))]
    public void Section_10_1_6_a_chorus_sends_its_type(string model) =>
        Assert.Equal(["F0 7F 7F 04 05 01 01 01 01 02 00 0A F7"], Piano(model).Set("chorus", "deep-chorus").Set("chorus", "off").TakeTransmitted());

    [Fact]
    public void Section_10_a_message_carries_the_device_ID_but_chorus_type_always_7FH() => Assert.Equal(
        ["F0 7F 05 04 03 20 40 F7", "F0 7F 7F 04 05 01 01 01 01 02 00 00 F7"],
        new Player(SoundBank.Silent, new() { DeviceId = 5 }).Set("tuning", "440.1").Set("chorus", "light-cho").TakeTransmitted());

    [Fact]
    public void Restoring_stored_settings_sends_nothing_but_takes_effect()
    {
        Player piano = Piano().Do(Command.Restore(ParameterId.Tone, 17), Command.Restore(ParameterId.Tuning, 0x214));
        Assert.Empty(piano.TakeTransmitted());
        Assert.Equal("Harpsichord", piano.Part("A01").Tone);
        Assert.Equal(442, piano.Keys("90 45 64").Listen(0.3).PitchHertz(), 0.1);
    }
}
