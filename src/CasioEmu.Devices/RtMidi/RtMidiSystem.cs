using CasioEmu.Devices.Native;
using CasioEmu.Devices.Ports;
using CasioEmu.Devices.RealTime;

namespace CasioEmu.Devices.RtMidi;

/// <summary>What RtMidi does not tell of the system beneath it.</summary>
internal interface IRtMidiHost
{
    string Name { get; }

    RtMidiApi Api { get; }

    /// <summary>Called before RtMidi makes a client, which it cannot fail to do cleanly.</summary>
    /// <exception cref="IOException">The system would refuse one.</exception>
    void Check();

    /// <summary>The port that RtMidi has under this number and name.</summary>
    MidiPort Describe(bool isInput, int index, string id);
}

/// <summary>A system's ports through RtMidi, with a virtual input and output named <c>CasioEmu</c>.</summary>
internal sealed class RtMidiSystem : IMidiSystem
{
    private readonly IRtMidiHost host;
    private readonly PortRole role;
    private readonly Side inputs;
    private readonly Side outputs;
    private (int Inputs, int Outputs) hashes;

    /// <exception cref="IOException">The library or the system behind it is missing.</exception>
    public RtMidiSystem(IRtMidiHost host, PortRole role)
    {
        (this.host, this.role) = (host, role);
        NativeLibraries.Require(NativeLibraries.RtMidi);
        host.Check();
        inputs = new Side(true, new RtMidiClient(host.Api, $"{role.ClientName} Inputs", isInput: true), new TwinNumbers());
        outputs = new Side(false, new RtMidiClient(host.Api, $"{role.ClientName} Outputs", isInput: false), new TwinNumbers());
    }

    public string Name => host.Name;

    public bool PollChanged()
    {
        (int, int) before = hashes;
        hashes = (inputs.Scanner.HashPortIds(), outputs.Scanner.HashPortIds());
        return hashes != before;
    }

    public IReadOnlyList<MidiPort> ListInputs() => role.Visible(List(inputs).Where(port => port.Id.Length > 0));

    public IReadOnlyList<MidiPort> ListOutputs() => role.Visible(List(outputs).Where(port => port.Id.Length > 0));

    public IDisposable OpenInput(MidiPort port, InputLine line)
    {
        var client = new RtMidiClient(host.Api, port.Kind == MidiPortKind.Own ? role.ClientName : $"{role.ClientName} In", isInput: true);
        client.FeedTo(line);
        return Open(client, port, inputs);
    }

    public IDisposable OpenOutput(MidiPort port) =>
        Open(new RtMidiClient(host.Api, $"{role.ClientName} Out", isInput: false), port, outputs);

    public void Dispose()
    {
        inputs.Scanner.Dispose();
        outputs.Scanner.Dispose();
    }

    private RtMidiClient Open(RtMidiClient client, MidiPort port, Side side)
    {
        // Ports are opened by number, and the numbers shift whenever one comes or goes.
        bool isOpen = port.Kind == MidiPortKind.Own
            ? client.TryOpenVirtual()
            : Array.IndexOf(List(side), port) is >= 0 and int index && client.TryOpen(index);
        if (!isOpen)
        {
            client.Dispose();
            throw new IOException("It is busy or has gone.");
        }

        return client;
    }

    private MidiPort[] List(Side side) =>
        side.Twins.Number([.. side.Scanner.PortIds().Select((id, i) => host.Describe(side.IsInput, i, id))]);

    private sealed record Side(bool IsInput, RtMidiClient Scanner, TwinNumbers Twins);
}
