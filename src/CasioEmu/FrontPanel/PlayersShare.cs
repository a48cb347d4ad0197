using CasioEmu.Midi.Scores;

namespace CasioEmu.FrontPanel;

/// <summary>The notes of a score that are the player's to play, and the keys that they lie on.</summary>
/// <param name="Hands">The player's hands.</param>
/// <param name="Reach">The keys that the player has.</param>
/// <param name="KeyShift">A key sounds this many semitones above itself.</param>
internal readonly record struct PlayersShare(Hands Hands, KeyRange Reach, int KeyShift)
{
    public int KeyOf(in ScoreNote note) => note.Key - KeyShift;

    public bool Has(in ScoreNote note) => (note.Hand & Hands) != Hands.None && Reach.Has(KeyOf(note));
}
