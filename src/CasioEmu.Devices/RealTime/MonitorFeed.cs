using CasioEmu.Midi.Queues;

namespace CasioEmu.Devices.RealTime;

internal enum MonitorSource : byte
{
    MidiIn,
    Keyboard,
    MidiOut,
}

/// <param name="seconds">Since the session began, on the audio clock.</param>
/// <param name="source">Which way it went.</param>
/// <param name="message">One whole message, valid only during the call.</param>
internal delegate void MonitorHandler(double seconds, MonitorSource source, ReadOnlySpan<byte> message);

/// <summary>A copy of every message in and out, from the audio thread to one reader.</summary>
internal sealed class MonitorFeed
{
    private const int CapacityBytes = 1024 * 1024;

    private readonly MessageQueue queue = new(CapacityBytes);
    private volatile bool isEnabled;
    private long skipped;

    /// <summary>Nothing is copied until this is set.</summary>
    public bool IsEnabled
    {
        get => isEnabled;
        set => isEnabled = value;
    }

    /// <summary>Audio thread.</summary>
    public void Add(double seconds, MonitorSource source, ReadOnlySpan<byte> message)
    {
        if (isEnabled && !queue.TryEnqueue(BitConverter.DoubleToInt64Bits(seconds), message, (int)source))
        {
            Interlocked.Increment(ref skipped);
        }
    }

    /// <summary>Hands over what has come since the last call. Returns how many more were played but did not fit here.</summary>
    public long Drain(MonitorHandler handler)
    {
        // Bounded, so that a reader slower than the stream still gets to return.
        for (int left = CapacityBytes; left > 0 && queue.TryPeek(out long stamp, out ReadOnlySpan<byte> message, out int source);)
        {
            handler(BitConverter.Int64BitsToDouble(stamp), (MonitorSource)source, message);
            left -= sizeof(long) + message.Length;
            queue.Dequeue();
        }

        return Interlocked.Exchange(ref skipped, 0);
    }
}
