using System.Runtime.InteropServices;
using CasioEmu.Devices.Alsa;
using CasioEmu.Devices.Apple;
using CasioEmu.Devices.Ports;
using CasioEmu.Devices.RtMidi;

namespace CasioEmu.Devices.Tests;

/// <summary>What we make of the ports that each system lists.</summary>
public sealed class PortNameTests
{
    [Theory]
    [InlineData("Keystation 49:Keystation 49 MIDI 1", 24, true, "Hardware")]
    [InlineData("Midi Through:Midi Through Port-0", 14, false, "Loopback")]
    [InlineData("VMPK Output:out", 129, false, "Software")]
    [InlineData("WU-BT10 MIDI:WU-BT10 MIDI Bluetooth", 130, true, "Hardware")]
    public void An_alsa_port_is_named_without_its_address(string name, byte client, bool saysHardware, string kind)
    {
        MidiPort port = AlsaSystem.Describe(
            new AlsaPort(new AlsaAddress(client, 0), name, saysHardware ? AlsaPortType.Hardware : AlsaPortType.Midi, null));
        Assert.Equal((name, kind), (port.Name, port.Kind.ToString()));
    }

    [Fact]
    public void Two_keyboards_of_one_make_keep_their_names_whichever_is_unplugged()
    {
        var twins = new TwinNumbers();
        string[] Names(params string[] sockets) =>
            [.. twins.Number([.. sockets.Select(at => new MidiPort("Keys", MidiPortKind.Hardware) { Place = at })]).Select(port => port.Name)];

        Assert.Equal(["Keys #2", "Keys"], Names("usb-2", "usb-1"));
        Assert.Equal(["Keys #2"], Names("usb-2"));
        Assert.Equal(["Keys #2", "Keys"], Names("usb-2", "usb-1"));
        Assert.Empty(Names());
        Assert.Equal(["Keys"], Names("usb-3"));
    }

    [Fact]
    public void Twins_that_the_system_cannot_tell_apart_are_numbered_in_its_order()
    {
        var port = new MidiPort("Keys", MidiPortKind.Hardware);
        Assert.Equal(["Keys", "Keys #2"], new TwinNumbers().Number([port, port]).Select(twin => twin.Name));
    }

    [Theory]
    [InlineData("CASIO USB-MIDI", "com.apple.AppleMIDIUSBDriver", "Hardware")]
    [InlineData("Logic Pro Virtual Out", null, "Software")]
    [InlineData("Gestionnaire IAC Bus 1", "com.apple.AppleMIDIIACDriver", "Loopback")]
    [InlineData("IACドライバ バス1", "com.apple.AppleMIDIIACDriver", "Loopback")]
    public void A_core_midi_port_is_known_by_its_driver_and_not_by_its_name(string name, string? driver, string kind)
    {
        var host = new CoreMidiHost(new FakeCoreMidi(0, new CoreMidiEndpoint(HasDevice: driver is not null, driver, 7)));
        Assert.Equal(kind, host.Describe(isInput: true, 0, name).Kind.ToString());
    }

    [Fact]
    public void When_core_midi_refuses_a_client_that_is_an_error_before_rtmidi_can_abort()
    {
        const int ServerStartError = -10839;
        IOException error = Assert.Throws<IOException>(new CoreMidiHost(new FakeCoreMidi(ServerStartError, default)).Check);
        Assert.Contains("-10839", error.Message);
    }

    [Theory]
    [InlineData(2, true)]
    [InlineData(2, false)]
    [InlineData(3, true)]
    [InlineData(3, false)]
    public unsafe void RtMidis_ok_flag_is_read_behind_two_pointers_or_three(int pointers, bool isOk)
    {
        nint* wrapper = stackalloc nint[5];
        new Span<nint>(wrapper, 5).Fill(isOk ? 0 : -1);
        Marshal.WriteByte((nint)(wrapper + pointers), isOk ? (byte)1 : (byte)0);
        Assert.Equal(isOk, LibRtMidi.IsOk((nint)wrapper, hasErrorCallback: pointers == 3));
    }

    private sealed class FakeCoreMidi(int status, CoreMidiEndpoint endpoint) : ICoreMidi
    {
        public int CreateClient() => status;

        public CoreMidiEndpoint EndpointAt(bool isSource, int index) => endpoint;
    }
}
