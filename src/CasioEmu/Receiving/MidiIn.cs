using CasioEmu.Midi;
using CasioEmu.Midi.Messages;
using CasioEmu.Midi.Queues;
using CasioEmu.Reporting;
using CasioEmu.Timing;

namespace CasioEmu.Receiving;

/// <summary>The MIDI IN socket: whole messages, a byte stream, and bytes that other threads post for later.</summary>
internal sealed class MidiIn : IMidiSink, ITimed
{
    /// <summary>Holds the longest SysEx that the parser takes, or about 8,000 short messages.</summary>
    private const int PostedBytes = 4 * MidiStreamParser.MaxSysExBytes;

    private readonly MessageRouter router;
    private readonly ActiveSensing sensing;
    private readonly Clock clock;
    private readonly MidiStreamParser sentParser;
    private readonly MidiStreamParser postedParser;
    private readonly MessageQueue posted = new(PostedBytes);

    /// <summary>Keeps posting threads apart. The instrument's thread never takes it.</summary>
    private readonly Lock posting = new();

    public MidiIn(MessageRouter router, ActiveSensing sensing, Clock clock)
    {
        (this.router, this.sensing, this.clock) = (router, sensing, clock);
        sentParser = new MidiStreamParser(this);
        postedParser = new MidiStreamParser(this);
    }

    public long DueFrame => posted.TryPeek(out long frame, out _, out _) ? frame : Clock.Never;

    public Verdict Receive(ReadOnlySpan<byte> message)
    {
        bool isSensing = message[0] == (byte)Status.ActiveSensing;
        sensing.MessageArrived(isSensing);
        return isSensing ? Verdict.Accepted : router.Receive(message);
    }

    void IMidiSink.Receive(ReadOnlySpan<byte> message) => Receive(message);

    public void Send(ReadOnlySpan<byte> bytes) => sentParser.Feed(bytes);

    /// <summary>Any thread.</summary>
    public bool TryPost(ReadOnlySpan<byte> bytes, long frame)
    {
        lock (posting)
        {
            return posted.TryEnqueue(frame, bytes);
        }
    }

    public void Run()
    {
        while (posted.TryPeek(out long frame, out ReadOnlySpan<byte> bytes, out _) && frame <= clock.Now)
        {
            postedParser.Feed(bytes);
            posted.Dequeue();
        }
    }
}
