using System.Runtime.InteropServices;

namespace CasioEmu.Midi;

/// <summary>Collects messages in any order. Those with the same time keep the order in which they were added.</summary>
internal sealed class MidiSongBuilder
{
    private readonly List<MidiSong.Event> events = [];
    private readonly List<byte> pool = [];
    private readonly List<string> warnings = [];
    private double lastSeconds;
    private bool isSorted = true;

    public string? Title { get; set; }

    public int Count => events.Count;

    public void Add(double seconds, ReadOnlySpan<byte> bytes)
    {
        if (!double.IsFinite(seconds) || seconds < 0)
        {
            throw new ArgumentOutOfRangeException(nameof(seconds), "A message's time is zero or more seconds.");
        }

        if (bytes.IsEmpty)
        {
            return;
        }

        isSorted &= seconds >= lastSeconds;
        lastSeconds = Math.Max(lastSeconds, seconds);
        events.Add(new MidiSong.Event(seconds, pool.Count, bytes.Length));
        pool.AddRange(bytes);
    }

    /// <summary>Notes a fault, once however often it occurs.</summary>
    public void Warn(string warning)
    {
        if (!warnings.Contains(warning))
        {
            warnings.Add(warning);
        }
    }

    /// <summary>The song so far. It lasts until its last message, or <paramref name="lengthSeconds"/> if that is later.</summary>
    public MidiSong Build(double lengthSeconds = 0)
    {
        if (!isSorted)
        {
            CollectionsMarshal.AsSpan(events).Sort();
            isSorted = true;
        }

        return new MidiSong(events.ToArray(), pool.ToArray())
        {
            LengthSeconds = Math.Max(lengthSeconds, lastSeconds),
            Title = Title,
            Warnings = [.. warnings],
        };
    }
}
