namespace CasioEmu.FrontPanel;

/// <summary>How someone who plays along with a song is getting on.</summary>
/// <param name="IsWaiting">The song stands still until the missing keys are played.</param>
/// <param name="CountInSeconds">What is left of a count-in, in the song's time.</param>
/// <param name="Missing">The keys that the next chord still lacks.</param>
/// <param name="Wrong">Keys that were struck instead.</param>
/// <param name="Share">The notes that the song waits for.</param>
internal readonly record struct PracticeSnapshot(
    bool IsWaiting, double CountInSeconds, KeySet Missing, KeySet Wrong, PlayersShare Share);
