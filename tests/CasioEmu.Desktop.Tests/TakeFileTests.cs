using CasioEmu.Codecs;
using CasioEmu.Desktop.Recordings;
using CasioEmu.Files.Text;
using CasioEmu.FrontPanel;
using CasioEmu.Midi;
using CasioEmu.Midi.Files;
using static CasioEmu.Desktop.Tests.Support.Pianist;

namespace CasioEmu.Desktop.Tests;

public sealed class TakeFileTests : IDisposable
{
    private readonly TemporaryFolder folder = new();
    private readonly List<string> notices = [];

    private string Takes => folder.File("takes");

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_take_that_was_never_stopped_is_recovered_once_up_to_its_last_note()
    {
        Pianist piano = new Pianist().Do(Command.ArmRecorder(0)).Keys("B0 40 7F", "90 45 64").Wait(2).Keys("90 48 64");
        using (var keeper = new TakeKeeper(Takes, notices.Add))
        {
            keeper.Drain(piano.Instrument.Taken);
        }

        // As a killed process leaves it: no closing record, and half of another.
        string path = Directory.GetFiles(Takes, "*.take").Single();
        File.WriteAllBytes(path, File.ReadAllBytes(path)[..^5]);

        Assert.Equal(["90 48 64", "80 45 40", "80 48 40", "B0 40 00"], HexOf(Reopen()[0]!.Song)[^4..]);
        Assert.Equal(3, Reopen()[0]!.Song.LengthSeconds, 1e-6);
        Assert.Contains("recovered", Assert.Single(notices), StringComparison.Ordinal);
    }

    [Fact]
    public void What_is_drained_is_on_disk_at_once()
    {
        using var keeper = new TakeKeeper(Takes, notices.Add);
        Pianist piano = new Pianist().Do(Command.ArmRecorder(0)).Keys("90 45 64");
        keeper.Drain(piano.Instrument.Taken);
        long before = new FileInfo(Directory.GetFiles(Takes, "*.take").Single()).Length;
        keeper.Drain(piano.Keys("80 45 40").Instrument.Taken);
        Assert.Equal(before + 24, new FileInfo(Directory.GetFiles(Takes, "*.take").Single()).Length);
    }

    [Fact]
    public void A_version_1_take_opens_whole()
    {
        Directory.CreateDirectory(Takes);
        File.WriteAllBytes(Path.Combine(Takes, "a.take"),
        [
            .. "CasioEmu take\n"u8, 1, 1,
            .. HexText.Parse("00 00 00 00 00 00 00 00 C0 06 00 01  00 00 00 00 00 00 00 00 90 45 64 01"),
            .. HexText.Parse("20 A1 07 00 00 00 00 00 80 45 40 01  40 42 0F 00 00 00 00 00 FC 00 00 01"),
        ]);
        MidiSong take = Reopen()[1]!.Song;
        Assert.Equal(["C0 06", "90 45 64", "80 45 40"], HexOf(take));
        Assert.Equal((0.5, 1.0), (take.SecondsAt(2), take.LengthSeconds));
        Assert.Empty(notices);
    }

    [Theory]
    [InlineData("CasioEmu take\n\u0002\0", "newer version")]
    [InlineData("something else altogether", "not a recording")]
    public void A_file_that_cannot_be_read_is_left_alone_with_a_notice(string contents, string cause)
    {
        Directory.CreateDirectory(Takes);
        File.WriteAllText(Path.Combine(Takes, "a.take"), contents);
        Assert.Null(Reopen()[0]);
        Assert.Contains(cause, Assert.Single(notices), StringComparison.Ordinal);
        Assert.Equal(contents, File.ReadAllText(Path.Combine(Takes, "a.take")));
    }

    [Fact]
    public void A_replaced_take_becomes_a_MIDI_file_and_an_empty_one_replaces_nothing()
    {
        Pianist piano = new Pianist();
        Keep(piano.Do(Command.ArmRecorder(0)).Keys("90 30 64", "80 30 40").Do(Command.StopRecorder));
        Keep(piano.Do(Command.ArmRecorder(0)).Keys("90 45 64", "80 45 40").Do(Command.StopRecorder));
        Keep(piano.Do(Command.ArmRecorder(0), Command.PlayRecorder).Wait(0.1).Do(Command.StopRecorder));
        Assert.Contains("90 45 64", HexOf(Reopen()[0]!.Song));
        Assert.Contains("90 30 64", HexOf(MidiFileReader.Read(Directory.GetFiles(Path.Combine(Takes, "earlier"), "*.mid").Single())));
    }

    [Fact]
    public void A_folder_that_cannot_be_made_gives_a_notice_and_the_take_stays_in_memory()
    {
        File.WriteAllText(Takes, "a file in the way");
        Assert.Contains(
            "90 45 64", HexOf(Keep(new Pianist().Do(Command.ArmRecorder(0)).Keys("90 45 64").Do(Command.StopRecorder))[0]!.Song));
        Assert.Contains("only in memory", Assert.Single(notices), StringComparison.Ordinal);
    }

    [Fact]
    public void A_saved_MIDI_file_keeps_the_fine_velocity_the_pedal_and_the_time()
    {
        Pianist piano =
            new Pianist().Do(Command.ArmRecorder(0)).Keys("B0 58 55", "90 45 20").Wait(0.375).Keys("B0 40 3A").Do(Command.StopRecorder);
        ExportOf(piano).SaveMidi(folder.File("a.mid"));
        MidiSong saved = MidiFileReader.Read(folder.File("a.mid"));
        Assert.Equal(["B4 58 55", "94 45 20", "B4 40 3A", "84 45 40", "B4 40 00"], HexOf(saved)[^5..]);
        Assert.Equal(0.375, saved.SecondsAt(saved.Count - 3), 2e-4);
    }

    [Fact]
    public void An_exported_WAV_has_the_panels_tuning_and_the_tail_but_no_metronome()
    {
        Pianist piano = OnSines(folder).Set("tuning", "442").Set("metronome", "on").Do(Command.ArmRecorder(0)).Keys("90 45 64").Wait(1).Do(
            Command.StopRecorder);
        ExportOf(piano).SaveAudio(folder.File("a.wav"), AudioFormat.Wav, piano.Instrument, null, TestContext.Current.CancellationToken);
        var audio = Recording.FromInterleaved(AudioFiles.Read(folder.File("a.wav"), SampleRate).Samples.Span, SampleRate);
        Assert.Equal(442, audio.Between(0, 1).PitchHertz(), 0.1);
        Assert.True(audio.BandDecibels(0, 200) < -70);
        Assert.True(audio.Seconds > 1.02 && audio.From(audio.Seconds - 0.001).PeakDecibels() < -80);
    }

    private RecordingExport ExportOf(Pianist piano) =>
        new(Keep(piano), piano.Instrument.Model, [.. piano.Look().PanelValues], IncludesSong: false);

    /// <summary>Stores what the recorder has taken.</summary>
    private IReadOnlyList<StoredTake?> Keep(Pianist piano)
    {
        using var keeper = new TakeKeeper(Takes, notices.Add);
        keeper.Drain(piano.Instrument.Taken);
        return keeper.Tracks;
    }

    private IReadOnlyList<StoredTake?> Reopen()
    {
        using var keeper = new TakeKeeper(Takes, notices.Add);
        return keeper.Tracks;
    }
}
