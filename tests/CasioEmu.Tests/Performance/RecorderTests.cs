using CasioEmu.Files.Text;
using CasioEmu.FrontPanel;
using CasioEmu.Midi;
using CasioEmu.Midi.Files;
using CasioEmu.Recordings;
using static CasioEmu.Tests.Performance.Operating;

namespace CasioEmu.Tests.Performance;

public sealed class RecorderTests : IDisposable
{
    private readonly TemporaryFolder folder = new();
    private readonly List<string> notices = [];

    private string Takes => folder.File("takes");

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_take_plays_back_sample_for_sample_with_14_bit_velocity_and_half_pedal()
    {
        Player piano = Piano().Set("hammer-response", "off").Do(Command.ArmRecorder(0)).Wait(0.8);
        Recording played = piano.Keys("B0 58 55", "90 45 20", "B0 40 3A").Listen(0.2).Then(piano.Keys("B0 58 11", "80 45 70").Listen(0.4));
        Keep(piano.Keys("B0 40 00").Wait(1).Do(Command.StopRecorder));
        Assert.True(piano.Do(Command.PlayRecorder).Listen(0.6).IsIdenticalTo(played));
    }

    [Theory]
    [InlineData("gp-510bp")]
    [InlineData("gp-300")]
    [InlineData("ap-710")]
    public void A_Celviano_plays_track_1_on_A05_to_A07_and_track_2_on_A15_and_sends_channels_5_to_7_and_4(string model)
    {
        Player piano = Piano(model).Set("tone", "17").Set("layer", "19").Set("split", "25");
        Keep(piano.Do(Command.ArmRecorder(0)).Keys("90 30 50", "90 48 50").Wait(0.5).Do(Command.StopRecorder).Keys("80 30 40", "80 48 40"));
        Keep(piano.Set("tone", "21").Do(Command.ArmRecorder(1)).Keys("90 32 50").Wait(0.5).Keys("80 32 40").Do(Command.StopRecorder));

        string[] sent = piano.Set("tone", "1").Hush().Do(Command.PlayRecorder).Wait(1).TakeTransmitted();
        Assert.Equal(["96 30 50", "94 48 50", "95 48 50", "93 32 50"], sent.Where(hex => hex[0] == '9'));
        Assert.Equal(4, sent.Count(hex => hex[0] == '8'));
        Assert.Equal(
            ["Harpsichord", "Strings 1", "Acoustic Bass", "Pipe Organ"],
            new[] { "A05", "A06", "A07", "A15" }.Select(name => piano.Part(name).Tone));
        Assert.Equal(RecorderState.Idle, piano.Look().Recorder.State);
    }

    [Theory]
    [InlineData("cdp-s160")]
    [InlineData("ep-s130")]
    public void A_CDP_has_one_track_on_A04_and_does_not_send_it(string model)
    {
        Player piano = Piano(model).Set("tone", "7");
        Assert.Equal(RecorderState.Idle, piano.Do(Command.ArmRecorder(1)).Look().Recorder.State);
        Keep(piano.Do(Command.ArmRecorder(0)).Keys("90 45 50").Wait(0.5).Keys("80 45 40").Do(Command.StopRecorder).Wait(1));
        Assert.True(piano.Hush().Do(Command.PlayRecorder).Listen(0.4).Sounds(69));
        Assert.Equal("Harpsichord", piano.Part("A04").Tone);
        Assert.Empty(piano.Wait(1).TakeTransmitted());
    }

    [Fact]
    public void The_CDP_S110_has_no_recorder() =>
        Assert.Equal(RecorderState.Idle, Piano("cdp-s110").Do(Command.ArmRecorder(0)).Keys("90 45 50").Look().Recorder.State);

    [Fact]
    public void One_track_plays_while_the_other_is_recorded_and_stopping_ends_its_notes()
    {
        Player piano = Piano().Do(Command.LoadTrack(0, Song(9, (0.1, "B0 40 7F"), (0.1, "90 45 64"))), Command.ArmRecorder(1)).Wait(0.5);
        Assert.True(piano.Keys("90 3C 40", "80 3C 40").Wait(0.5).Listen(0.2).Sounds(69));
        Assert.Equal(["84 45 40", "B4 40 00"], piano.Hush().Do(Command.StopRecorder).TakeTransmitted());
        Assert.True(piano.Wait(0.6).Instrument.IsSilent);
    }

