namespace CasioEmu.Devices.RealTime;

/// <summary>Passes the latest of a series from one thread to one other. Neither waits, and neither sees the other's copy.</summary>
internal sealed class TripleBuffer<T>(Func<T> create)
    where T : class
{
    private const int IndexMask = 3;
    private const int Fresh = 4;

    private readonly T[] copies = [create(), create(), create()];
    private int writing;
    private int spare = 1;
    private int reading = 2;
    private bool hasRead;

    /// <summary>Writer only. The copy to fill before <see cref="Publish"/>.</summary>
    public T Draft => copies[writing];

    public void Publish() => writing = Interlocked.Exchange(ref spare, writing | Fresh) & IndexMask;

    /// <summary>Reader only. It stays as it is until the next call. Null until the first <see cref="Publish"/>.</summary>
    public T? Latest()
    {
        if ((Volatile.Read(ref spare) & Fresh) != 0)
        {
            reading = Interlocked.Exchange(ref spare, reading) & IndexMask;
            hasRead = true;
        }

        return hasRead ? copies[reading] : null;
    }
}
