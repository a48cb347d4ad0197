using CasioEmu.Midi;
using CasioEmu.Midi.Messages;
using CasioEmu.Midi.Queues;

namespace CasioEmu.Devices.RealTime;

/// <summary>
/// Messages from one thread to one other. When it is full it drops messages until the reader has caught up, but it keeps
/// count of each Note Off and the last value of each pedal and mode message, and hands those over then.
/// </summary>
internal sealed class ReleaseKeepingQueue
{
    /// <summary>8,192 short messages, which is eight seconds of a full MIDI cable, or the longest SysEx with room to spare.</summary>
    private const int CapacityBytes = 256 * 1024;

    private const int ShortEntryBytes = 32;
    private const int Slots = MidiValue.ChannelCount * MidiValue.KeyCount;

    private readonly MessageQueue queue = new(CapacityBytes);
    private readonly int[] missedNoteOffs = new int[Slots];

    // The value plus one, so that zero means none.
    private readonly int[] missedControls = new int[Slots];
    private bool missedMarker;
    private long refused;
    private long recovered;

    /// <summary>How many messages found the queue full.</summary>
    public long RefusedCount => Volatile.Read(ref refused);

    public bool IsEmpty => queue.FreeBytes == CapacityBytes && !IsOverflowing;

    private bool IsOverflowing => RefusedCount != Volatile.Read(ref recovered);

    /// <summary>Writer only. Whether so many bytes of a stream fit, even if they end the longest SysEx.</summary>
    public bool HasRoomFor(int bytes) => queue.FreeBytes >= ((bytes + 1) * ShortEntryBytes) + (2 * MidiStreamParser.MaxSysExBytes);

    /// <summary>Writer only. An empty message is a marker, which is never lost either.</summary>
    public void Enqueue(Stamp stamp, ReadOnlySpan<byte> message)
    {
        if (IsOverflowing || !queue.TryEnqueue(stamp.Value, message, stamp.IsFrame ? 1 : 0))
        {
            Remember(message);
            Volatile.Write(ref refused, refused + 1);
        }
    }

    /// <summary>Reader only. The oldest message, which stays valid until <see cref="Dequeue"/>.</summary>
    public bool TryPeek(out Stamp stamp, out ReadOnlySpan<byte> message)
    {
        bool found = queue.TryPeek(out long value, out message, out int isFrame);
        stamp = new Stamp(value, isFrame != 0);
        return found;
    }

    public void Dequeue() => queue.Dequeue();

    /// <summary>Reader only. Once all that came before them has been read, passes on the releases that did not fit.</summary>
    public void Recover(IMidiSink sink)
    {
        long seen = RefusedCount;
        if (seen == recovered || TryPeek(out _, out _))
        {
            return;
        }

        Span<byte> bytes = stackalloc byte[ShortMessage.MaxLength];
        for (int slot = 0; slot < Slots; slot++)
        {
            (int channel, int number) = Math.DivRem(slot, MidiValue.KeyCount);
            for (int count = Interlocked.Exchange(ref missedNoteOffs[slot], 0); count > 0; count--)
            {
                sink.Receive(new ShortMessage(Status.NoteOff, channel, number, MidiValue.Centre).Write(bytes));
            }

            if (Interlocked.Exchange(ref missedControls[slot], 0) is > 0 and int stored)
            {
                sink.Receive(ShortMessage.Control(channel, (Controller)number, stored - 1).Write(bytes));
            }
        }

        if (Interlocked.Exchange(ref missedMarker, false))
        {
            sink.Receive([]);
        }

        Volatile.Write(ref recovered, seen);
    }

    private void Remember(ReadOnlySpan<byte> bytes)
    {
        if (bytes.IsEmpty)
        {
            Volatile.Write(ref missedMarker, true);
            return;
        }

        var message = ShortMessage.Read(bytes);
        int slot = (message.Channel * MidiValue.KeyCount) + message.Data1;
        if (message.IsNoteOff)
        {
            Interlocked.Increment(ref missedNoteOffs[slot]);
        }
        else if (message.IsPedal || message is { Status: Status.ControlChange, Controller: >= Controller.AllSoundOff })
        {
            Volatile.Write(ref missedControls[slot], message.Data2 + 1);
        }
    }
}
