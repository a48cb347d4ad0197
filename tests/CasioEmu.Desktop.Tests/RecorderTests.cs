using Avalonia.Input;
using CasioEmu.Codecs;
using CasioEmu.Midi.Files;

namespace CasioEmu.Desktop.Tests;

public sealed class RecorderTests
{
    [AvaloniaFact]
    public void Two_tracks_are_recorded_played_back_saved_and_exported()
    {
        using var desk = new Desk();
        Record(desk, track: 1, PhysicalKey.Y);
        Record(desk, track: 2, PhysicalKey.Z);
        desk.Click("Panic", "Play the recording");
        Assert.Equal([48, 69], new[] { 48, 60, 69 }.Where(key => desk.Cap(key).Light != ViewModels.KeyLight.Off));

        Assert.Equal([48, 69], MidiFileReader.Read(desk.Export("take.mid")).KeysStruck().Order());
        ReadOnlyMemory<float> samples = AudioFiles.Read(desk.Export("take.wav"), DirectLink.SampleRate).Samples;
        Recording exported = Recording.FromInterleaved(samples.Span, DirectLink.SampleRate).Between(0.1, 0.4);
        Assert.InRange(exported.BandShare(420, 460), 0.1, 0.9);
        Assert.InRange(exported.BandShare(115, 145), 0.1, 0.9);
    }

    [AvaloniaFact]
    public void Closing_the_window_keeps_a_running_recording()
    {
        using var desk = new Desk();
        desk.Click("Record").Down(PhysicalKey.Y).Run(1.2);
        Assert.Contains("Recording 0:01", desk.Texts);
        desk.Restart();
        Assert.Equal("", desk.Notice);
        desk.Click("Play the recording").Run(0.8).AssertPitch(69);
    }

    [AvaloniaFact]
    public void Changing_the_model_keeps_a_running_recording()
    {
        using var desk = new Desk();
        desk.Click("Record").Down(PhysicalKey.Y).Run(0.6);
        desk.Choose("Model", "CDP-S160");
        desk.Until(() => desk.Piano.Recorder.CanPlay, "the take");
        desk.Click("Play the recording").Run(0.4).AssertPitch(69);
    }

    [AvaloniaFact]
    public void A_cleared_track_is_kept_as_a_MIDI_file_and_a_failed_save_says_why()
    {
        using var desk = new Desk();
        Record(desk, track: 1, PhysicalKey.Q);
        desk.Chosen = desk.File("no such folder/take.mid");
        desk.Click("Export…").Until(() => desk.Notice.Contains("the folder does not exist", StringComparison.Ordinal), "the notice");
        desk.Click("Clear the track").Until(() => !desk.Piano.Recorder.HasTakes, "the track to clear");
        string kept = Assert.Single(Directory.GetFiles(desk.UserFolder.Recordings, "*.mid", SearchOption.AllDirectories));
        Assert.Equal([60], MidiFileReader.Read(kept).KeysStruck());
    }

    internal static void Record(Desk desk, int track, PhysicalKey key)
    {
        desk.Click($"Track {track}", "Record").Down(key).Run(0.6);
        desk.Up(key).Click("Stop the recorder").Until(() => desk.Piano.Recorder.Tracks[track - 1].HasTake, "the take");
        desk.Run();
    }
}
