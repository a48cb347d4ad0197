using CasioEmu.Devices.Ports;
using CasioEmu.Devices.RealTime;
using CasioEmu.Devices.Tests.Support;
using static CasioEmu.Devices.Tests.Support.Bytes;

namespace CasioEmu.Devices.Tests;

public sealed class MidiPortTests
{
    [Fact]
    public void An_unplugged_keyboard_releases_its_notes_and_pedal_and_plays_again_when_it_is_back()
    {
        using var rig = new Rig();
        rig.Midi.PlugIn("Keys").Connected().Send([.. Organ, .. Damper(127), .. On(60), .. On(60), .. On(64), .. Off(64)]);
        FakeDevice other = rig.Midi.PlugIn("Other").Connected();
        other.Send([.. On(81)]);
        Assert.True(rig.Play(0.3).From(0.1).DecibelsAt(Pitch.OfKey(64)) > -50);

        rig.Midi.Unplug("Keys");
        rig.WaitFor("MIDI input 'Keys' has gone");
        rig.WaitUntilIdle();
        Hear.Key(81, rig.Play(1).From(0.8));
        other.Send(Off(81));
        Hear.Silence(rig.Play(1).From(0.8));

        rig.Midi.PlugIn("Keys").Connected().Send(On(67));
        Hear.Key(67, rig.Play(0.3).From(0.1));
    }

    [Fact]
    public void Two_sources_may_interleave_in_the_middle_of_their_messages()
    {
        using var rig = new Rig();
        (FakeDevice first, FakeDevice second) = (rig.Midi.PlugIn("A"), rig.Midi.PlugIn("B"));
        first.Connected().Send(0x90, 60);
        second.Connected().Send(0xB1, 10);
        first.Send(100);
        second.Send(64);
        Hear.Key(60, rig.Play(0.3).From(0.1));
    }

    [Fact]
    public void Active_sensing_gets_through_so_that_its_silence_releases_the_notes()
    {
        using var rig = new Rig();
        rig.Midi.PlugIn("Keys").Connected().Send([0xFE, .. Organ, .. On(60)]);
        Recording heard = rig.Play(1.5);
        Hear.Key(60, heard.Between(0.1, 0.35));
        Hear.Silence(heard.From(1.3));
    }

    [Fact]
    public async Task A_change_of_route_releases_what_is_held_and_moves_the_next_note()
    {
        using var rig = new Rig(hardwareRoute: InputRoute.Keyboard);
        FakeDevice keyboard = rig.Midi.PlugIn("Keys").Connected();
        rig.Session.Post(Sines.Set("transpose", "2"));
        keyboard.Send([.. Damper(127), .. On(60)]);
        Hear.Key(62, rig.Play(0.3).From(0.1));

        await rig.Session.SetRouteAsync("Keys", InputRoute.MidiIn);
        Hear.Silence(rig.Play(1).From(0.8));
        keyboard.Send(On(60));
        Hear.Key(60, rig.Play(0.3).From(0.1));

        await rig.Session.SetRouteAsync("Keys", InputRoute.Off);
        Hear.Silence(rig.Play(1).From(0.8));
        Assert.False(keyboard.IsListenedTo);
        Assert.Equal(InputRoute.Off, Assert.Single(rig.Session.MidiPorts.Inputs).Route);
    }

    [Fact]
    public async Task A_touch_that_was_set_before_its_keyboard_came_takes_that_keyboards_strokes_alone()
    {
        using var rig = new Rig(hardwareRoute: InputRoute.Keyboard);
        var touch = new KeyboardTouch();
        await rig.Session.SetTouchAsync("Keys", touch);
        rig.Midi.PlugIn("Other").Connected().Send([0x90, 60, 1, .. Off(60)]);
        rig.Midi.PlugIn("Keys").Connected().Send(0xB0, 88, 5, 0x90, 69, 100);

        Hear.Key(69, rig.Play(1).From(0.8));
        Assert.True(touch.TryTakeStroke(out int velocity));
        Assert.Equal((100 * 128) + 5, velocity);
        Assert.False(touch.TryTakeStroke(out _));
    }

