using Avalonia.Controls;
using CasioEmu.Desktop.Practice;
using CasioEmu.Desktop.Storage;
using CasioEmu.FrontPanel;
using CasioEmu.Midi.Scores;
using static CasioEmu.Desktop.Tests.Support.Pieces;

namespace CasioEmu.Desktop.Tests;

public sealed class RecentSongTests
{
    private const string Version1 = """
        {
          "version": 1, "count-in": true, "my-sound": false, "look-ahead": 6, "lowest-key": 36, "highest-key": 96,
          "songs": {
            "1": {
              "file": "/music/a.mid", "audio": null, "position": 3.25, "loop-start": 1.5, "loop-end": 4.5,
              "tempo": 60, "hands": "left", "wait": true, "tracks": { "2/1": "none" }
            },
            "2": { "file": "/music/b.mid" }
          }
        }
        """;

    [AvaloniaFact]
    public void After_a_restart_a_song_is_taken_up_with_its_position_loop_tempo_and_hands()
    {
        using Desk desk = Practising();
        (desk.Piano.Practice.Bars.From, desk.Piano.Practice.Bars.Current, desk.Piano.Song.TempoPercent) = (2, 3, 60);
        desk.Click("I play the left hand", "Wait for me").Open(desk.Write("scale.mid", Songs.Scale));
        Assert.Equal((1, false, Hands.None), (Played(desk).Speed, Played(desk).Loop.HasValue, Muted(desk)));

        desk.Restart();
        desk.Click("Practice", "waltz.mid").Until(() => desk.Piano.Song.IsLoaded, "the song");
        desk.Click("Play the song").Run(1);
        Assert.Equal((3, (1.5, 6), 0.6), (Played(desk).Seconds, Played(desk).Loop, Played(desk).Speed));
        Assert.Equal((Hands.Left, true), (Muted(desk), desk.Link.LatestSnapshot()!.Practice.IsWaiting));
    }

    [AvaloniaFact]
    public void A_song_that_has_gone_gets_a_notice_and_can_be_forgotten()
    {
        using Desk desk = Practising();
        desk.Restart();
        File.Delete(desk.File("waltz.mid"));
        desk.Click("Practice", "waltz.mid").Until(() => desk.Notice.Contains("waltz.mid"), "the notice");
        desk.Click("Forget waltz.mid").Restart();
        Assert.DoesNotContain(desk.Click("Practice").All<Button>(), button => Desk.NameOf(button) == "waltz.mid");
    }

    [AvaloniaFact]
    public void A_damaged_list_is_set_aside_with_a_notice_and_the_settings_stay()
    {
        using var desk = new Desk();
        string list = Path.Combine(desk.UserFolder.Path, PracticeFormat.FileName);
        desk.Instrument.Set("tone", "harpsichord");
        desk.Run();
        Directory.CreateDirectory(desk.UserFolder.Path);
        File.WriteAllText(list, Version1[..90]);
        desk.Restart();
        Assert.Contains("set aside", desk.Notice);
        Assert.Equal(Version1[..90], File.ReadAllText($"{list}.damaged-1"));
        Assert.Equal("harpsichord", desk.Instrument.Get("tone"));
    }

    [Fact]
    public async Task Version_1_opens_whole_and_survives_being_written()
    {
        using var folder = new TemporaryFolder();
        File.WriteAllText(folder.File("list"), Version1);
        var written = new JsonStore<PracticeMemory>(folder.File("list"), PracticeFormat.Format, Assert.Fail);
        written.Current = written.Current.Without("/music/b.mid");
        await written.SaveAsync();

        PracticeMemory read = new JsonStore<PracticeMemory>(folder.File("list"), PracticeFormat.Format, Assert.Fail).Current;
        Assert.Equal((true, false, 6, new KeyRange(36, 96)), (read.CountsIn, read.FollowsPanel, read.AheadSeconds, read.Reach));
        RecentSong song = Assert.Single(read.Songs);
        Assert.Equal(
            ("/music/a.mid", 3.25, (1.5, 4.5), 60, Hands.Left, true),
            (song.Path, song.Seconds, song.Loop, song.TempoPercent, song.Hands, song.Waits));
        Assert.Equal(KeyValuePair.Create((1, 0), Hands.None), Assert.Single(song.Corrections));
    }

    [Theory]
    [InlineData("3.25", "-1", "position")]
    [InlineData("60", "5", "tempo")]
    [InlineData("\"left\"", "\"foot\"", "hands")]
    [InlineData("2/1", "second", "second")]
    [InlineData("96", "20", "highest-key")]
    public void A_wrong_entry_is_named_and_costs_no_song(string right, string wrong, string name)
    {
        using var folder = new TemporaryFolder();
        File.WriteAllText(folder.File("list"), Version1.Replace(right, wrong));
        var notices = new List<string>();
        var store = new JsonStore<PracticeMemory>(folder.File("list"), PracticeFormat.Format, notices.Add);
        Assert.Equal(2, store.Current.Songs.Count);
        Assert.Contains($"\"{name}\"", Assert.Single(notices));
    }

    private static SongSnapshot Played(Desk desk) => desk.Link.LatestSnapshot()!.Song;

    private static Hands Muted(Desk desk) => desk.Link.LatestSnapshot()!.Choices.Mute;
}
