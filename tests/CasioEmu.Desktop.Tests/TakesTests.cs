using Avalonia.Controls;
using Avalonia.Input;
using CasioEmu.Desktop.Recordings;
using CasioEmu.FrontPanel;
using CasioEmu.Midi.Files;

namespace CasioEmu.Desktop.Tests;

/// <summary>Nothing played is lost.</summary>
public sealed class TakesTests
{
    [AvaloniaFact]
    public void What_is_played_is_cut_at_long_silences_and_listed_newest_first()
    {
        using var desk = new Desk();
        desk.Tap(PhysicalKey.Q).Run(8);
        desk.Tap(PhysicalKey.W).Run(10.5);
        desk.Until(() => desk.Notice.Contains("keeps all that you play", StringComparison.Ordinal), "the word about it");
        desk.Down(PhysicalKey.Y).Run(11);
        Show(desk.Up(PhysicalKey.Y).Tap(PhysicalKey.E), takes: 2);
        Assert.Equal([[69, 64], [60, 62]], desk.Piano.Takes.Rows.Select(row => MidiFileReader.Read(row.Take.Path).KeysStruck()));
        Assert.Equal(["0:12", "0:09"], desk.Piano.Takes.Rows.Select(row => row.Length));
        Assert.Contains(desk.Texts, text => text.Contains("100 MB, the oldest go", StringComparison.Ordinal));
    }

    [AvaloniaTheory]
    [InlineData("gp-510bp")]
    [InlineData("cdp-s110")]
    public void A_take_outlasts_the_window_and_is_played_and_exported_on_any_model(string model)
    {
        using var desk = new Desk(preferences => preferences with { Model = PianoModel.Find(model) });
        desk.Down(PhysicalKey.Y).Run(1);
        desk.Restart();
        Show(desk, takes: 1).Click("Play or stop the take").Run(0.4).AssertPitch(69);
        Assert.Equal([69], MidiFileReader.Read(desk.Click("Play or stop the take").Export("a.mid")).KeysStruck());
        Assert.False(desk.Piano.Takes.IsPlaying);
        ExportTests.Read(desk.Export("a.wav")).Between(0.1, 0.8).AssertPitch(69);
    }

    [AvaloniaFact]
    public void Listening_to_a_take_leaves_the_recorders_track_and_its_earlier_takes_are_in_the_list()
    {
        using var desk = new Desk();
        RecorderTests.Record(desk, track: 1, PhysicalKey.Q);
        RecorderTests.Record(desk, track: 1, PhysicalKey.Y);
        Show(desk, takes: 1).Click("Play or stop the take").Run(0.4).From(0.2).AssertPitch(60);
        Assert.Contains("RECORDED", desk.Texts);
        desk.Click("Piano", "Play the recording").Run(0.4).From(0.2).AssertPitch(69);
    }

    [AvaloniaFact]
    public void A_take_is_kept_deleted_and_brought_back()
    {
        using var desk = new Desk();
        Show(desk.Tap(PhysicalKey.Q), takes: 1).Click("Keep for good").Until(() => desk.Piano.Takes.IsKept, "the take to be kept");
        desk.Piano.Notices.Withdraw(_ => true);
        desk.Click("Delete").Until(() => desk.Piano.Takes.Rows.Count == 0 && desk.Notice.Length > 0, "the deletion");
        desk.Run();
        Assert.False(desk.Find<Button>("Export…").IsEffectivelyEnabled);
        desk.Click("Bring it back").Until(() => desk.Piano.Takes is { IsKept: true, CanPlay: true }, "the take");
        desk.Click("Delete").Until(() => desk.Piano.Takes.Rows.Count == 0, "the deletion");
        desk.Restart();
        Assert.Empty(Directory.GetFiles(desk.UserFolder.Recordings, "*", SearchOption.AllDirectories));
    }

    [AvaloniaFact]
    public void Switched_off_it_stays_off_and_nothing_is_written()
    {
        using var desk = new Desk();
        desk.Click("Takes", "Keep all that I play").Tap(PhysicalKey.Q).Restart();
        desk.Choose("Model", "AP-710");
        desk.Tap(PhysicalKey.Q).Restart();
        Assert.False(Directory.Exists(desk.UserFolder.Recordings));
    }