    [Fact]
    public async Task Only_hardware_is_listened_to_unasked()
    {
        using var rig = new Rig();
        FakeDevice through = rig.Midi.PlugIn("Midi Through Port-0");
        FakeDevice program = rig.Midi.PlugIn("Sequencer out", isHardware: false);
        rig.Midi.PlugIn("Keys").Connected();
        Assert.False(through.IsListenedTo || program.IsListenedTo);

        await rig.Session.ListenToAsync("sequencer");
        Assert.True(program.IsListenedTo);
        IOException error = await Assert.ThrowsAsync<IOException>(() => rig.Session.ListenToAsync("organ"));
        Assert.Contains("'Sequencer out'", error.Message);
    }

    [Fact]
    public void A_busy_port_is_reported_once_and_opened_when_it_is_free()
    {
        using var rig = new Rig();
        FakeDevice keyboard = rig.Midi.PlugIn("Keys", isBusy: true);
        rig.WaitFor("Cannot open MIDI in 'Keys'");
        rig.Midi.PlugIn("Later").Connected();
        keyboard.IsBusy = false;
        keyboard.Connected();
        Assert.Equal(1, rig.Statuses.AsSpan().Count("Cannot open"));
    }

    [Fact]
    public async Task A_loopback_port_is_not_opened_as_both_input_and_output()
    {
        using var rig = new Rig();
        FakeDevice loop = rig.Midi.PlugIn("loopMIDI Port");
        await rig.Session.SendToAsync("loop");
        IOException error = await Assert.ThrowsAsync<IOException>(() => rig.Session.ListenToAsync("loop"));
        Assert.Contains("feedback loop", error.Message);
        Assert.False(loop.IsListenedTo);
    }

    [Theory]
    [InlineData(0.01, true)]
    [InlineData(0.1, false)]
    public async Task Notes_that_come_back_sooner_than_a_finger_repeats_switch_their_input_off(double repeatSeconds, bool isLoop)
    {
        using var rig = new Rig(hardwareRoute: InputRoute.Keyboard);
        FakeDevice cable = rig.Midi.PlugIn("Interface").Connected();
        await rig.Session.SetOutputAsync("Interface");
        for (int i = 0; i < 40; i++)
        {
            cable.Send([.. On(60), .. Off(60)]);
            rig.Play(repeatSeconds);
        }

        // Loops are looked for more often than new ports.
        rig.Midi.PlugIn("Later").Connected();
        Assert.Equal(isLoop, rig.Statuses.Contains("feedback loop"));
        Assert.Equal(isLoop, !cable.IsListenedTo);
    }

    [Fact]
    public async Task Midi_out_carries_replies_and_keys_and_lifts_them_when_it_closes()
    {
        using var rig = new Rig();
        FakeDevice module = rig.Midi.PlugIn("Module").Connected();
        await rig.Session.SetOutputAsync("Module");
        module.Send(Hex(AskTuning));
        rig.Session.PostKeyboard(On(60));
        rig.Play(0.1);
        Patiently.Until(() => module.Received.Contains("90 3C 64"), "the note");
        Assert.Contains(TuningIs440, module.Received);

        await rig.Session.SetOutputAsync(null);
        Patiently.Until(() => module.Received.Contains("80 3C 40"), "the note's end");
    }

    [Theory]
    [InlineData("/dev/snd/midiC1D0", true)]
    [InlineData("./pipe", true)]
    [InlineData("replies.syx", true)]
    [InlineData("USB In/Out", false)]
    [InlineData("MIDI 2.0", false)]
    public void A_path_is_told_from_a_port_name(string word, bool isPath) => Assert.Equal(isPath, RawSystem.IsPath(word));
}
