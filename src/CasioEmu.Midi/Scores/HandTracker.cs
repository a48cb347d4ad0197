using System.Runtime.CompilerServices;

namespace CasioEmu.Midi.Scores;

/// <summary>
/// Follows two hands through one stream of notes. Each chord is cut once, with the left hand below the cut. A beam
/// search finds the series of cuts that costs the hands least, so what comes later can settle a doubtful note.
/// </summary>
internal sealed class HandTracker
{
    /// <summary>Wider beams find nothing better.</summary>
    private const int BeamWidth = 8;

    /// <summary>
    /// Paths that agree on their last five cuts have the same future, near enough, so only the cheaper is kept.
    /// </summary>
    private const int CutBits = 4, HistoryMask = (1 << (5 * CutBits)) - 1;

    /// <summary>
    /// More notes than this are no chord for two hands. The limit keeps the work in step with the song's length.
    /// </summary>
    private const int MaxChordNotes = (1 << CutBits) - 1;

    // A note leans to the hand on whose side it lies: of middle C, and more so of the notes around it in time.
    private const int MiddleC = 60;
    private const float RegisterCost = 0.03f;
    private const float SurroundingsCost = 0.085f;
    private const double SurroundingsSeconds = 0.7;

    // Hands tend to strike together, and to keep out of each other's way.
    private const float TogetherGain = 0.65f;
    private const int RoomySemitones = 8;
    private const float CrowdingCost = 0.15f;

    private readonly ScoreNote[] notes;
    private readonly int[] order;
    private readonly List<(int Start, double Seconds)> chords = [];
    private readonly Step[] steps = new Step[BeamWidth];
    private Path[] paths = new Path[BeamWidth];
    private Path[] nextPaths = new Path[BeamWidth];
    private int pathCount = 1;
    private int stepCount;

    private HandTracker(IEnumerable<ScoreNote> inTimeOrder)
    {
        notes = [.. inTimeOrder];
        order = [.. Enumerable.Range(0, notes.Length)];
        for (int start = 0, end = 0; start < notes.Length; start = end)
        {
            chords.Add((start, notes[start].Seconds));
            while (end < notes.Length && end - start < MaxChordNotes
                && notes[end].Seconds - chords[^1].Seconds < ScoreNote.ChordSeconds)
            {
                end++;
            }

            notes.AsSpan(start..end).Sort(
                order.AsSpan(start..end),
                (a, b) => a.Key != b.Key ? a.Key - b.Key : b.EndSeconds.CompareTo(a.EndSeconds));
        }

        chords.Add((notes.Length, double.PositiveInfinity));
        paths[0] = new Path { Left = new HandState(MiddleC - 12), Right = new HandState(MiddleC + 12) };
    }

    /// <summary>A hand for each note, in the order given.</summary>
    public static Hands[] Follow(IEnumerable<ScoreNote> inTimeOrder) => new HandTracker(inTimeOrder).Search();

    private Hands[] Search()
    {
        int count = chords.Count - 1;
        var trail = new (byte From, byte Cut)[count * BeamWidth];
        long[] keySums = new long[notes.Length + 1];
        for (int i = 0; i < notes.Length; i++)
        {
            keySums[i + 1] = keySums[i] + notes[i].Key;
        }

        for (int chord = 0, first = 0, after = 0; chord < count; chord++)
        {
            double now = chords[chord].Seconds;
            while (chords[first].Seconds < now - SurroundingsSeconds)
            {
                first++;
            }

            while (chords[after].Seconds <= now + SurroundingsSeconds)
            {
                after++;
            }

            (int from, int to) = (chords[first].Start, chords[after].Start);
            float meanKey = (keySums[to] - keySums[from]) / (float)(to - from);
            Advance(notes.AsSpan(chords[chord].Start..chords[chord + 1].Start), now, meanKey);
            for (int i = 0; i < pathCount; i++)
            {
                trail[(chord * BeamWidth) + i] = (steps[i].From, steps[i].Cut);
            }
        }

        var hands = new Hands[notes.Length];
        for (int chord = count - 1, path = 0; chord >= 0; chord--)
        {
            (path, int cut) = trail[(chord * BeamWidth) + path];
            for (int i = chords[chord].Start; i < chords[chord + 1].Start; i++)
            {
                hands[order[i]] = i - chords[chord].Start < cut ? Hands.Left : Hands.Right;
            }
        }

        return hands;
    }

    // It runs once for a song, which is over before tiered compilation would get to it.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Advance(ReadOnlySpan<ScoreNote> chord, double now, float meanKey)
    {
        stepCount = 0;
        for (int cut = 0; cut <= chord.Length; cut++)
        {
            float shared = CostOfCut(chord, cut, meanKey);
            for (int from = 0; from < pathCount; from++)
            {
                ref readonly Path path = ref paths[from];
                float cost = path.Cost + shared;
                if (stepCount < BeamWidth || cost - (HandState.RepeatGain * chord.Length) < steps[^1].Cost)
                {
                    cost += path.Left.CostOf(chord[..cut], now) + path.Right.CostOf(chord[cut..], now);
                    Offer(new Step(cost, ((path.History << CutBits) | cut) & HistoryMask, (byte)from, (byte)cut));
                }
            }
        }

        for (int i = 0; i < stepCount; i++)
        {
            ref Path next = ref nextPaths[i];
            next = paths[steps[i].From];
            (next.Cost, next.History) = (steps[i].Cost - steps[0].Cost, steps[i].History);
            next.Left.Play(chord[..steps[i].Cut], now);
            next.Right.Play(chord[steps[i].Cut..], now);
        }

        (paths, nextPaths, pathCount) = (nextPaths, paths, stepCount);
    }

    private static float CostOfCut(ReadOnlySpan<ScoreNote> chord, int cut, float meanKey)
    {
        float cost = HandState.CostOfShape(chord[..cut]) + HandState.CostOfShape(chord[cut..]);
        for (int i = 0; i < chord.Length; i++)
        {
            float height = (RegisterCost * (chord[i].Key - MiddleC)) + (SurroundingsCost * (chord[i].Key - meanKey));
            cost += i < cut ? height : -height;
        }

        bool isShared = cut > 0 && cut < chord.Length;
        return cost + (isShared
            ? (CrowdingCost * Math.Max(0, RoomySemitones - (chord[cut].Key - chord[cut - 1].Key))) - TogetherGain
            : 0);
    }

    /// <summary>Keeps the steps sorted, cheapest first.</summary>
    private void Offer(Step step)
    {
        int place = 0;
        while (place < stepCount && steps[place].History != step.History)
        {
            place++;
        }

        place = Math.Min(place, BeamWidth - 1);
        if (place < stepCount && steps[place].Cost <= step.Cost)
        {
            return;
        }

        stepCount = Math.Max(stepCount, place + 1);
        for (; place > 0 && steps[place - 1].Cost > step.Cost; place--)
        {
            steps[place] = steps[place - 1];
        }

        steps[place] = step;
    }

    private readonly record struct Step(float Cost, int History, byte From, byte Cut);

    private struct Path
    {
        public HandState Left;
        public HandState Right;
        public float Cost;
        public int History;
    }
}
