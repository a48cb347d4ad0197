using CasioEmu.Devices.RealTime;
using CasioEmu.Devices.Reporting;
using CasioEmu.Midi;

namespace CasioEmu.Devices.Ports;

/// <summary>The output ports that are open: our own, and the one that the user chose.</summary>
internal sealed class OpenOutputs(Bridge bridge, TimeProvider time, Action<LiveStatus> report)
{
    private readonly Dictionary<SystemPort, IDisposable> open = [];

    public bool IsOpen(SystemPort port) => open.ContainsKey(port);

    public bool IsLoopedBackBy(SystemPort input) =>
        input.Kind == MidiPortKind.Loopback && open.Keys.Any(output => (output.Port.ReturnsAt ?? output.Name) == input.Name);

    public void Update(SystemPort[] present, SystemPort[] chosen, PortOpener opener)
    {
        foreach (SystemPort gone in open.Keys.Except(present))
        {
            report(LiveStatus.Warning($"MIDI output '{gone.Name}' has gone."));
        }

        SystemPort[] wanted = [.. present.Where(port => port.Kind == MidiPortKind.Own), .. chosen];
        Close(port => !wanted.Contains(port));
        foreach (SystemPort port in wanted)
        {
            if (!IsOpen(port) && opener.TryOpen(port, "out", () => port.System.OpenOutput(port.Port)) is { } connection)
            {
                open.Add(port, connection is IMidiSink sink ? new OutputLine(port.Name, sink, time) : connection);
                Publish();
            }
        }
    }

    public void Close(Func<SystemPort, bool> isUnwanted)
    {
        foreach ((SystemPort port, IDisposable connection) in open.Where(output => isUnwanted(output.Key)).ToList())
        {
            open.Remove(port);
            Publish();
            bridge.WaitForCallback();
            connection.Dispose();
        }
    }

    private void Publish() => bridge.Dispatcher.Outputs = [.. open.Values.OfType<OutputLine>()];
}