    [Fact]
    public void The_cap_removes_the_oldest_but_never_a_take_that_was_kept_or_recorded()
    {
        using var folder = new TemporaryFolder();
        using var keeper = new TakeKeeper(folder.Path, Assert.Fail, capBytes: 3 * 8192);
        Pianist piano = new Pianist().Do(Command.TakeAll(true));
        void Play(int key) => keeper.Drain(piano.Keys($"90 {key:X2} 40", $"80 {key:X2} 40").Do(Command.StopRecorder).Instrument.Taken);

        Play(40);
        keeper.Shelf.Move(keeper.Shelf.List()[0], TakePlace.Kept);
        piano.Do(Command.ArmRecorder(0));
        Play(41);
        keeper.Clear(0);
        Array.ForEach([50, 51, 52, 53, 54], Play);
        Assert.Equal([54, 53, 52, 41, 40], keeper.Shelf.List().SelectMany(take => MidiFileReader.Read(take.Path).KeysStruck()));
        Assert.Equal(3 * 8192, keeper.Shelf.PlayedBytes);
    }

    [Fact]
    public void A_pedal_alone_leaves_no_file_and_a_last_chord_rings_on_under_it()
    {
        using var folder = new TemporaryFolder();
        using var keeper = new TakeKeeper(folder.Path, Assert.Fail);
        Pianist piano = new Pianist().Do(Command.TakeAll(true)).Keys("B0 40 7F", "B0 40 00").Wait(11);
        keeper.Drain(piano.Instrument.Taken);
        Assert.Empty(Directory.GetFiles(folder.Path, "*", SearchOption.AllDirectories));
        keeper.Drain(piano.Keys("B0 40 7F", "90 3C 40", "80 3C 40").Wait(14).Keys("B0 40 00").Wait(11).Instrument.Taken);
        Assert.Equal(14, Assert.Single(keeper.Shelf.List()).Seconds, 0.01);
    }

    [Fact]
    public void Taking_all_down_changes_no_sample_and_makes_no_garbage()
    {
        using var folder = new TemporaryFolder();
        float[][] heard = [new float[2 * 11 * Pianist.SampleRate], new float[2 * 11 * Pianist.SampleRate]];
        long garbage = 0;
        foreach (int takesAll in new[] { 1, 0, 1 })
        {
            Instrument piano = Pianist.OnSines(folder).Do(Command.TakeAll(takesAll == 1)).Instrument;
            garbage = -GC.GetAllocatedBytesForCurrentThread();
            piano.SendToKeyboard([0x90, 60, 100]);
            piano.Render(heard[takesAll].AsSpan(0, 2002));
            piano.SendToKeyboard([0x80, 60, 64]);
            piano.Render(heard[takesAll].AsSpan(2002));
            garbage += GC.GetAllocatedBytesForCurrentThread();
        }

        Assert.True(heard[0].AsSpan().SequenceEqual(heard[1]) && heard[0].Max() > 0.01);
        Assert.Equal(0, garbage);
    }

    [Theory]
    [InlineData("")]
    [InlineData("""{ "version": 2, "tempo": "fast" }""")]
    [InlineData("""{ "tempo": 0, "songs": [null] }""")]
    public void A_take_whose_notes_are_damaged_or_newer_still_opens(string notes)
    {
        using var folder = new TemporaryFolder();
        using var keeper = new TakeKeeper(folder.Path, Assert.Fail);
        keeper.Drain(new Pianist().Do(Command.TakeAll(true)).Keys("90 3C 40").Wait(1).Do(Command.StopRecorder).Instrument.Taken);
        File.WriteAllText(Assert.Single(Directory.GetFiles(folder.Path, "*.json", SearchOption.AllDirectories)), notes);
        Assert.Equal((1, 1), keeper.Shelf.List().Select(take => (take.NoteCount, Math.Round(take.Seconds))).Single());
    }

    internal static Desk Show(Desk desk, int takes)
    {
        desk.Click("Takes").Until(() => desk.Piano.Takes.Rows.Count == takes && desk.Piano.Takes.CanPlay, "the takes");
        desk.Run();
        return desk;
    }
}
