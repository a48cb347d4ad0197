using CasioEmu.Midi;

namespace CasioEmu.Devices.RealTime;

/// <summary>Lets one class be several sinks.</summary>
internal sealed class Sink(Action<ReadOnlySpan<byte>> receive) : IMidiSink
{
    public void Receive(ReadOnlySpan<byte> message) => receive(message);
}
