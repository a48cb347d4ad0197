using CasioEmu.FrontPanel;
using CasioEmu.Midi.Scores;
using CasioEmu.Timing;
using CasioEmu.WorkArea;

namespace CasioEmu.Players;

/// <summary>
/// What the song player needs for someone who plays along: which notes are theirs, where to wait, and the beats.
/// </summary>
internal sealed class PlayAlong(Settings settings, SongParts parts, WaitGate gate, Metronome metronome)
{
    private Hands muted;

    /// <summary>That of the song that is loaded. Without one the song has no hands and no bars.</summary>
    public Score? Score { get; private set; }

    public PracticeSetup Setup { get; set; }

    public WaitGate Gate => gate;

    public SongBeats Beats { get; } = new(metronome);

    /// <summary>
    /// Octave Shift leaves a lower zone where it is, so on a divided keyboard it is left to the player.
    /// </summary>
    private int KeyShift =>
        settings.Signed(ParameterId.Transpose) + (IsDivided ? 0 : 12 * settings.Signed(ParameterId.OctaveShift));

    private bool IsDivided => settings.IsOn(ParameterId.Split) || settings.IsOn(ParameterId.Duet);

    /// <summary>Takes up a new score, setup, choice of hands or transposition.</summary>
    /// <returns>Whether the gate has started afresh.</returns>
    public bool Update(Score? score, double seconds)
    {
        var share = new PlayersShare(Setup.Waits ? settings.Choices.Mute : Hands.None, Setup.Reach, KeyShift);
        parts.Release(score == Score ? settings.Choices.Mute & ~muted : Hands.Both);
        muted = settings.Choices.Mute;
        if (score == Score && share == gate.Share)
        {
            return false;
        }

        gate.Start(Score = score, share, seconds);
        return true;
    }

    /// <summary>Plays one of the song's messages, unless it is the player's to play.</summary>
    public void Play(Playhead head, bool isCatchingUp)
    {
        ScoreNote note = Score?.NoteOfMessage(head.Index) ?? default;
        bool isMuted = gate.Share.Hands == Hands.None ? (note.Hand & muted) != Hands.None : gate.Share.Has(note);
        parts.Play(head.Song!.BytesAt(head.Index++), note.Hand, isMuted, isCatchingUp);
    }

    /// <summary>A song with no beats of its own leaves the metronome to the panel.</summary>
    public void Lead(TransportState state) =>
        metronome.Follow(Score?.Bars.IsFromFile == true ? state : TransportState.Stopped);
}
