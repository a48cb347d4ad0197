using Avalonia.Controls;
using Avalonia.Input;
using CasioEmu.Devices.Audio;
using CasioEmu.Devices.RealTime;
using CasioEmu.Devices.Reporting;
using CasioEmu.Devices.Tests.Support;

namespace CasioEmu.Desktop.Tests;

public sealed class DevicesTests
{
    [AvaloniaFact]
    public void The_chosen_device_and_buffer_show_their_latency_and_are_remembered()
    {
        using var desk = new Desk();
        desk.Click("Devices").Choose("Audio device", "PulseAudio: USB Interface");
        desk.Choose("Buffer size", "64 frames");
        Assert.Contains("2.7 ms", desk.Texts);
        desk.Restart();
        Assert.Equal(("USB Interface", 64), (desk.Devices.Audio?.Device.Name, desk.Devices.Audio?.BufferFrames));

        desk.Restart(devices => devices.Cards.RemoveAt(1));
        Assert.Equal("Built-in Audio", desk.Devices.Audio?.Device.Name);
        desk.Click("Devices").Restart();
        Assert.Equal("USB Interface", desk.Devices.Audio?.Device.Name);
    }

    [AvaloniaFact]
    public void With_no_audio_device_the_window_says_so_until_there_is_one()
    {
        using var desk = new Desk(plug: devices => devices.Cards.Clear());
        Assert.Contains("No audio device", desk.Texts);
        Assert.Contains("No audio device. PulseAudio is not running.", desk.Texts);
        desk.Devices.Audio = new AudioInfo(new(AudioBackend.Jack, "JACK", "default"), 48_000, 240, 240);
        desk.Run();
        Assert.DoesNotContain(desk.Texts, text => text.Contains("No audio", StringComparison.Ordinal));

        desk.Devices.Audio = null;
        desk.Piano.Report(new LiveStatus(StatusKind.AudioLost, "Audio is lost."));
        desk.Run();
        Assert.Contains("No audio device", desk.Texts);
        Assert.Equal("Audio is lost.", desk.Notice);
    }

    [AvaloniaFact]
    public void The_switch_of_an_input_and_the_output_are_remembered()
    {
        using var desk = new Desk();
        desk.Click("Devices", "MIDI IN").Choose("MIDI output", FakeDevices.KeyboardName);
        desk.Restart();
        Assert.Equal(InputRoute.MidiIn, desk.Devices.MidiPorts.Inputs[0].Route);
        Assert.Equal(FakeDevices.KeyboardName, desk.Devices.MidiPorts.Output);

        desk.Click("Devices").Devices.MidiPorts = new([], [], null);
        desk.Run();
        Assert.Contains("Plug in a MIDI keyboard, and it shows here.", desk.Texts);
        Assert.Equal("USB Keyboard (unplugged)", desk.Find<ComboBox>("MIDI output").SelectedItem?.ToString());
    }

    [AvaloniaFact]
    public void A_dropped_SoundFont_loads_behind_Please_Wait_and_the_panel_carries_over()
    {
        using var desk = new Desk();
        desk.Piano.Panel.Transpose.Value += 3;
        var loaded = new TaskCompletionSource();
        desk.Link.Loading = loaded.Task;
        desk.Drop(() => desk.Piano.Sound.IsWaiting, Sines.WriteFont(desk.File("other.bank")));
        Assert.Contains("Please Wait ...", desk.Texts);
        Assert.Null(desk.Link.Instrument);
        loaded.SetResult();
        desk.Finish(desk.Piano.Sound.Settled);
        Assert.DoesNotContain("Please Wait ...", desk.Texts);
        desk.Down(PhysicalKey.Y).Run(0.4).AssertPitch(72);
        desk.Restart();
        Assert.Equal("other.bank", desk.Click("Devices").Find<ComboBox>("Sound bank").SelectedItem?.ToString());
    }

    [AvaloniaFact]
    public void The_headphones_switch_feeds_each_ear_some_of_the_other_side()
    {
        using var desk = new Desk();
        double Separation()
        {
            Recording heard = desk.Send("C0 13", "B0 5B 00", "B0 0A 00", "90 39 64").Run(0.4).From(0.2);
            return heard.LeftOnly.RmsDecibels() - heard.RightOnly.RmsDecibels();
        }

        Assert.True(Separation() > 30);
        desk.Click("Devices", "Headphones").Finish(desk.Piano.Sound.Settled);
        Assert.InRange(Separation(), 1, 20);
    }
}
