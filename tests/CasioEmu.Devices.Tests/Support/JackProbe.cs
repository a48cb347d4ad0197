using System.Diagnostics;
using CasioEmu.Devices.Jack;
using CasioEmu.Devices.RealTime;

namespace CasioEmu.Devices.Tests.Support;

/// <summary>
/// Stands where a DAW would: one JACK client sends MIDI on exact frames, and a second records in the same cycle what the
/// synthesizer between them makes of it. A process can be a client of only one server at a time.
/// </summary>
internal sealed unsafe class JackProbe : IDisposable
{
    // A new connection takes effect in a later cycle.
    private const int SettlingCycles = 4;

    private readonly JackClient sender;
    private readonly JackClient recorder;
    private readonly CallbackGate gate = new();
    private readonly nint left;
    private readonly nint right;
    private readonly nint replies;
    private volatile nint keys;
    private volatile JackTake? armed;
    private JackTake? inCycle;
    private long sentTicks;
    private long cycles;

    public JackProbe(JackServer server)
    {
        sender = new JackClient("daw", server.Name);
        recorder = new JackClient("tape", server.Name);
        left = recorder.Register("left", LibJack.AudioType, JackPortFlags.Input);
        right = recorder.Register("right", LibJack.AudioType, JackPortFlags.Input);
        replies = recorder.Register("midi", LibJack.MidiType, JackPortFlags.Input);
        sender.Activate(new Listener(Send));
        recorder.Activate(new Listener(Record));
    }

    public int SampleRate => sender.SampleRate;

    public static bool Owns(string port) => port.Split(':')[0] is "daw" or "tape";

    /// <summary>Makes the port <c>daw:NAME</c> that takes are sent from. As hardware, it looks like a keyboard.</summary>
    public void PlugIn(string name, bool asHardware = false) =>
        keys = sender.Register(name, LibJack.MidiType, JackPortFlags.Output | (asHardware ? JackPortFlags.Physical : 0));

    public void Unplug()
    {
        nint port = keys;
        keys = 0;
        gate.WaitForExit();
        sender.Unregister(port);
    }

    public void SendTo(string midiIn) => Connect(JackClient.NameOf(keys), midiIn);

    public void RecordFrom(string leftOut, string rightOut)
    {
        Connect(leftOut, JackClient.NameOf(left));
        Connect(rightOut, JackClient.NameOf(right));
    }

    public void RecordMidiFrom(string midiOut) => Connect(midiOut, JackClient.NameOf(replies));

    /// <summary>Sends the messages, which are in order of their frames, and records so long.</summary>
    public JackTake Play(double seconds, params (int Frame, byte[] Bytes)[] messages) => Finish(Begin(seconds, messages));

    public JackTake Begin(double seconds, params (int Frame, byte[] Bytes)[] messages)
    {
        long settled = Volatile.Read(ref cycles) + SettlingCycles;
        Patiently.Until(() => Volatile.Read(ref cycles) >= settled, "JACK to run");
        var take = new JackTake((int)(seconds * SampleRate), SampleRate, messages);

        // A collection during the take would hold up our callbacks, and be timed as the synthesizer's.
        GC.Collect();
        return armed = take;
    }

    public JackTake Finish(JackTake take)
    {
        while (armed is not null)
        {
            int before = take.Position;
            Patiently.Until(() => armed is null || take.Position > before + SampleRate, "JACK to run");
        }

        return take;
    }

    public void Dispose()
    {
        recorder.Dispose();
        sender.Dispose();
    }

    // A client's ports may show a moment before it is ready to be connected.
    private void Connect(string source, string destination) => Patiently.Until(
        () =>
        {
            try
            {
                sender.Connect(source, destination);
                return true;
            }
            catch (IOException)
            {
                return false;
            }
        },
        $"{source} and {destination}");

    private void Send(int frames)
    {
        JackTake? take = armed;
        gate.Enter();
        if (keys is not 0 and nint port)
        {
            void* buffer = JackBuffers.Of(port, frames);
            JackBuffers.ClearEvents(buffer);
            while (take is not null && take.TryTakeMessage(frames, out int frame, out byte[] bytes))
            {
                _ = JackBuffers.TryWriteEvent(buffer, frame, bytes);
            }
        }

        gate.Exit();
        Volatile.Write(ref sentTicks, Stopwatch.GetTimestamp());
        Volatile.Write(ref inCycle, take);
    }

    private void Record(int frames)
    {
        TimeSpan between = Stopwatch.GetElapsedTime(Volatile.Read(ref sentTicks));
        Interlocked.Increment(ref cycles);

        // With no one client between the two, JACK runs them in either order, so a reply can come before the sender has run.
        JackTake? sent = Interlocked.Exchange(ref inCycle, null);
        if ((sent ?? armed) is not { IsFull: false } take)
        {
            return;
        }

        void* buffer = JackBuffers.Of(replies, frames);
        for (int i = 0; i < JackBuffers.CountEvents(buffer) && JackBuffers.TryGetEvent(buffer, i, out JackMidiEvent reply); i++)
        {
            take.Replies.Add((take.Position + (int)reply.Frame, reply.Span.ToArray()));
        }

        if (sent is null)
        {
            return;
        }

        take.Add(JackClient.AudioOf(left, frames), JackClient.AudioOf(right, frames), between);
        if (take.IsFull)
        {
            armed = null;
        }
    }

    private sealed class Listener(Action<int> process) : IJackListener
    {
        public void Process(int frames) => process(frames);
    }
}
