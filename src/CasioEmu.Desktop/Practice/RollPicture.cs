using CasioEmu.FrontPanel;

namespace CasioEmu.Desktop.Practice;

/// <summary>All that the falling notes show, apart from how far they have fallen.</summary>
/// <param name="Lanes">The song.</param>
/// <param name="Share">The notes that stand out, and the keys that all notes fall on.</param>
/// <param name="Stretch">What will be played, in seconds. The rest is shaded.</param>
/// <param name="AheadSeconds">The song's time from the keys to the top edge.</param>
internal sealed record RollPicture(
    NoteLanes Lanes, PlayersShare Share, (double Start, double End) Stretch, double AheadSeconds);
