using System.Diagnostics.CodeAnalysis;
using System.Numerics;

namespace CasioEmu.Midi.Queues;

/// <summary>A bounded queue from one thread to one other. Neither side locks, waits or allocates.</summary>
internal sealed class SpscQueue<T>(int capacity)
{
    private readonly T[] items = new T[BitOperations.RoundUpToPowerOf2((uint)capacity)];
    private long written;
    private long read;

    /// <summary>Writer only. False when the queue is full.</summary>
    public bool TryEnqueue(in T item)
    {
        if (written - Volatile.Read(ref read) == items.Length)
        {
            return false;
        }

        items[written & (items.Length - 1)] = item;
        Volatile.Write(ref written, written + 1);
        return true;
    }

    /// <summary>Reader only.</summary>
    public bool TryDequeue([MaybeNullWhen(false)] out T item)
    {
        if (read == Volatile.Read(ref written))
        {
            item = default;
            return false;
        }

        ref T slot = ref items[read & (items.Length - 1)];
        item = slot;

        // A song or clip left in its slot would stay in memory.
        slot = default!;
        Volatile.Write(ref read, read + 1);
        return true;
    }
}
