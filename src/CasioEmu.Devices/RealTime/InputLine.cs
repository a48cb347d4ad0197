using CasioEmu.Midi;

namespace CasioEmu.Devices.RealTime;

internal enum InputRoute
{
    Off,

    /// <summary>To the instrument's MIDI IN, as a DAW wants.</summary>
    MidiIn,

    /// <summary>As the instrument's own keys and pedals, which play the panel's tone, layer and split.</summary>
    Keyboard,
}

/// <summary>Takes what the input lines deliver, on the audio thread.</summary>
internal interface IInputTarget
{
    void Play(InputLine from, InputRoute route, ReadOnlySpan<byte> message);
}

/// <summary>
/// The way from one MIDI source to the audio thread: its own parser and queue, and what it holds down.
/// One thread at a time feeds it, and the audio thread delivers.
/// </summary>
internal sealed class InputLine
{
    private readonly TimeProvider time;
    private readonly ReleaseKeepingQueue queue = new();
    private readonly HeldNotes held = new();
    private readonly MidiStreamParser parser;
    private readonly Sink follow;
    private readonly Sink play;
    private Stamp arrival;
    private volatile InputRoute route;
    private volatile KeyboardTouch? touch;
    private InputRoute routeInUse;
    private long waits;

    public InputLine(string name, TimeProvider time, IInputTarget target)
    {
        (Name, this.time) = (name, time);
        parser = new MidiStreamParser(new Sink(message => queue.Enqueue(arrival, message)));
        play = new Sink(message => target.Play(this, routeInUse, message));
        follow = new Sink(Follow);
    }

    public string Name { get; }

    /// <summary>Any thread. What is held down on the old route is released.</summary>
    public InputRoute Route
    {
        get => route;
        set => route = value;
    }

    /// <summary>Any thread. Shapes the strokes on the route <see cref="InputRoute.Keyboard"/>.</summary>
    public KeyboardTouch? Touch
    {
        get => touch;
        set => touch = value;
    }

    /// <summary>Counts the notes in a row that were echoes of MIDI OUT.</summary>
    public int EchoRun { get; set; }

    public bool IsDrained => queue.IsEmpty;

    /// <summary>Grows whenever the source is kept waiting.</summary>
    public long WaitCount => Volatile.Read(ref waits);

    /// <summary>Messages that did not fit. The releases among them were played all the same.</summary>
    public long RefusedCount => queue.RefusedCount;

    public int DiscardedSysExCount => parser.DiscardedSysExCount;

    /// <summary>Takes any piece of a byte stream, and stamps it with the present time.</summary>
    public void Feed(ReadOnlySpan<byte> bytes) => Feed(bytes, Stamp.OfTime(time.GetTimestamp()));

    public void Feed(ReadOnlySpan<byte> bytes, Stamp stamp)
    {
        arrival = stamp;
        parser.Feed(bytes);
    }

    /// <summary>For a source that can wait.</summary>
    public bool HasRoomFor(int bytes)
    {
        bool hasRoom = queue.HasRoomFor(bytes);
        Volatile.Write(ref waits, waits + (hasRoom ? 0 : 1));
        return hasRoom;
    }

    /// <summary>The source has gone. After its last message, its notes and pedals release.</summary>
    public void Unplug() => Unplug(Stamp.OfTime(time.GetTimestamp()));

    public void Unplug(Stamp stamp)
    {
        parser.Reset();
        queue.Enqueue(stamp, []);
    }

    /// <summary>Audio thread, at the start of each callback.</summary>
    public void Settle()
    {
        queue.Recover(follow);
        if (route != routeInUse)
        {
            held.Release(play);
            routeInUse = route;
        }
    }

    /// <summary>Audio thread. The frame of the next message, or infinity.</summary>
    public double NextFrame(ArrivalClock clock) => queue.TryPeek(out Stamp stamp, out _) ? stamp.DueFrame(clock) : double.PositiveInfinity;

    /// <summary>Audio thread.</summary>
    public void DeliverNext()
    {
        queue.TryPeek(out _, out ReadOnlySpan<byte> message);
        try
        {
            Follow(message);
        }
        finally
        {
            queue.Dequeue();
        }
    }

    private void Follow(ReadOnlySpan<byte> message)
    {
        if (message.IsEmpty)
        {
            held.Release(play);
            return;
        }

        held.Follow(message);
        play.Receive(message);
    }
}
