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

    public NoteLanes(Score score)
    {
        Score = score;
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
            }
        }
    }

    public Score Score { get; }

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
