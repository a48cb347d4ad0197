using System.Runtime.CompilerServices;
using CasioEmu.Devices.Jack;
using CasioEmu.Devices.Naming;
using CasioEmu.Devices.RealTime;

namespace CasioEmu.Devices.Ports;

/// <summary>
/// The MIDI side of our JACK client: <c>midi_in</c> and <c>midi_out</c>, and one more input port for each source that we
/// connect ourselves, so that each has its own parser and route and can be unplugged alone.
/// </summary>
internal sealed unsafe class JackMidi(JackClient client) : IMidiSystem, IFrameMidiOutput
{
    private static readonly MidiPort OwnInput = new($"{DeviceNames.Own}:midi_in", MidiPortKind.Own);

    private readonly CallbackGate gate = new();
    private volatile Inlet[] inlets = [];
    private nint midiIn;
    private nint midiOut;
    private void* outBuffer;
    private int inletCount;
    private bool hasChanged;

    public string Name => JackClient.System;

    public void RegisterOwnPorts()
    {
        midiOut = client.Register("midi_out", LibJack.MidiType, JackPortFlags.Output);
        midiIn = client.Register("midi_in", LibJack.MidiType, JackPortFlags.Input);
        Array.ForEach(inlets, inlet => inlet.Port = midiIn);
    }

    public bool PollChanged() => Interlocked.Exchange(ref hasChanged, false);

    // Until the client runs it can connect nothing.
    public IReadOnlyList<MidiPort> ListInputs() => midiIn == 0 ? [OwnInput] : [OwnInput, .. ListOthers(JackPortFlags.Output)];

    public IReadOnlyList<MidiPort> ListOutputs() => midiOut == 0 ? [] : ListOthers(JackPortFlags.Input);

    public IDisposable OpenInput(MidiPort port, InputLine line)
    {
        bool isOwn = port == OwnInput;
        nint receiver = isOwn ? midiIn : client.Register($"in_{++inletCount}", LibJack.MidiType, JackPortFlags.Input);
        var inlet = new Inlet(line, isOwn ? null : port.Id) { Port = receiver };
        var connection = new Connection(() => Close(inlet, unregister: !isOwn));
        inlets = [.. inlets, inlet];
        FindPatchedSources();
        try
        {
            if (!isOwn)
            {
                client.Connect(port.Id, JackClient.NameOf(inlet.Port));
            }

            return connection;
        }
        catch
        {
            connection.Dispose();
            throw;
        }
    }

    public IDisposable OpenOutput(MidiPort port)
    {
        string own = JackClient.NameOf(midiOut);
        client.Connect(own, port.Id);
        return new Connection(() => client.Disconnect(own, port.Id));
    }

    // The client belongs to the audio output.
    public void Dispose()
    {
    }

    /// <summary>The server's MIDI ports that face one way.</summary>
    public static MidiPort[] List(JackClient client, JackPortFlags direction)
    {
        List<string> physical = client.Ports(LibJack.MidiType, direction | JackPortFlags.Physical);
        return [.. client.Ports(LibJack.MidiType, direction).Select(id =>
        {
            string name = id.StartsWith("system", StringComparison.Ordinal) ? client.AliasOf(id) ?? id : id;
            return MidiPort.Classify(name, id, physical.Contains(id));
        })];
    }

    /// <summary>A source that the user has patched to <c>midi_in</c> plays through that alone, or it would play twice.</summary>
    public void FindPatchedSources()
    {
        foreach (Inlet inlet in inlets)
        {
            Volatile.Write(ref inlet.IsPatched, inlet.Source is { } source && client.IsConnected(midiIn, source));
        }
    }

    public void NoteChange() => Volatile.Write(ref hasChanged, true);

    public void NoteDisconnection(nint port)
    {
        foreach (Inlet inlet in inlets)
        {
            if (inlet.Port == port)
            {
                Volatile.Write(ref inlet.HasLostSource, true);
            }
        }
    }

    /// <summary>Audio thread. Queues this cycle's messages, each for its frame, and empties <c>midi_out</c>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void BeginCycle(int frames)
    {
        outBuffer = JackBuffers.Of(midiOut, frames);
        JackBuffers.ClearEvents(outBuffer);
        gate.Enter();
        foreach (Inlet inlet in inlets)
        {
            inlet.Read(frames);
        }

        gate.Exit();
    }

    bool IFrameMidiOutput.TryWrite(int frame, ReadOnlySpan<byte> message) => JackBuffers.TryWriteEvent(outBuffer, frame, message);

    private MidiPort[] ListOthers(JackPortFlags direction) => Array.FindAll(List(client, direction), port => !DeviceNames.IsOwn(port.Id));

    private void Close(Inlet inlet, bool unregister)
    {
        inlets = Array.FindAll(inlets, other => other != inlet);
        gate.WaitForExit();
        if (unregister)
        {
            client.Unregister(inlet.Port);
        }
    }

    private sealed class Inlet(InputLine line, string? source)
    {
        public nint Port;
        public bool HasLostSource;
        public bool IsPatched;
        private bool wasPatched;

        /// <summary>Null for <c>midi_in</c> itself.</summary>
        public string? Source => source;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Read(int frames)
        {
            bool isPatched = Volatile.Read(ref IsPatched);
            if (Interlocked.Exchange(ref HasLostSource, false) || isPatched != wasPatched)
            {
                line.Unplug(Stamp.OfFrame(0));
            }

            wasPatched = isPatched;
            void* buffer = JackBuffers.Of(Port, frames);
            int count = isPatched ? 0 : JackBuffers.CountEvents(buffer);
            for (int i = 0; i < count && JackBuffers.TryGetEvent(buffer, i, out JackMidiEvent found); i++)
            {
                line.Feed(found.Span, Stamp.OfFrame((int)Math.Min(found.Frame, frames - 1)));
            }
        }
    }
}
