using CasioEmu.Midi.Scores;

namespace CasioEmu;

/// <summary>The hands of a song's piano part that are left out, for the listener to play.</summary>
[Flags]
public enum MutedHands
{
    /// <summary>The whole song plays.</summary>
    None = Hands.None,

    /// <summary>The left hand is silent.</summary>
    Left = Hands.Left,

    /// <summary>The right hand is silent.</summary>
    Right = Hands.Right,

    /// <summary>Only the other instruments play.</summary>
    Both = Left | Right,
}
