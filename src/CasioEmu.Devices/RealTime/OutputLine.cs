using CasioEmu.Midi;

namespace CasioEmu.Devices.RealTime;

/// <summary>The way from the audio thread to one MIDI output that may block. Its own thread sends each message when due.</summary>
internal sealed class OutputLine : IDisposable
{
    // The audio thread cannot wake another without a lock, so this one polls: closely while music goes out, else seldom.
    private const int BusyPollMilliseconds = 1;
    private const int IdlePollMilliseconds = 10;
    private const int BusyPolls = 5000;

    private static readonly TimeSpan ClosingPatience = TimeSpan.FromSeconds(1);

    private readonly ReleaseKeepingQueue queue = new();
    private readonly Thread thread;
    private volatile bool isClosing;

    /// <param name="name">The port's name.</param>
    /// <param name="port">Disposed with the line.</param>
    /// <param name="time">The clock of the stamps.</param>
    public OutputLine(string name, IMidiSink port, TimeProvider time)
    {
        Name = name;
        thread = new Thread(() => Run(port, time)) { IsBackground = true, Name = "MIDI out", Priority = ThreadPriority.AboveNormal };
        thread.Start();
    }

    public string Name { get; }

    public long RefusedCount => queue.RefusedCount;

    /// <summary>Audio thread.</summary>
    public void Post(long dueTicks, ReadOnlySpan<byte> message) => queue.Enqueue(Stamp.OfTime(dueTicks), message);

    /// <summary>Sends what is left, and lifts what is held. A port that is stuck is left to its thread.</summary>
    public void Dispose()
    {
        isClosing = true;
        thread.Join(ClosingPatience);
    }

    private void Run(IMidiSink port, TimeProvider time)
    {
        var held = new HeldNotes();
        var send = new Sink(message =>
        {
            held.Follow(message);
            port.Receive(message);
        });
        int quietPolls = BusyPolls;
        for (bool isLast = false; !isLast;)
        {
            Thread.Sleep(quietPolls < BusyPolls ? BusyPollMilliseconds : IdlePollMilliseconds);
            quietPolls = queue.IsEmpty ? Math.Min(quietPolls + 1, BusyPolls) : 0;
            isLast = isClosing;
            while (queue.TryPeek(out Stamp due, out ReadOnlySpan<byte> message) && (isLast || due.Value <= time.GetTimestamp()))
            {
                send.Receive(message);
                queue.Dequeue();
            }

            queue.Recover(send);
        }

        held.Release(port);
        (port as IDisposable)?.Dispose();
    }
}
