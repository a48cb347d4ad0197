using System.Runtime.InteropServices;
using CasioEmu.FrontPanel;
using CasioEmu.Midi.Bars;
using CasioEmu.Midi.Messages;
using CasioEmu.Midi.Scores;

namespace CasioEmu.Desktop.Practice;

/// <summary>
/// The hands' notes sorted into a lane for each hand and key. No two in a lane overlap, so what is on screen is found
/// by binary search, whatever the length of the song or of its notes.
/// </summary>
internal sealed class NoteLanes
{
    private readonly List<ScoreNote>?[] lanes = new List<ScoreNote>?[2 * MidiValue.KeyCount];

    /// <summary>The tonic of the major scale that holds most of the notes, from 0 for C.</summary>
    private readonly int majorKey;

    public NoteLanes(Score score)
    {
        Score = score;
        int[] counts = new int[12];
        foreach (ref readonly ScoreNote note in score.Notes)
        {
            if (note.Hand != Hands.None)
            {
                List<ScoreNote> lane = lanes[LaneOf(note.Hand, note.Key)] ??= [];
                if (lane is [.., var last] && last.EndSeconds > note.Seconds)
                {
                    lane[^1] = last with { EndSeconds = note.Seconds };
                }

                lane.Add(note);
                counts[note.Key % 12]++;
            }
        }

        int[] majorScale = [0, 2, 4, 5, 7, 9, 11];
        majorKey = Enumerable.Range(0, 12).MaxBy(tonic => majorScale.Sum(step => counts[(tonic + step) % 12]));
    }

    public Score Score { get; }

    /// <summary>Whether the keys to play would be written with flats: in F, B♭, E♭, A♭ or D♭.</summary>
    public bool IsInFlats(int keyShift) => (((majorKey - keyShift) % 12) + 12) % 12 is 5 or 10 or 3 or 8 or 1;

    /// <summary>The notes of one hand and key that touch a stretch of time.</summary>
    public ReadOnlySpan<ScoreNote> Between(Hands hand, int key, double fromSeconds, double toSeconds)
    {
        if (key is < 0 or > MidiValue.Max || lanes[LaneOf(hand, key)] is not { } lane)
        {
            return [];
        }

        int first = Ordered.CountBefore(lane, fromSeconds);
        first -= first > 0 && lane[first - 1].EndSeconds > fromSeconds ? 1 : 0;
        return CollectionsMarshal.AsSpan(lane)[first..Ordered.CountBefore(lane, toSeconds)];
    }

    /// <summary>The keys on which a hand has a note at some time in a stretch.</summary>
    /// <param name="hand">One hand.</param>
    /// <param name="stretch">In seconds.</param>
    /// <param name="keyShift">A key sounds this many semitones above itself.</param>
    public KeySet KeysIn(Hands hand, (double From, double To) stretch, int keyShift)
    {
        KeySet keys = default;
        for (int key = KeySet.LowestKey; key <= KeySet.HighestKey; key++)
        {
            keys = Between(hand, key + keyShift, stretch.From, stretch.To).IsEmpty ? keys : keys.With(key, true);
        }

        return keys;
    }

    private static int LaneOf(Hands hand, int key) => hand == Hands.Left ? key : MidiValue.KeyCount + key;
}
