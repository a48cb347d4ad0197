using CasioEmu.FrontPanel;
using static CasioEmu.Tests.Performance.Operating;

namespace CasioEmu.Tests.Performance;

public class KeyboardTests
{
    private static string[] Notes(Player player) => [.. player.TakeTransmitted().Where(hex => hex[0] is '8' or '9')];

    [Fact]
    public void Transpose_and_octave_shift_move_the_keyboard_and_never_MIDI_IN()
    {
        Recording audio = Piano().Set("transpose", "2").Set("octave-shift", "-1").Keys("90 45 64").Send("90 48 64").Listen(0.3);
        Assert.Equal([true, false, true, false], [audio.Sounds(59), audio.Sounds(69), audio.Sounds(72), audio.Sounds(62)]);
    }

    [Fact]
    public void The_keyboard_takes_a_split_stream_with_running_status_and_passes_SysEx_on_to_MIDI_IN()
    {
        Player piano = Piano("cdp-s110");
        piano.Instrument.SendToKeyboard([0x97, 0x3C]);
        piano.Instrument.SendToKeyboard([0x40, 0x3C, 0x00, 0xF0, 0x7F, 0x7F, 0x04, 0x03, 0x20, 0x40, 0xF7]);
        Assert.Equal(["90 3C 40", "80 3C 40"], piano.TakeTransmitted());
        Assert.Equal("440.1", piano.Instrument.Get("tuning"));
    }

    [Fact]
    public void A_layer_sounds_with_the_main_tone_at_its_balance()
    {
        // The two are alike and in step, so their amplitudes add.
        double Amplitude(Player piano) => Math.Pow(10, piano.Keys("90 45 64").Listen(0.4).From(0.05).DecibelsAt(440) / 20);
        double main =
            Amplitude(Piano().Set("tone", "19")), both = Amplitude(Piano().Set("tone", "19").Set("layer", "19").Set("layer-balance", "50"));
        Assert.Equal(40 * Math.Log10(50 / 100.0), 20 * Math.Log10((both - main) / main), 0.1);
    }

    [Fact]
    public void Layer_detune_moves_only_the_layer()
    {
        Recording audio = Piano().Set("layer", "19").Set("layer-detune", "50").Keys("90 5D 64").Listen(2);
        Assert.Equal(50, Pitch.Cents(audio.PitchHertz(1811, withinCents: 20), 1760), 0.3);
        Assert.Equal(1760, audio.PitchHertz(1760, withinCents: 20), 0.1);
    }

    [Fact]
    public void Octave_shift_moves_the_main_tone_and_the_layer_but_not_the_split()
    {
        Player piano = Piano().Set("layer", "19").Set("split", "25").Set("octave-shift", "1").Hush();
        Hear.Keys([48, 81], piano.Keys("90 45 64", "90 30 64").Listen(0.4), among: [48, 60, 69, 81]);
        Assert.Equal(["90 51 64", "91 51 64", "92 30 64"], piano.TakeTransmitted().Where(hex => hex[0] == '9'));
    }

    [Fact]
    public void A_keyboard_input_that_sent_Active_Sensing_and_falls_silent_lets_go()
    {
        Player piano = Piano().Keys("FE", "90 45 64", "B0 40 7F").Wait(0.3);

        // Each note restarts the timer.
        Assert.True(piano.Keys("90 48 64").Wait(0.25).Listen(0.1).Sounds(69));
        Assert.True(piano.Wait(0.6).Listen(0.1).IsQuiet());
        Assert.True(piano.Keys("90 45 64").Wait(1).Listen(0.1).Sounds(69));
    }

    [Fact]
    public void The_split_point_is_the_lowest_key_of_the_upper_range()
    {
        Player piano = Piano().Set("split", "acoustic-bass").Set("layer", "19");
        Assert.Equal(["92 35 40", "90 36 40", "91 36 40"], Notes(piano.Keys("90 35 40", "90 36 40")));
        Assert.Equal(["92 3B 40", "90 3C 40", "91 3C 40"], Notes(piano.Set("split-point", "C4").Keys("90 3B 40", "90 3C 40")));
        Assert.Equal("Acoustic Bass", piano.Part("A03").Tone);
    }

