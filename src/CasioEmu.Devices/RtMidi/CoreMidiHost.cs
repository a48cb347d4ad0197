using CasioEmu.Devices.Apple;
using CasioEmu.Devices.Ports;

namespace CasioEmu.Devices.RtMidi;

/// <summary>RtMidi on macOS, where it numbers the ports as CoreMIDI does.</summary>
internal sealed class CoreMidiHost(ICoreMidi system) : IRtMidiHost
{
    // The driver's name is translated, but not its identifier.
    private const string LoopbackDriver = "com.apple.AppleMIDIIACDriver";

    public string Name => "CoreMIDI";

    public RtMidiApi Api => RtMidiApi.CoreMidi;

    // RtMidi would throw from a function that promises not to, which aborts the process.
    public void Check()
    {
        if (system.CreateClient() is not 0 and int status)
        {
            throw new IOException($"CoreMIDI would not take a new client (error {status}).");
        }
    }

    public MidiPort Describe(bool isInput, int index, string id)
    {
        CoreMidiEndpoint endpoint = system.EndpointAt(isInput, index);
        MidiPortKind kind = !endpoint.HasDevice ? MidiPortKind.Software
            : endpoint.Driver == LoopbackDriver ? MidiPortKind.Loopback
            : MidiPortKind.Hardware;
        return new MidiPort(id, kind) { Place = endpoint.HasDevice ? $"id {(uint)endpoint.UniqueId:X8}" : null };
    }
}
