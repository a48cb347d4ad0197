using CasioEmu.FrontPanel;
using CasioEmu.Midi.Files;
using CasioEmu.Midi.Scores;
using CasioEmu.Tests.Performance;

namespace CasioEmu.Tests.Practising;

/// <summary>What the tests of playing along with a song have in common.</summary>
internal static class Lesson
{
    public static PracticeSetup Waiting => new(Waits: true, CountsIn: false, FollowsPanel: false, KeyRange.Piano);

    /// <summary>Loads a song of these tracks, with its hands and bars.</summary>
    public static Player Open(this Player player, params string[] tracks)
    {
        var score = Score.Of(MidiFileReader.Read(Smf.Song(tracks)));
        return player.Do(Command.LoadSong(score.Song), Command.SetScore(score));
    }

    public static Player WaitFor(this Player player, Hands hands, PracticeSetup? setup = null) =>
        player.Do(Command.MuteHands(hands), Command.Practise(setup ?? Waiting), Command.PlaySong);

    /// <summary>Strikes keys and lets them go, in no time.</summary>
    public static Player Tap(this Player player, params int[] keys) =>
        player.Keys([.. keys.Select(key => $"90 {key:X2} 40"), .. keys.Select(key => $"80 {key:X2} 40")]);

    public static int[] ToArray(this KeySet keys) => [.. Enumerable.Range(0, 128).Where(keys.Has)];

    /// <summary>Lets a long time pass, in which the song must come to a stop for these keys.</summary>
    public static Player StopsAt(this Player player, double seconds, params int[] keys)
    {
        Snapshot seen = player.Wait(2.5).Look();
        Assert.Equal(keys, seen.Practice.Missing.ToArray());
        Assert.Equal(seconds, seen.Song.Seconds, 1e-6);
        Assert.True(seen.Practice.IsWaiting);
        return player;
    }
}
