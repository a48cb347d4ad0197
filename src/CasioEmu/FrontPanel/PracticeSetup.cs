namespace CasioEmu.FrontPanel;

/// <summary>How the song player helps someone who plays along. The player's hands are those that are muted.</summary>
/// <param name="Waits">The song stops at each of the player's chords until it is played.</param>
/// <param name="CountsIn">The metronome counts a bar before each start, and before each round of a repeat.</param>
/// <param name="FollowsPanel">While a song plays, the panel's tone and hall are the listener's choices.</param>
/// <param name="Reach">The keys that the player has. While the song waits, it plays the notes that need others.</param>
internal readonly record struct PracticeSetup(bool Waits, bool CountsIn, bool FollowsPanel, KeyRange Reach);

/// <summary>The keys from one to another, both included.</summary>
internal readonly record struct KeyRange(int Lowest, int Highest)
{
    public static KeyRange Piano => new(KeySet.LowestKey, KeySet.HighestKey);

    public KeySet Keys => new((UInt128.MaxValue << Lowest) & ~(UInt128.MaxValue << Highest << 1));

    public bool Has(int key) => key >= Lowest && key <= Highest;
}