    [Theory]
    [InlineData("gp-300")]
    [InlineData("cdp-s160")]
    public void A_duet_gives_each_player_a_middle_C_the_same_tone_and_a_damper(string model)
    {
        Player piano = Piano(model).Set("tone", "2").Set("duet", "on");
        Assert.Equal(["92 3C 40", "90 3C 40"], Notes(piano.Keys("90 24 40", "90 54 40")));
        Assert.Equal(piano.Part("A01").Tone, piano.Part("A03").Tone);
        Assert.Equal(["B2 40 7F", "B0 40 7F"], piano.Keys("B0 43 7F", "B0 40 7F").TakeTransmitted());
    }

    [Theory]
    [InlineData("cdp-s110", "duet")]
    [InlineData("cdp-s160", "split")]
    [InlineData("cdp-s160", "octave-shift")]
    public void A_model_has_no_setting_for_what_its_manual_lacks(string model, string name) =>
        Assert.Contains($"no setting '{name}'", Assert.Throws<ArgumentException>(() => Piano(model).Set(name, "1")).Message, StringComparison.Ordinal);

    [Fact]
    public void Touch_makes_one_stroke_louder_softer_or_fixed()
    {
        static double Level(string touch, string velocity) =>
            Piano().Set("touch", touch).Keys("90 45 " + velocity).Listen(0.1).PeakDecibels();
        Assert.InRange(Level("light", "30") - Level("normal", "30"), 3, 10);
        Assert.InRange(Level("heavy", "30") - Level("normal", "30"), -12, -3);
        Assert.Equal(Level("off", "10"), Level("off", "7F"), 0.01);
        Assert.Equal(["90 45 01"], Notes(Piano().Set("touch", "heavy").Keys("90 45 01")));
    }

    [Fact]
    public void Hammer_response_delays_piano_tones_more_for_soft_and_low_notes()
    {
        static int Onset(string type, string note, string tone = "1") =>
            Piano().Set("tone", tone).Set("hammer-response", type).Keys(note).Listen(0.1).OnsetFrame();
        Assert.Equal(0, Onset("off", "90 15 10"));
        Assert.InRange(Onset("default", "90 15 10"), 1, 95);
        Assert.True(Onset("type10", "90 3C 20") > Onset("type10", "90 3C 70"));
        Assert.True(Onset("type10", "90 20 40") > Onset("type10", "90 60 40"));
        int[] byType = [.. Enumerable.Range(1, 10).Select(type => Onset($"type{type}", "90 3C 40"))];
        Assert.Equal(byType.Distinct().Order(), byType);
        Assert.Equal(0, Onset("type10", "90 3C 20", tone: "pipe-organ"));
        Assert.Equal(0, Piano().Set("hammer-response", "type10").Send("90 3C 20").Listen(0.1).OnsetFrame());
    }

    [Fact]
    public void Strokes_quicker_than_their_hammers_all_sound_and_all_end()
    {
        Player piano = Piano().Set("hammer-response", "type10").Keys("90 45 10", "80 45 40", "90 45 7F", "80 45 40");
        Assert.True(piano.Listen(0.1).Sounds(69));
        Assert.True(piano.Wait(0.6).Instrument.IsSilent);
    }

    [Fact]
    public void Sostenuto_catches_a_key_whose_hammer_is_still_in_flight() => Assert.True(
        Piano().Set("hammer-response", "type10").Keys("90 45 40", "B0 42 7F").Wait(0.1).Keys("80 45 40").Wait(1).Listen(0.2).Sounds(69));

    [Fact]
    public void Local_control_off_transmits_without_a_sound()
    {
        Player piano = Piano().Set("local-control", "off").Keys("90 45 64");
        Assert.True(piano.Listen(0.1).IsQuiet());
        Assert.Equal(["90 45 64"], Notes(piano));
    }

