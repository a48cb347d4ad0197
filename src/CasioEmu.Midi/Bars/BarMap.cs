namespace CasioEmu.Midi.Bars;

/// <param name="Seconds">Where it starts.</param>
/// <param name="EndSeconds">Where the next would start, which for the last bar may lie past the song's end.</param>
/// <param name="Signature">For a pickup, that of the bar that it leads to.</param>
internal readonly record struct Bar(double Seconds, double EndSeconds, TimeSignature Signature) : IMoment;

/// <param name="Seconds">Where it falls.</param>
/// <param name="LengthSeconds">The time to the next beat.</param>
/// <param name="Number">Its place in the bar, from 1.</param>
/// <param name="PerBar">The beats of a whole bar.</param>
internal readonly record struct SongBeat(double Seconds, double LengthSeconds, int Number, int PerBar) : IMoment;

/// <summary>
/// A song's bars and beats in seconds. There is at least one of each. Immutable, and safe to read on the audio thread.
/// </summary>
internal sealed class BarMap
{
    /// <summary>A time this close before a bar or beat counts as on it.</summary>
    public const double SlackSeconds = 0.001;

    /// <summary>Six hours at 500 a minute. A damaged tempo or division could ask for billions.</summary>
    private const int MaxBeats = 180_000;

    private readonly List<Bar> bars = [];
    private readonly List<SongBeat> beats = [];

    /// <param name="sections">None for a song that has only times. That is ruled as 4/4 at 120, as MIDI's defaults have
    /// it.</param>
    /// <param name="lengthSeconds">The song's length.</param>
    public BarMap(IReadOnlyList<MeterSection> sections, double lengthSeconds)
    {
        IsFromFile = sections.Count > 0;
        var milliseconds = new MeterSection(500, (long)(lengthSeconds * 1000), [], tick => tick / 1000.0);
        foreach (MeterSection section in sections.DefaultIfEmpty(milliseconds))
        {
            Add(section);
        }
    }

    public bool IsFromFile { get; }

    /// <summary>The number of the bar at index 0. As in print, a pickup is bar 0.</summary>
    public int FirstNumber { get; private set; } = 1;

    public IReadOnlyList<Bar> Bars => bars;

    public IReadOnlyList<SongBeat> Beats => beats;

    /// <summary>The index of the bar that holds a time, or of the nearest.</summary>
    public int BarAt(double seconds) => Math.Max(0, Ordered.CountBefore(bars, seconds + SlackSeconds) - 1);

    /// <summary>The index of the first beat on or after a time. Past the last it is the count of beats.</summary>
    public int BeatFrom(double seconds) => Ordered.CountBefore(beats, seconds - SlackSeconds);

    /// <summary>In order, without those that only split a bar in two, as notation programs do at a repeat.</summary>
    private static TimeSignature[] SignaturesOf(MeterSection section)
    {
        var kept = new List<TimeSignature>();
        foreach (TimeSignature next in section.Signatures.Prepend(TimeSignature.Common)
            .GroupBy(item => item.Tick).Select(same => same.Last()).OrderBy(item => item.Tick))
        {
            double barStart = next.Tick - (next.QuartersPerBar * section.TicksPerQuarter);
            int first = kept.Count > 2 && kept[^2].Tick == barStart ? kept.Count - 2 : kept.Count - 1;
            if (first > 0 && kept[first].Tick == barStart && kept[first].QuartersPerBar < next.QuartersPerBar
                && kept[first - 1].IsLike(next))
            {
                kept.RemoveRange(first, kept.Count - first);
            }

            kept.Add(next);
        }

        return [.. kept];
    }

    private void Add(MeterSection section)
    {
        TimeSignature[] signatures = SignaturesOf(section);
        double TicksPerBar(TimeSignature signature) => signature.QuartersPerBar * section.TicksPerQuarter;

        // Notation programs write a pickup as one bar with a short signature of its own.
        bool hasPickup = bars.Count == 0 && signatures is [var first, var second, ..]
            && second.Tick <= TicksPerBar(first) && second.Tick < TicksPerBar(second) && second.Tick < section.EndTick;
        if (hasPickup)
        {
            FirstNumber = 0;
            AddBar(section, signatures[1], signatures[1].Tick - TicksPerBar(signatures[1]), signatures[1].Tick);
        }

        for (int i = hasPickup ? 1 : 0; i < signatures.Length; i++)
        {
            double change = i + 1 < signatures.Length ? signatures[i + 1].Tick : double.MaxValue;
            double length = TicksPerBar(signatures[i]);

            // Programs often end a track a tick or two into a bar that holds nothing.
            double end = Math.Min(change, Math.Max(section.EndTick - (section.TicksPerQuarter / 32.0), 1));
            for (double start = signatures[i].Tick; start < end && beats.Count < MaxBeats; start += length)
            {
                AddBar(section, signatures[i], start, Math.Min(start + length, change));
            }
        }
    }

    /// <summary>A pickup starts before tick 0, and a bar that a new signature cuts short ends early.</summary>
    private void AddBar(MeterSection section, TimeSignature signature, double startTick, double endTick)
    {
        double At(double tick) => section.SecondsAt((long)Math.Round(Math.Max(tick, 0)));
        double beatTicks = signature.QuartersPerBar * section.TicksPerQuarter / signature.Beats;
        bars.Add(new Bar(At(startTick), At(endTick), signature));
        for (int beat = 0; beat < signature.Beats; beat++)
        {
            double tick = startTick + (beat * beatTicks);
            if (tick >= 0 && tick < endTick)
            {
                beats.Add(new SongBeat(At(tick), At(tick + beatTicks) - At(tick), beat + 1, signature.Beats));
            }
        }
    }
}
