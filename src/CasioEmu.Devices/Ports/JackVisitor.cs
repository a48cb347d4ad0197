using System.Collections.Concurrent;
using CasioEmu.Devices.Jack;
using CasioEmu.Devices.RealTime;
using CasioEmu.Midi;

namespace CasioEmu.Devices.Ports;

/// <summary>A JACK client with no sound, which opens one input and one output.</summary>
internal sealed unsafe class JackVisitor : IMidiSystem, IJackListener
{
    // A new connection takes effect in a later cycle.
    private const int SettlingCycles = 4;

    private readonly JackClient client = new(PortRole.Visitor.ClientName);
    private readonly ConcurrentQueue<byte[]> outgoing = new();
    private readonly nint input;
    private readonly nint output;
    private volatile InputLine? line;
    private int settledCycles;

    /// <exception cref="IOException">There is no libjack or no server.</exception>
    public JackVisitor()
    {
        input = client.Register("in", LibJack.MidiType, JackPortFlags.Input);
        output = client.Register("out", LibJack.MidiType, JackPortFlags.Output);
        client.Activate(this);
    }

    public string Name => JackClient.System;

    public bool PollChanged() => false;

    public IReadOnlyList<MidiPort> ListInputs() => PortRole.Visitor.Visible(JackMidi.List(client, JackPortFlags.Output));

    public IReadOnlyList<MidiPort> ListOutputs() => PortRole.Visitor.Visible(JackMidi.List(client, JackPortFlags.Input));

    public IDisposable OpenInput(MidiPort port, InputLine line)
    {
        this.line = line;
        Connect(port.Id, JackClient.NameOf(input));
        return new Connection(() => this.line = null);
    }

    public IDisposable OpenOutput(MidiPort port)
    {
        Connect(JackClient.NameOf(output), port.Id);
        return new Output(outgoing);
    }

    public void Dispose() => client.Dispose();

    void IJackListener.Process(int frames)
    {
        void* buffer = JackBuffers.Of(output, frames);
        JackBuffers.ClearEvents(buffer);
        if (Interlocked.Increment(ref settledCycles) > SettlingCycles && outgoing.TryDequeue(out byte[]? message))
        {
            JackBuffers.TryWriteEvent(buffer, 0, message);
        }

        buffer = JackBuffers.Of(input, frames);
        for (int i = 0; i < JackBuffers.CountEvents(buffer) && JackBuffers.TryGetEvent(buffer, i, out JackMidiEvent found); i++)
        {
            line?.Feed(found.Span);
        }
    }

    private void Connect(string source, string destination)
    {
        client.Connect(source, destination);
        Volatile.Write(ref settledCycles, 0);
    }

    private sealed class Output(ConcurrentQueue<byte[]> outgoing) : IMidiSink, IDisposable
    {
        public void Receive(ReadOnlySpan<byte> message) => outgoing.Enqueue(message.ToArray());

        public void Dispose() => outgoing.Clear();
    }
}
