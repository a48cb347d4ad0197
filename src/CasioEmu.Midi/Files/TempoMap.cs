namespace CasioEmu.Midi.Files;

/// <summary>Turns ticks into seconds. Each time is worked out from the last tempo change, so rounding never adds up.</summary>
internal sealed class TempoMap
{
    private const int DefaultMicrosecondsPerBeat = 500_000;
    private const int DropFrameCode = 29;
    private const double DropFramesPerSecond = 30_000.0 / 1001;

    private readonly List<Segment> segments = [];

    /// <param name="division">The header's field: ticks a beat or, if negative, SMPTE frames a second and ticks a frame.</param>
    /// <param name="changes">Tempo changes from any track. Of several on one tick, the last counts.</param>
    public TempoMap(short division, IEnumerable<TempoChange> changes)
    {
        if (division == 0 || (division < 0 && (byte)division == 0))
        {
            throw new InvalidDataException("The MIDI header is damaged: its time division is zero.");
        }

        if (division < 0)
        {
            int frames = -(division >> 8);
            segments.Add(new Segment(0, 0, 1, (frames == DropFrameCode ? DropFramesPerSecond : frames) * (byte)division));
            return;
        }

        segments.Add(new Segment(0, 0, DefaultMicrosecondsPerBeat, division * 1e6));
        foreach (TempoChange change in changes.OrderBy(change => change.Tick))
        {
            segments.Add(new Segment(change.Tick, segments[^1].SecondsAt(change.Tick), change.MicrosecondsPerBeat, division * 1e6));
        }
    }

    public double SecondsAt(long tick)
    {
        int low = 0;
        for (int high = segments.Count - 1; low < high;)
        {
            int middle = (low + high + 1) / 2;
            (low, high) = segments[middle].Tick <= tick ? (middle, high) : (low, middle - 1);
        }

        return segments[low].SecondsAt(tick);
    }

    // Classes, because lists and sorting over a struct are compiled afresh at every start.
    internal sealed record TempoChange(long Tick, int MicrosecondsPerBeat);

    /// <summary>A stretch of one tempo. A tick's length stays a fraction, so that round times come out exact.</summary>
    private sealed record Segment(long Tick, double Seconds, double Numerator, double Denominator)
    {
        public double SecondsAt(long tick) => Seconds + ((tick - Tick) * Numerator / Denominator);
    }
}
