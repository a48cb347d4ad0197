using CasioEmu.Plugin.Controls;
using CasioEmu.Plugin.Playing;
using CasioEmu.Plugin.Vst3.Abi;

namespace CasioEmu.Plugin.Vst3.Midi;

/// <summary>The order of what shares a frame. VST3 keeps none between its parameters, or between them and its events.</summary>
internal enum Turn
{
    HostControl,
    SysEx,
    Reset,
    Prefix,

    /// <summary>Ahead of the pedals, or one that goes down with a new chord would catch the old one.</summary>
    NoteOff,
    Bank,
    Program,

    /// <summary>These three repeat, once for each registered parameter that is set on the frame.</summary>
    Select,
    Data,
    DataLsb,
    Deselect,
    Controller,
    Note,

    /// <summary>It holds the keys that are down, so it follows them.</summary>
    Sostenuto,
}

/// <summary>An event or a parameter's point.</summary>
/// <param name="Frame">In the block.</param>
/// <param name="Id">The parameter, or null for an event.</param>
/// <param name="Value">The parameter's step or MIDI value, or the event's index in the host's list.</param>
/// <param name="NoteChannel">The channel of a Note On or Off, and otherwise -1.</param>
internal readonly record struct AgendaItem(int Frame, uint? Id, int Value, int NoteChannel = -1);

/// <summary>Puts the events and parameter changes of a stretch of frames into the order in which MIDI would have had them.</summary>
internal sealed unsafe class Agenda
{
    /// <summary>Holds every parameter changing on one frame, and as many events.</summary>
    public const int Capacity = 1 << IndexBits;

    private const int IndexBits = 13;
    private const int MaxRounds = 0xFF;
    private const int Keys = MidiBytes.Max7 + 1;

    private readonly AgendaItem[] items = new AgendaItem[Capacity];
    private readonly long[] order = new long[Capacity];

    /// <summary>For each key of each channel, the last <see cref="moment"/> at which it was struck.</summary>
    private readonly long[] struck = new long[MidiBytes.Channels * Keys];

    /// <summary>Compiled ahead of time, a sort that is given no comparison allocates one each time.</summary>
    private readonly Comparison<long> ascending = (first, second) => first.CompareTo(second);
    private long moment;
    private bool hasOverflowed;

    public int Count { get; private set; }

    public AgendaItem this[int place] => items[order[place] & (Capacity - 1)];

    /// <summary>Takes what lies from one frame up to another. What the host put outside the block counts as on its edge.</summary>
    /// <returns>False if some of it did not fit.</returns>
    public bool Gather(ProcessData* block, int from, int until)
    {
        (Count, hasOverflowed) = (0, false);
        int lastFrame = Math.Max(0, block->Frames - 1);
        for (int i = 0, queues = block->InputChanges.Count; i < queues; i++)
        {
            GatherPoints(block->InputChanges[i], from, until, lastFrame);
        }

        GatherEvents(block->InputEvents, from, until, lastFrame);
        order.AsSpan(0, Count).Sort(ascending);
        return !hasOverflowed;
    }

    private static Turn TurnOf(int number, int value) => number switch
    {
        MidiBytes.BankSelect or MidiBytes.BankSelectLsb => Turn.Bank,
        MidiParameter.Program => Turn.Program,
        >= MidiBytes.NrpnLsb and <= MidiBytes.RpnMsb => value == MidiBytes.Max7 ? Turn.Deselect : Turn.Select,
        MidiBytes.DataEntry => Turn.Data,
        MidiBytes.DataEntryLsb => Turn.DataLsb,
        MidiBytes.VelocityPrefix => Turn.Prefix,
        MidiBytes.Sostenuto => Turn.Sostenuto,
        >= MidiBytes.AllSoundOff and <= MidiBytes.Max7 => Turn.Reset,
        _ => Turn.Controller,
    };

    private void GatherPoints(PointQueue queue, int from, int until, int lastFrame)
    {
        (int previousFrame, int round, bool hasDeselected) = (-1, 0, false);
        for (int i = 0, points = queue.Count; i < points; i++)
        {
            int frame;
            double normalized;
            if (!queue.TryGet(i, &frame, &normalized) || (frame = Math.Clamp(frame, 0, lastFrame)) < from || frame >= until)
            {
                continue;
            }

            uint id = queue.Id;
            if (id < ControlTable.All.Length)
            {
                Add(new(frame, id, ControlTable.All[id].StepOfNormalized(normalized)), Turn.HostControl);
            }
            else if (MidiParameter.WithId(id) is { } parameter)
            {
                if (frame != previousFrame)
                {
                    (previousFrame, round) = (frame, 0);
                }
                else if (hasDeselected && !hasOverflowed)
                {
                    // A later selection on the frame replaces the null one.
                    Count--;
                }

                int value = parameter.ValueOf(normalized);
                Turn turn = TurnOf(parameter.Number, value);
                hasDeselected = turn == Turn.Deselect;
                Add(new(frame, id, value), turn, hasDeselected ? 0 : round++);
            }
        }
    }

    private void GatherEvents(EventList events, int from, int until, int lastFrame)
    {
        (int previousFrame, bool followsNote) = (-1, false);
        for (int i = 0, count = events.Count; i < count; i++)
        {
            BusEvent next = default;
            int frame = events.TryGet(i, &next) ? Math.Clamp(next.Frame, 0, lastFrame) : -1;
            if (frame < from || frame >= until)
            {
                continue;
            }

            if (frame != previousFrame)
            {
                (previousFrame, followsNote) = (frame, false);
                moment++;
            }

            if (next.Type == BusEventType.Data)
            {
                Add(new(frame, null, i), followsNote ? Turn.Note : Turn.SysEx);
            }
            else if (next is { Type: <= BusEventType.PolyPressure, Channel: >= 0 and < MidiBytes.Channels, Pitch: >= 0 and < Keys })
            {
                ref long lastStruck = ref struck[(next.Channel * Keys) + next.Pitch];
                bool starts = next is { Type: BusEventType.NoteOn, OnVelocity: > 0 };
                bool isNote = next.Type != BusEventType.PolyPressure;
                lastStruck = starts ? moment : lastStruck;
                followsNote |= starts;
                Add(new(frame, null, i, isNote ? next.Channel : -1), isNote && lastStruck != moment ? Turn.NoteOff : Turn.Note);
            }
        }
    }

    private void Add(AgendaItem item, Turn turn, int round = 0)
    {
        if (Count == Capacity)
        {
            hasOverflowed = true;
            return;
        }

        // The key sorts by frame, turn, round of a registered parameter, turn within that round, and arrival.
        bool repeats = turn is >= Turn.Select and <= Turn.DataLsb;
        long place = repeats ? ((long)Turn.Select << 12) | ((long)Math.Min(round, MaxRounds) << 4) | (long)turn : (long)turn << 12;
        order[Count] = ((((long)item.Frame << 16) | place) << IndexBits) | (long)Count;
        items[Count++] = item;
    }
}
