using System.Numerics;
using System.Runtime.InteropServices;

namespace CasioEmu.Midi.Queues;

/// <summary>
/// A bounded queue of time-stamped byte messages from one thread to one other. Neither side locks, waits or allocates.
/// A message takes its length plus a 16-byte header, rounded up to 16 bytes, and may fill half the queue.
/// </summary>
internal sealed class MessageQueue(int capacityBytes)
{
    private const int HeaderBytes = 16;

    /// <summary>The length of an entry that only says to go on at the start of the ring.</summary>
    private const int Wrap = -1;

    private readonly byte[] ring = new byte[BitOperations.RoundUpToPowerOf2((uint)capacityBytes)];
    private long written;
    private long read;

    /// <summary>Writer only.</summary>
    public int FreeBytes => ring.Length - (int)(written - Volatile.Read(ref read));

    /// <summary>Writer only. False when there is no room. The <paramref name="tag"/> means what the two sides agree.</summary>
    public bool TryEnqueue(long stamp, ReadOnlySpan<byte> message, int tag = 0)
    {
        int size = EntryBytes(message.Length);
        int untilEnd = ring.Length - Offset(written);
        int skipped = size > untilEnd ? untilEnd : 0;
        if (skipped + size > FreeBytes)
        {
            return false;
        }

        if (skipped > 0)
        {
            HeaderAt(written) = new Header(0, 0, Wrap);
        }

        long start = written + skipped;
        HeaderAt(start) = new Header(stamp, tag, message.Length);
        message.CopyTo(ring.AsSpan(Offset(start) + HeaderBytes));
        Volatile.Write(ref written, start + size);
        return true;
    }

    /// <summary>Reader only. The oldest message, which stays valid until <see cref="Dequeue"/>.</summary>
    public bool TryPeek(out long stamp, out ReadOnlySpan<byte> message, out int tag)
    {
        if (read == Volatile.Read(ref written))
        {
            (stamp, tag) = (0, 0);
            message = default;
            return false;
        }

        if (HeaderAt(read).Length == Wrap)
        {
            Volatile.Write(ref read, read + ring.Length - Offset(read));
        }

        (stamp, tag, int length) = HeaderAt(read);
        message = ring.AsSpan(Offset(read) + HeaderBytes, length);
        return true;
    }

    /// <summary>Reader only. Drops the message that <see cref="TryPeek"/> has just returned.</summary>
    public void Dequeue() => Volatile.Write(ref read, read + EntryBytes(HeaderAt(read).Length));

    private static int EntryBytes(int length) => HeaderBytes + ((length + HeaderBytes - 1) & -HeaderBytes);

    private int Offset(long position) => (int)(position & (ring.Length - 1));

    private ref Header HeaderAt(long position) => ref MemoryMarshal.AsRef<Header>(ring.AsSpan(Offset(position), HeaderBytes));

    private readonly record struct Header(long Stamp, int Tag, int Length);
}
