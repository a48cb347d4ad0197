using CasioEmu.FrontPanel;
using CasioEmu.Midi.Bars;
using CasioEmu.Midi.Scores;

namespace CasioEmu.Desktop.Practice;

/// <summary>
/// The keys that a song lights. They come from its score and not from its sound, so a pause or a muted hand leaves them
/// on.
/// </summary>
/// <param name="Left">Keys of the left hand, down or awaited.</param>
/// <param name="Right">The same for the right.</param>
/// <param name="Awaited">The song waits for these.</param>
/// <param name="Wrong">The player struck these instead.</param>
/// <param name="Covered">Notes of the sound source that these lights stand for, so that they need none of their
/// own.</param>
internal readonly record struct SongLights(KeySet Left, KeySet Right, KeySet Awaited, KeySet Wrong, KeySet Covered)
{
    /// <summary>Longer than the spread of an awaited chord.</summary>
    private const double ChordSeconds = 0.11;

    /// <param name="lanes">The song.</param>
    /// <param name="snapshot">The moment.</param>
    /// <param name="showsAccompaniment">Other instruments light their keys too.</param>
    public static SongLights Of(NoteLanes? lanes, Snapshot snapshot, bool showsAccompaniment)
    {
        PracticeSnapshot practice = snapshot.Practice;
        if (lanes is null || snapshot.Song.State == TransportState.Stopped || practice.CountInSeconds > 0)
        {
            return default;
        }

        // The notes at which the song waits have not begun.
        double now = snapshot.Song.Seconds + (practice.IsWaiting ? -BarMap.SlackSeconds : BarMap.SlackSeconds);
        KeySet awaited = practice.IsWaiting ? practice.Missing : default;
        (PlayersShare share, bool isPlaying) = (practice.Share, snapshot.Song.State == TransportState.Playing);
        (double, double) chord = (now + (2 * BarMap.SlackSeconds), now + ChordSeconds);

        // In wait mode a light on one of the player's own keys must mean "play this".
        KeySet Of(Hands hand) => (share.Hands & hand) != Hands.None && isPlaying
            ? (awaited & lanes.KeysIn(hand, chord, share.KeyShift))
                | (lanes.KeysIn(hand, (now, now), share.KeyShift) - share.Reach.Keys)
            : lanes.KeysIn(hand, (now, now), share.KeyShift);
        KeySet covered = showsAccompaniment
            ? lanes.KeysIn(Hands.Left, (now, now), 0) | lanes.KeysIn(Hands.Right, (now, now), 0)
            : new KeySet(UInt128.MaxValue);
        return new SongLights(Of(Hands.Left), Of(Hands.Right), awaited, practice.Wrong, covered);
    }
}
