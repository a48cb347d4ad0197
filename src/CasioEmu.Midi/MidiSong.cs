using CasioEmu.Midi.Bars;
using CasioEmu.Midi.Messages;

namespace CasioEmu.Midi;

/// <summary>MIDI messages in time order. Immutable, and safe to read on the audio thread.</summary>
internal sealed class MidiSong
{
    private readonly ReadOnlyMemory<Event> events;
    private readonly ReadOnlyMemory<byte> pool;

    public MidiSong(ReadOnlyMemory<Event> sortedEvents, ReadOnlyMemory<byte> pool)
    {
        events = sortedEvents;
        this.pool = pool;
    }

    private MidiSong(MidiSong original, ReadOnlyMemory<Event> sortedEvents)
        : this(sortedEvents, original.pool) =>
        (LengthSeconds, Title, Warnings, Tracks, Meter) =
            (original.LengthSeconds, original.Title, original.Warnings, original.Tracks, original.Meter);

    public int Count => events.Length;

    /// <summary>Where the song ends: at its last message, or at a later End of Track.</summary>
    public double LengthSeconds { get; init; }

    /// <summary>The name that the file gives itself, safe to print.</summary>
    public string? Title { get; init; }

    /// <summary>What was wrong with the file, one line for each kind of fault.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>The tracks of its file, in order. A song that is not from a MIDI file has none.</summary>
    public IReadOnlyList<SongTrack> Tracks { get; init; } = [];

    /// <summary>Empty for a song that has only times, and no beats.</summary>
    public IReadOnlyList<MeterSection> Meter { get; init; } = [];

    /// <summary>The index of the last Note On, or -1 if there is none.</summary>
    public int LastNoteIndex
    {
        get
        {
            int index = Count - 1;
            while (index >= 0 && !ShortMessage.Read(BytesAt(index)).IsNoteOn)
            {
                index--;
            }

            return index;
        }
    }

    /// <summary>The indices of the messages that the file lacked, in order.</summary>
    public ReadOnlyMemory<int> Added { get; init; }

    public bool IsAddedAt(int index) => Added.Span.BinarySearch(index) >= 0;

    public double SecondsAt(int index) => events.Span[index].Seconds;

    /// <summary>The track that a message came from, counted from 0.</summary>
    public int TrackAt(int index)
    {
        int low = 0;
        for (int high = Tracks.Count - 1; low < high;)
        {
            int middle = (low + high + 1) / 2;
            (low, high) = Tracks[middle].FirstOffset <= events.Span[index].Offset ? (middle, high) : (low, middle - 1);
        }

        return low;
    }

    /// <summary>In a song read from a file this is one whole message, with its status byte.</summary>
    public ReadOnlySpan<byte> BytesAt(int index) => MemoryAt(index).Span;

    /// <inheritdoc cref="BytesAt"/>
    public ReadOnlyMemory<byte> MemoryAt(int index)
    {
        Event item = events.Span[index];
        return pool.Slice(item.Offset, item.Length);
    }

    /// <summary>The same song with the message at each of these indices, which are in order, played once more.</summary>
    public MidiSong Repeating(IReadOnlyList<int> indices)
    {
        var longer = new Event[Count + indices.Count];
        int[] added = new int[indices.Count];
        for (int from = 0, next = 0; from < Count; from++)
        {
            for (; next < indices.Count && indices[next] == from; next++)
            {
                (added[next], longer[from + next]) = (from + next, events.Span[from]);
            }

            longer[from + next] = events.Span[from];
        }

        return new MidiSong(this, longer) { Added = added };
    }

    /// <param name="FirstOffset">Where its messages begin in the pool, which fills a track at a time.</param>
    /// <param name="Name">Safe to print.</param>
    internal sealed record SongTrack(int FirstOffset, string? Name);

    /// <summary>The pool fills in order of arrival, so ordering ties by offset makes any sort stable.</summary>
    internal readonly record struct Event(double Seconds, int Offset, int Length) : IComparable<Event>
    {
        public int CompareTo(Event other) => Seconds == other.Seconds ? Offset - other.Offset : Seconds.CompareTo(other.Seconds);
    }
}