    [Theory]
    [InlineData("transpose", "5")]
    [InlineData("octave-shift", "-2")]
    [InlineData("tone", "pipe-organ")]
    [InlineData("layer", "off")]
    [InlineData("split", "25")]
    [InlineData("duet", "on")]
    [InlineData("keyboard-channel", "9")]
    [InlineData("local-control", "off")]
    public void Every_note_ends_whatever_the_panel_does_while_keys_and_pedal_are_down(string name, string value)
    {
        Player piano = Piano().Set("layer", "19").Keys("90 30 64", "B0 40 7F").Wait(0.1).Set(name, value).Hush();
        Assert.Equal(["80 30 40", "81 30 40"], Notes(piano.Keys("80 30 40", "B0 40 00")));
        Assert.True(piano.Wait(0.6).Instrument.IsSilent);
    }

    [Fact]
    public void A_pedal_that_is_down_follows_the_keyboard_to_its_new_channel() => Assert.Equal(
        ["B0 40 00", "B4 40 7F"],
        Piano("cdp-s110").Keys("B0 40 7F").Hush().Set("keyboard-channel", "5").TakeTransmitted());

    [Fact]
    public void A_key_struck_twice_before_its_release_lasts_until_the_second_release()
    {
        Player piano = Piano().Keys("90 45 64", "90 45 50", "80 45 40");
        Assert.True(piano.Wait(0.6).Listen(0.1).Sounds(69));
        Assert.True(piano.Keys("80 45 40").Wait(0.6).Instrument.IsSilent);
    }

    [Fact]
    public void The_three_pedals_act_on_the_keyboards_sound()
    {
        Assert.True(Piano().Keys("B0 40 7F", "90 45 64", "80 45 40").Wait(1).Listen(0.1).Sounds(69));
        Recording caught = Piano().Keys("90 45 64", "B0 42 7F", "80 45 40", "90 48 64", "80 48 40").Wait(1).Listen(0.2);
        Assert.Equal([true, false], [caught.Sounds(69), caught.Sounds(72)]);
        Assert.True(
            Piano().Keys("B0 43 7F", "90 45 64").Listen(0.1).RmsDecibels() < Piano().Keys("90 45 64").Listen(0.1).RmsDecibels() - 2);
    }

    [Fact]
    public void A_GM_reset_leaves_the_keyboard_playing() =>
        Assert.True(Piano().Set("tone", "21").Keys("90 45 64").Wait(0.1).Send("F0 7E 7F 09 01 F7").Wait(0.5).Listen(0.1).Sounds(69));

    [Fact]
    public void Panic_ends_everything_at_once_and_tells_the_receiver()
    {
        Player piano = Piano().Do(Command.LoadSong(Song(9, (0, "92 30 64"), (0.2, "92 34 64"))), Command.PlaySong)
            .Keys("90 45 64", "B0 40 7F").Send("B1 40 7F 91 48 64").Wait(0.1).Hush().Do(Command.Panic);
        Assert.Equal(["B0 58 00", "80 45 40", "B0 40 00"], piano.TakeTransmitted());
        Assert.True(piano.Wait(0.01).Listen(0.5).IsQuiet());
    }

    [Fact]
    public void A_snapshot_shows_keys_pedals_parts_and_what_a_SysEx_changed()
    {
        Snapshot seen =
            Piano().Set("transpose", "2").Keys("90 3C 64", "B0 40 30").Send("C1 06 91 30 40 F0 7F 7F 04 03 20 40 F7").Wait(0.1).Look();
        Assert.Equal([true, true, true], [seen.KeyboardKeys.Has(60), seen.Parts[0].KeysDown.Has(62), seen.Parts[17].KeysDown.Has(48)]);
        Assert.Equal((0x30, "Harpsichord", 0x201), (seen.KeyboardPedals.Damper, seen.Parts[17].Tone, seen[FrontPanel.ParameterId.Tuning]));
    }
}
