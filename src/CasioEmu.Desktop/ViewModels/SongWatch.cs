using CasioEmu.Desktop.Practice;
using CasioEmu.Desktop.Recordings;
using CasioEmu.Midi.Scores;

namespace CasioEmu.Desktop.ViewModels;

/// <summary>Tells the takes which song the player holds, so that an export can put it beside them again.</summary>
internal sealed class SongWatch(PracticeViewModel practice, TakeLoop takes)
{
    private (OpenedSong? Opened, Score? Score, bool FollowsPanel) told;

    public void Refresh()
    {
        (OpenedSong? opened, Score? score, bool follows) =
            (practice.Song.Opened, practice.Song.Hands.Lanes?.Score, practice.Options.FollowsPanel);
        if (!ReferenceEquals(opened, told.Opened) || score != told.Score || follows != told.FollowsPanel)
        {
            told = (opened, score, follows);
            takes.Song = opened is { Files: var files }
                ? new SongSource(score is null ? null : files.Path, files.AudioPath, score?.PartHands ?? [], follows)
                : null;
        }
    }
}
