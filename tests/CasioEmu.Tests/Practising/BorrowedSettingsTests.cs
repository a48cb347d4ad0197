using CasioEmu.FrontPanel;
using CasioEmu.Tests.Performance;
using static CasioEmu.TestKit.Staff;
using static CasioEmu.Tests.Performance.Operating;

namespace CasioEmu.Tests.Practising;

public class BorrowedSettingsTests
{
    private static readonly Command InMySound = Command.Practise(default(PracticeSetup) with { FollowsPanel = true });

    private static readonly string Retuning =
        $"00 {Smf.Exclusive(Bytes.MasterFineTuning(0, 0x20))} 00 {Smf.Exclusive(Bytes.MasterVolume(30))}" + Line(0, 69);

    [Fact]
    public void The_players_tuning_and_volume_return_after_the_songs_last_notes_have_died()
    {
        Player piano = Piano().Set("tuning", "442").Open(Retuning).Do(Command.PlaySong);
        Assert.InRange(piano.Listen(0.4).PitchHertz(), 425, 430);
        Assert.Equal("30", piano.Wait(1).Instrument.Get("master-volume"));
        Assert.Equal("127", piano.Wait(2).Instrument.Get("master-volume"));
        Assert.Equal(442, piano.Keys("90 45 64").Listen(0.4).PitchHertz(), 0.1);
    }

    [Fact]
    public void They_return_at_once_for_a_key_or_for_the_next_song()
    {
        Player piano = Piano().Set("tuning", "442").Open(Retuning).Do(Command.PlaySong).Wait(0.1).Do(Command.StopSong);
        Assert.Equal(442, piano.Wait(1).Keys("90 45 64").Listen(0.4).PitchHertz(), 0.1);
        piano.Do(Command.PlaySong).Wait(0.1).Open(Line(0, 69));
        Assert.Equal("127", piano.Instrument.Get("master-volume"));
    }

    [Fact]
    public void A_song_only_borrows_what_it_sets_by_Casios_own_messages()
    {
        const int Transpose = 0x0020;
        Player piano = Piano();
        piano.Open($"00 {Smf.Exclusive(Bytes.Ips(Bytes.Spec, Transpose, 0x43))}" + Line(0, 69));
        Snapshot playing = piano.Do(Command.PlaySong).Wait(0.1).Look();
        Assert.Equal((0x43, 0x40), (playing[ParameterId.Transpose], playing.PanelValues[(int)ParameterId.Transpose]));
        Assert.Equal(0x40, piano.Wait(3).Look()[ParameterId.Transpose]);
    }

    [Fact]
    public void The_songs_piano_follows_the_panels_tone_until_that_is_switched_off()
    {
        Player piano = Piano().Set("tone", "pipe-organ")
            .Open($"00 {Smf.Exclusive(Bytes.GmSystemOn)} 00 C0 01" + Notes(0, (0, 9, 60)), "00 C1 06" + Line(1, 72))
            .Do(InMySound, Command.PlaySong).Wait(0.1);
        Assert.Equal(("Pipe Organ", "Harpsichord"), (piano.Part("B01").Tone, piano.Part("B02").Tone));
        piano.Set("tone", "vienna-grand");
        Assert.Equal(("Vienna Grand", "Vienna Grand"), (piano.Part("A01").Tone, piano.Part("B01").Tone));
        Assert.Equal(default, piano.Instrument.Choices);
        Assert.NotEqual("Vienna Grand", piano.Do(Command.Practise(default)).Part("B01").Tone);
    }

    [Fact]
    public void A_dry_song_is_heard_in_the_panels_hall()
    {
        static double Tail(string hall, Command setup) => new Player(TestFont.Sine.On(SoundEngine.Melty), new())
            .Set("hall-simulator", hall).Open("00 B0 5B 00" + Line(0, 72)).Do(setup, Command.PlaySong)
            .Wait(1.3).Listen(0.3).PeakDecibels();
        double inHall = Tail("french-cathedral", InMySound);
        Assert.True(inHall > Tail("french-cathedral", Command.Practise(default)) + 15);
        Assert.True(inHall > Tail("off", InMySound) + 15);
    }
}
