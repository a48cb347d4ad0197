using CasioEmu.Devices.Jack;
using CasioEmu.Devices.Ports;

namespace CasioEmu.Devices.RtMidi;

/// <summary>RtMidi on JACK, the one way to run it away from a Mac. It cannot tell programs from hardware.</summary>
internal sealed class JackHost : IRtMidiHost
{
    public string Name => "RtMidi on JACK";

    public RtMidiApi Api => RtMidiApi.Jack;

    // With no server RtMidi would hand out a dead client.
    public void Check() => JackClient.ForListing().Dispose();

    public MidiPort Describe(bool isInput, int index, string id) => MidiPort.Classify(id, id, looksLikeHardware: true);
}
