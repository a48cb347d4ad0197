using CasioEmu.FrontPanel;
using CasioEmu.Midi.Scores;

namespace CasioEmu.Players;

/// <summary>The next note or chord that the player must play.</summary>
/// <param name="Seconds">Where the song stops for it.</param>
/// <param name="Keys">All that it needs.</param>
/// <param name="RolledKeys">Later notes of a rolled chord, which may be struck along with it.</param>
/// <param name="NextNote">Where the search for the following chord begins.</param>
internal readonly record struct AwaitedChord(double Seconds, KeySet Keys, KeySet RolledKeys, int NextNote)
{
    /// <summary>The spread of a chord that a pianist means to be struck at once.</summary>
    private const double SpreadSeconds = 0.05;

    private const double RollStepSeconds = 0.15;

    public static AwaitedChord None => new(double.PositiveInfinity, default, default, int.MaxValue);

    public static AwaitedChord Find(ReadOnlySpan<ScoreNote> notes, int from, in PlayersShare share)
    {
        int first = share.Hands == Hands.None ? notes.Length : from;
        while (first < notes.Length && !share.Has(notes[first]))
        {
            first++;
        }

        if (first >= notes.Length)
        {
            return None;
        }

        // Accompaniment that comes a hair earlier belongs to the chord, and waits with it.
        int earliest = first;
        while (earliest > from && notes[first].Seconds - notes[earliest - 1].Seconds < SpreadSeconds)
        {
            earliest--;
        }

        (KeySet keys, int next, double firstRelease) = (default, first, double.PositiveInfinity);
        for (; next < notes.Length && notes[next].Seconds - notes[first].Seconds < SpreadSeconds; next++)
        {
            if (share.Has(notes[next]))
            {
                (keys, firstRelease) =
                    (keys.With(share.KeyOf(notes[next]), true), Math.Min(firstRelease, notes[next].EndSeconds));
            }
        }

        return new AwaitedChord(
            notes[earliest].Seconds, keys, Rolled(notes[next..], share, notes[first].Seconds, firstRelease), next);
    }

    /// <summary>
    /// A roll goes on while notes follow closely and every earlier one is still held, which sets it apart from a run.
    /// </summary>
    private static KeySet Rolled(
        ReadOnlySpan<ScoreNote> later, in PlayersShare share, double lastSeconds, double firstRelease)
    {
        KeySet keys = default;
        foreach (ref readonly ScoreNote note in later)
        {
            if (note.Seconds - lastSeconds > RollStepSeconds || note.Seconds + SpreadSeconds > firstRelease)
            {
                break;
            }

            if (share.Has(note))
            {
                (keys, lastSeconds, firstRelease) =
                    (keys.With(share.KeyOf(note), true), note.Seconds, Math.Min(firstRelease, note.EndSeconds));
            }
        }

        return keys;
    }
}
