namespace CasioEmu.Plugin.Playing;

/// <summary>
/// The latest messages that left something behind. An instrument takes a while to make, and then catches up on what its
/// predecessor heard meanwhile. Audio thread only, but for <see cref="Position"/>.
/// </summary>
internal sealed class MessageJournal
{
    private readonly byte[] ring = new byte[1 << 15];
    private long position;

    /// <summary>How many bytes were ever added.</summary>
    public long Position => Volatile.Read(ref position);

    public void Add(ReadOnlySpan<byte> message)
    {
        long end = position;
        foreach (byte value in message)
        {
            ring[end++ % ring.Length] = value;
        }

        Volatile.Write(ref position, end);
    }

    /// <summary>If more has come than the journal holds, the oldest is left out.</summary>
    public void ReplayTo(BoundInstrument successor)
    {
        for (long next = Math.Max(successor.JournalPosition, position - ring.Length); next < position;)
        {
            int start = (int)(next % ring.Length);
            int length = (int)Math.Min(position - next, ring.Length - start);
            successor.Send(ring.AsSpan(start, length));
            next += length;
        }
    }
}
