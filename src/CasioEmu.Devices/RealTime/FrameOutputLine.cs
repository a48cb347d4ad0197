namespace CasioEmu.Devices.RealTime;

/// <summary>MIDI OUT inside the audio callback.</summary>
internal interface IFrameMidiOutput
{
    /// <summary>Frames count from the start of the callback, and must not go back. False when there is no room.</summary>
    bool TryWrite(int frame, ReadOnlySpan<byte> message);
}

/// <summary>Writes each message on its frame. What does not fit in this callback leaves at the start of the next.</summary>
internal sealed class FrameOutputLine
{
    private readonly IFrameMidiOutput port;
    private readonly ReleaseKeepingQueue backlog = new();
    private readonly Sink writeLate;

    public FrameOutputLine(IFrameMidiOutput port)
    {
        this.port = port;

        // A release that finds no room even now is counted by the backlog again, and comes round in the next callback.
        writeLate = new Sink(message => Write(0, message));
    }

    /// <summary>Any thread.</summary>
    public long RefusedCount => backlog.RefusedCount;

    public void BeginCycle()
    {
        backlog.Recover(writeLate);
        while (backlog.TryPeek(out _, out ReadOnlySpan<byte> message) && port.TryWrite(0, message))
        {
            backlog.Dequeue();
        }
    }

    public void Write(int frame, ReadOnlySpan<byte> message)
    {
        if (backlog.TryPeek(out _, out _) || !port.TryWrite(frame, message))
        {
            backlog.Enqueue(default, message);
        }
    }
}
