using CasioEmu.Midi.Bars;

namespace CasioEmu.Midi.Scores;

/// <summary>A Note On with its Note Off.</summary>
/// <param name="Seconds">When the key goes down.</param>
/// <param name="EndSeconds">When it comes up.</param>
/// <param name="Key">As the song has it, before any transposition.</param>
/// <param name="Part">An index into the score's parts.</param>
/// <param name="Hand">One hand, or none.</param>
internal readonly record struct ScoreNote(
    double Seconds, double EndSeconds, byte Key, int Part, Hands Hand = Hands.None) : IMoment
{
    /// <summary>Notes that start this close together are heard as one chord.</summary>
    public const double ChordSeconds = 0.03;

    public double LengthSeconds => EndSeconds - Seconds;
}

/// <summary>A stretch with the damper pedal down.</summary>
internal readonly record struct PedalMark(double Seconds, double EndSeconds) : IMoment;
