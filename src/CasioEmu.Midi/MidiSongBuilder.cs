using System.Buffers;
using System.Runtime.InteropServices;
using CasioEmu.Midi.Bars;
using CasioEmu.Midi.Messages;

namespace CasioEmu.Midi;

/// <summary>Collects messages in any order. Those with the same time keep the order in which they were added.</summary>
internal sealed class MidiSongBuilder
{
    // Songs share these buffers, since a large file has millions of events. Adding only ever writes past what a song holds.
    private readonly ArrayBufferWriter<MidiSong.Event> events = new();
    private readonly ArrayBufferWriter<byte> pool = new();
    private readonly List<string> warnings = [];
    private readonly List<MidiSong.SongTrack> tracks = [];
    private double lastSeconds;
    private bool isSorted = true;
    private bool isShared;

    public string? Title { get; set; }

    public IReadOnlyList<MeterSection> Meter { get; set; } = [];

    public int Count => events.WrittenCount;

    /// <summary>Makes room for about this many short messages at once, rather than by doubling.</summary>
    public void Reserve(int messageCount)
    {
        events.GetSpan(messageCount);
        pool.GetSpan(messageCount * ShortMessage.MaxLength);
    }

    /// <summary>What is added from now on belongs to the next track.</summary>
    public void BeginTrack(string? name) => tracks.Add(new MidiSong.SongTrack(pool.WrittenCount, name));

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
        events.Write([new MidiSong.Event(seconds, pool.WrittenCount, bytes.Length)]);
        pool.Write(bytes);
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
        Memory<MidiSong.Event> ordered = MemoryMarshal.AsMemory(events.WrittenMemory);
        if (!isSorted)
        {
            ordered = isShared ? ordered.ToArray() : ordered;
            ordered.Span.Sort();
        }

        isShared = true;
        return new MidiSong(ordered, pool.WrittenMemory)
        {
            LengthSeconds = Math.Max(lengthSeconds, lastSeconds),
            Title = Title,
            Warnings = [.. warnings],
            Tracks = [.. tracks],
            Meter = Meter,
        };
    }
}
