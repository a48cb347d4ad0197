using Avalonia.Controls;
using Avalonia.Input;
using CasioEmu.Desktop.Controls;

namespace CasioEmu.Desktop.Tests;

public sealed class SongTests
{
    [AvaloniaFact]
    public void A_dropped_MIDI_file_plays_whatever_its_name()
    {
        using Desk desk = Playing("Étude no 1.txt");
        desk.Run(0.5).AssertPitch(72);
        Assert.Contains("Étude no 1.txt", desk.Texts);
        Assert.Contains("0:00 / 0:08", desk.Texts);
    }

    [AvaloniaFact]
    public void Pausing_and_seeking_leave_the_players_note_alone_and_a_note_on_the_seek_point_plays()
    {
        using Desk desk = Playing();
        desk.Down(PhysicalKey.Z).Click("Pause the song").Run(0.8).From(0.4).AssertPitch(48);
        desk.Click("Song position", "Play the song");
        Recording both = desk.Run(0.5);
        Assert.All(new[] { 48, 76 }, key => Assert.True(both.DecibelsAt(both.PitchHertz(Pitch.OfKey(key), 30)) > -45));
    }

    [AvaloniaFact]
    public void The_tempo_doubles_and_a_hand_falls_silent()
    {
        using Desk desk = Playing();
        desk.Find<Stepper>("Song tempo").Focus(NavigationMethod.Tab);
        desk.Tap(PhysicalKey.End).Click("Stop the song", "Play the song").Run(1.8).From(1.5).AssertPitch(75);
        desk.Click("Mute the left hand").Run(0.2);
        Assert.NotEqual(0, desk.Link.LatestSnapshot()!.SoundingNotes);
        desk.Click("Mute the right hand").Run(0.8);
        Assert.Equal(0, desk.Link.LatestSnapshot()!.SoundingNotes);
    }

    [AvaloniaFact]
    public void A_repeat_goes_round_until_it_is_cleared()
    {
        using Desk desk = Playing();
        desk.Run(0.6);
        desk.Click("Set the start of a repeat").Run(1);
        desk.Click("Set the end of the repeat").Run(4);
        Assert.InRange(desk.Piano.Song.Seconds, 0, 2);
        desk.Click("Clear the repeat").Run(3);
        Assert.InRange(desk.Piano.Song.Seconds, 3, 5);
    }

    [AvaloniaFact]
    public void A_song_and_a_WAV_file_dropped_together_play_together()
    {
        using var desk = new Desk();
        desk.Drop(() => desk.Piano.Song.IsLoaded, desk.Write("orchestra.wav", Songs.Wav(2000, 2)), desk.Write("solo.mid", Songs.Scale));
        Recording heard = desk.Run(0.6);
        Assert.InRange(heard.BandShare(1950, 2050), 0.05, 0.95);
        Assert.InRange(heard.BandShare(490, 560), 0.05, 0.95);
        Assert.False(desk.Find<Stepper>("Song tempo").IsEffectivelyEnabled);
    }

    [AvaloniaTheory]
    [InlineData("notes.txt", "Not a MIDI file")]
    [InlineData("notes.wav", "cannot be played")]
    [InlineData("notes.sf2", "SoundFont")]
    public void A_file_that_cannot_be_opened_gets_a_notice_and_the_song_plays_on(string name, string words)
    {
        using Desk desk = Playing();
        desk.Drop(() => desk.Notice.Length > 0 && !desk.Piano.Sound.IsWaiting, desk.Write(name, "These are only words."u8.ToArray()));
        Assert.Contains(words, desk.Notice);
        desk.Run(1.5).From(1.1).AssertPitch(73);
        desk.Click("Dismiss the notice");
        Assert.DoesNotContain(desk.All<Button>(), button => Desk.NameOf(button) == "Dismiss the notice");
    }

    private static Desk Playing(string name = "scale.mid")
    {
        var desk = new Desk();
        desk.Drop(() => desk.Piano.Song.IsLoaded, desk.Write(name, Songs.Scale));
        return desk;
    }
}