    [Fact]
    public void A_take_that_was_never_stopped_is_recovered_once_up_to_its_last_note()
    {
        Player piano = Piano().Do(Command.ArmRecorder(0)).Keys("B0 40 7F", "90 45 64").Wait(2).Keys("90 48 64");
        using (var keeper = new TakeKeeper(Takes, notices.Add))
        {
            keeper.Drain(piano.Instrument.Taken);
        }

        // As a killed process leaves it: no closing record, and half of another.
        string path = Directory.GetFiles(Takes).Single();
        File.WriteAllBytes(path, File.ReadAllBytes(path)[..^5]);

        Assert.Equal(["90 48 64", "80 45 40", "80 48 40", "B0 40 00"], Reopen()[0]!.Messages()[^4..]);
        Assert.Equal(3, Reopen()[0]!.LengthSeconds, 1e-6);
        Assert.Contains("recovered", Assert.Single(notices), StringComparison.Ordinal);
    }

    [Fact]
    public void What_is_drained_is_on_disk_at_once()
    {
        using var keeper = new TakeKeeper(Takes, notices.Add);
        Player piano = Piano().Do(Command.ArmRecorder(0)).Keys("90 45 64");
        keeper.Drain(piano.Instrument.Taken);
        long before = new FileInfo(Directory.GetFiles(Takes).Single()).Length;
        keeper.Drain(piano.Keys("80 45 40").Instrument.Taken);
        Assert.Equal(before + 24, new FileInfo(Directory.GetFiles(Takes).Single()).Length);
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
        MidiSong take = Reopen()[1]!;
        Assert.Equal(["C0 06", "90 45 64", "80 45 40"], take.Messages());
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
        Player piano = Piano();
        Keep(piano.Do(Command.ArmRecorder(0)).Keys("90 30 64", "80 30 40").Do(Command.StopRecorder));
        Keep(piano.Do(Command.ArmRecorder(0)).Keys("90 45 64", "80 45 40").Do(Command.StopRecorder));
        Keep(piano.Do(Command.ArmRecorder(0), Command.PlayRecorder).Wait(0.1).Do(Command.StopRecorder));
        Assert.Contains("90 45 64", Reopen()[0]!.Messages());
        Assert.Contains("90 30 64", MidiFileReader.Read(Directory.GetFiles(Path.Combine(Takes, "earlier")).Single()).Messages());
    }

    [Fact]
    public void A_folder_that_cannot_be_made_gives_a_notice_and_the_take_stays_in_memory()
    {
        File.WriteAllText(Takes, "a file in the way");
        Assert.Contains("90 45 64", Keep(Piano().Do(Command.ArmRecorder(0)).Keys("90 45 64").Do(Command.StopRecorder))[0]!.Messages());
        Assert.Contains("only in memory", Assert.Single(notices), StringComparison.Ordinal);
    }

    [Fact]
    public void A_saved_MIDI_file_keeps_the_fine_velocity_the_pedal_and_the_time()
    {
        Player piano = Piano().Do(Command.ArmRecorder(0)).Keys("B0 58 55", "90 45 20").Wait(0.375).Keys("B0 40 3A").Do(Command.StopRecorder);
        RecordingExport.SaveMidi(folder.File("a.mid"), piano.Instrument.Model.Row, Keep(piano), tempo: 90, beatsPerBar: 3);
        MidiSong saved = MidiFileReader.Read(folder.File("a.mid"));
        Assert.Equal(["B4 58 55", "94 45 20", "B4 40 3A", "84 45 40", "B4 40 00"], saved.Messages()[^5..]);
        Assert.Equal(0.375, saved.SecondsAt(saved.Count - 3), 2e-4);
    }

    [Fact]
    public void An_exported_WAV_has_the_panels_tuning_and_the_tail_but_no_metronome()
    {
        Player piano = Piano().Set("tuning", "442").Set("metronome", "on").Do(Command.ArmRecorder(0)).Keys("90 45 64").Wait(1).Do(Command.StopRecorder);
        RecordingExport.SaveWav(
            folder.File("a.wav"), piano.Instrument.Bank, piano.Instrument.Options, [.. piano.Look().Values], Keep(piano), null, TestContext.Current.CancellationToken);
        var audio = Recording.FromInterleaved(AudioClip.Load(folder.File("a.wav"), 48000).Samples, 48000);
        Assert.Equal(442, audio.Between(0, 1).PitchHertz(), 0.1);
        Assert.True(audio.BandDecibels(0, 200) < -70);
        Assert.True(audio.Seconds > 1.2 && audio.From(audio.Seconds - 0.001).IsQuiet());
    }

    /// <summary>Stores what the recorder has taken, and hands the tracks back to the instrument.</summary>
    private IReadOnlyList<MidiSong?> Keep(Player piano)
    {
        using var keeper = new TakeKeeper(Takes, notices.Add);
        keeper.Drain(piano.Instrument.Taken);
        piano.Do(Command.LoadTrack(0, keeper.Tracks[0]), Command.LoadTrack(1, keeper.Tracks[1]));
        return keeper.Tracks;
    }

    private IReadOnlyList<MidiSong?> Reopen()
    {
        using var keeper = new TakeKeeper(Takes, notices.Add);
        return keeper.Tracks;
    }
}
