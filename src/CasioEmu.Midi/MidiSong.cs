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

    public int Count => events.Length;

    /// <summary>Where the song ends: at its last message, or at a later End of Track.</summary>
    public double LengthSeconds { get; init; }

    /// <summary>The name that the file gives itself, safe to print.</summary>
    public string? Title { get; init; }

    /// <summary>What was wrong with the file, one line for each kind of fault.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    public double SecondsAt(int index) => events.Span[index].Seconds;

    /// <summary>In a song read from a file this is one whole message, with its status byte.</summary>
    public ReadOnlySpan<byte> BytesAt(int index)
    {
        Event item = events.Span[index];
        return pool.Span.Slice(item.Offset, item.Length);
    }

    /// <summary>The pool fills in order of arrival, so ordering ties by offset makes any sort stable.</summary>
    internal readonly record struct Event(double Seconds, int Offset, int Length) : IComparable<Event>
    {
        public int CompareTo(Event other) => Seconds == other.Seconds ? Offset - other.Offset : Seconds.CompareTo(other.Seconds);
    }
}
