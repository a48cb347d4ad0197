using CasioEmu.Desktop.ViewModels;
using CasioEmu.FrontPanel;
using static CasioEmu.Desktop.Tests.Support.Pieces;

namespace CasioEmu.Desktop.Tests;

/// <summary>What a song must do with the panel and the keys.</summary>
public sealed class SongAndPanelTests
{
    [AvaloniaFact]
    public void A_songs_tuning_and_volume_are_neither_saved_nor_kept()
    {
        using var desk = new Desk();
        desk.Instrument.Set("tuning", "442");
        string sysEx = $"00 {Smf.Exclusive("F0 7F 7F 04 03 00 20 F7")} 00 {Smf.Exclusive("F0 7F 7F 04 01 00 1E F7")}";
        string song = desk.Write("flat.mid", Smf.Song(sysEx + Staff.Notes(0, (0, 20, 69))));
        (string, string) Sounding() => (desk.Instrument.Get("tuning")[..3], desk.Instrument.Get("master-volume"));
        desk.Open(song);
        Assert.Equal(("427", "30"), Sounding());
        desk.Open(desk.Write("waltz.mid", Waltz));
        Assert.Equal(("442", "127"), Sounding());
        desk.Open(song).Restart();
        Assert.Equal(("442", "127"), Sounding());
    }

    [AvaloniaTheory]
    [InlineData("piano/bach-prelude-846.mid")]
    [InlineData("piano/chopin-ballade-1.mid")]
    [InlineData("piano/liszt-sonata.mid")]
    [InlineData("scores/bach-fugue-846.mid")]
    [InlineData("scores/beethoven-sonata-8-2.mid")]
    [InlineData("scores/beethoven-sonata-8-3.mid")]
    [InlineData("scores/chopin-etude-10-3.mid")]
    [InlineData("scores/mozart-sonata-11-3.mid")]
    [InlineData("scores/schubert-impromptu-90-3.mid")]
    public void Muting_the_hands_of_a_real_piece_silences_each_and_together_all(string file)
    {
        string path = Needs.Corpus(file);
        using var desk = new Desk();
        int Struck() => desk.Link.LatestSnapshot()!.Parts.ToArray().Sum(part => part.StrikeCount);
        int StruckAfter(params string[] clicks)
        {
            desk.Click(clicks);
            (int before, desk.Piano.Song.Seconds) = (Struck(), 40);
            desk.Run(3);
            return Struck() - before;
        }

        desk.Open(path).Piano.Song.TempoPercent = 200;
        (int both, int right) = (StruckAfter(), StruckAfter("Mute the left hand"));
        (int neither, int left) = (StruckAfter("Mute the right hand"), StruckAfter("Mute the left hand"));
        Assert.Equal((both, 0), (left + right, neither));
        Assert.True(left > 0 && right > 0);
    }

    [AvaloniaFact]
    public void A_piano_song_plays_in_the_chosen_tone_until_that_is_switched_off()
    {
        using var desk = new Desk();
        desk.Instrument.Set("tone", "pipe-organ");
        string SongsTone() => desk.Instrument.GetParts().Single(part => part.Name == "B01").Tone;
        desk.Open(desk.Write("waltz.mid", Waltz));
        Assert.Equal("Pipe Organ", SongsTone());
        desk.Click("Practice", "Setup", "Play songs in my tone and hall");
        Assert.Equal("Berlin Grand", SongsTone());
    }

    [AvaloniaFact]
    public void At_75_percent_the_metronome_clicks_the_songs_beats_and_bars()
    {
        using Desk desk = Practising();
        desk.Piano.Song.TempoPercent = 75;
        desk.Click("Metronome", "Play the song");
        var beats = new List<int>();
        for (int third = 0; third < 3; third++)
        {
            desk.Run(third == 0 ? 0.52 : 0.68);
            beats.Add(desk.Link.LatestSnapshot()!.Metronome.Beat);
        }

        desk.Run(0.08);
        MetronomeSnapshot nextBar = desk.Link.LatestSnapshot()!.Metronome;
        Assert.Equal([1, 2, 3, 1, 3], [.. beats, nextBar.Beat, nextBar.BeatsPerBar]);
    }

    [AvaloniaFact]
    public void The_keys_stay_lit_through_a_pause_and_for_a_muted_hand()
    {
        using var desk = new Desk();
        desk.Open(desk.Write("waltz.mid", Waltz));
        foreach (string button in new[] { "Mute the left hand", "Pause the song", "Mute the right hand" })
        {
            desk.Click(button);
            Assert.Equal([48, 64], [.. desk.KeysLit(KeyLight.Other), .. desk.KeysLit(KeyLight.RightHand)]);
        }

        Assert.Empty(desk.Click("Stop the song").KeysLit(KeyLight.RightHand));
    }
}
