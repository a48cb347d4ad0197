using CasioEmu.FrontPanel;
using CasioEmu.Keys;
using CasioEmu.Midi.Bars;
using CasioEmu.Midi.Scores;
using CasioEmu.Timing;

namespace CasioEmu.Players;

/// <summary>
/// Wait mode: where the song must stop, and which strokes let it go on. A chord's keys count one by one, in any order
/// and however far apart, so that it can be rolled.
/// </summary>
internal sealed class WaitGate(Clock clock, Keyboard keyboard)
{
    /// <summary>A key may come this much before its note, in the player's time.</summary>
    private const double EarlySeconds = 0.35;

    /// <summary>Playing along with a note that the song plays this close to now is no mistake.</summary>
    private const double AlongSeconds = 0.2;

    /// <summary>So that the shortest tap is seen.</summary>
    private const double WrongShowsSeconds = 0.4;

    private Score? score;
    private AwaitedChord chord = AwaitedChord.None;

    /// <summary>Keys that count for notes still to come: of a roll, or of a repeat's next round.</summary>
    private KeySet ahead;

    /// <summary>Right keys struck too soon. They count if they are still down when the song gets there.</summary>
    private KeySet tooSoon;
    private KeySet wrong;
    private long wrongUntilFrame;

    public PlayersShare Share { get; private set; }

    /// <summary>The song may not pass this time. Infinite when nothing is awaited.</summary>
    public double Seconds => chord.Seconds;

    /// <summary>The keys that the next chord still lacks.</summary>
    public KeySet Missing { get; private set; }

    public KeySet Wrong => clock.Now < wrongUntilFrame ? wrong : wrong & keyboard.KeysDown;

    /// <summary>Awaits the first chord from a time on.</summary>
    public void Start(Score? newScore, in PlayersShare share, double seconds)
    {
        (score, Share, ahead) = (newScore, share, default);
        Await(score?.NoteFrom(seconds - BarMap.SlackSeconds) ?? 0);
    }

    /// <summary>As <see cref="Start"/>, but what was struck just before the repeat's end counts.</summary>
    public void GoRound(double seconds)
    {
        Await(score?.NoteFrom(seconds - BarMap.SlackSeconds) ?? 0);
        ahead = default;
    }

    /// <summary>The song has reached <see cref="Seconds"/>. True if it must stop there.</summary>
    public bool Arrive() => !Take(tooSoon & keyboard.KeysDown);

    /// <param name="key">Before any transposition.</param>
    /// <param name="head">Where the song is. During a count-in that is before its starting point.</param>
    /// <param name="loop">The repeat, if there is one.</param>
    public void Strike(int key, Playhead head, (double Start, double End)? loop)
    {
        if (score is null || Share.Hands == Hands.None)
        {
            return;
        }

        bool IsSoon(double seconds) => (seconds - head.Seconds) / head.Speed <= EarlySeconds;
        (AwaitedChord next, bool isNextRound) = (chord, false);
        if (loop is (double start, double end) && chord.Seconds >= end - BarMap.SlackSeconds)
        {
            next = AwaitedChord.Find(score.Notes, score.NoteFrom(start - BarMap.SlackSeconds), Share);
            (next, isNextRound) = (next with { Seconds = next.Seconds + end - start }, true);
        }

        bool isRight = (next.Keys | next.RolledKeys).Has(key);
        wrong = Wrong.With(key, !isRight && !IsPlayedBySong(score, key, head.Seconds));
        wrongUntilFrame = wrong.Has(key) ? clock.Now + clock.FramesIn(WrongShowsSeconds) : wrongUntilFrame;
        if (!isRight)
        {
            return;
        }

        if (!IsSoon(next.Seconds))
        {
            tooSoon = tooSoon.With(key, true);
        }
        else if (isNextRound || !chord.Keys.Has(key))
        {
            ahead = ahead.With(key, true);
        }
        else
        {
            Take(default(KeySet).With(key, true));
        }
    }

    /// <returns>Whether that completed the chord.</returns>
    private bool Take(KeySet keys)
    {
        Missing -= keys;
        bool isComplete = Missing.IsEmpty;
        if (isComplete)
        {
            Await(chord.NextNote);
        }

        return isComplete;
    }

    private void Await(int fromNote)
    {
        tooSoon = default;
        do
        {
            chord = score is null ? AwaitedChord.None : AwaitedChord.Find(score.Notes, fromNote, Share);
            (Missing, ahead, fromNote) = (chord.Keys - ahead, ahead - chord.Keys, chord.NextNote);
        }
        while (Missing.IsEmpty && !chord.Keys.IsEmpty);
    }

    private bool IsPlayedBySong(Score song, int key, double seconds)
    {
        Range near = song.NoteFrom(seconds - AlongSeconds)..song.NoteFrom(seconds + AlongSeconds);
        foreach (ref readonly ScoreNote note in song.Notes[near])
        {
            if (note.Hand != Hands.None && !Share.Has(note) && Share.KeyOf(note) == key)
            {
                return true;
            }
        }

        return false;
    }
}
