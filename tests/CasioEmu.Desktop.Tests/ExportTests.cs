using Avalonia.Input;
using CasioEmu.Codecs;
using CasioEmu.Midi;
using CasioEmu.Midi.Files;
using NAudio.Midi;

namespace CasioEmu.Desktop.Tests;

public sealed class ExportTests
{
    [AvaloniaTheory]
    [InlineData("WAV", "RIFF")]
    [InlineData("FLAC", "fLaC")]
    [InlineData("MP3", "")]
    [InlineData("Opus", "OggS")]
    public void A_take_is_exported_in_each_format_and_the_window_plays_that_file(string format, string magic)
    {
        using var desk = new Desk();
        RecorderTests.Record(desk, track: 1, PhysicalKey.Y);
        desk.Choose("Format to export", format);

        // With no extension, only the list can choose the format, and only the content can tell it.
        string path = desk.Export("take");
        Assert.StartsWith(magic, System.Text.Encoding.Latin1.GetString(File.ReadAllBytes(path), 0, 4));
        desk.Click("Panic").Run(3);
        desk.Drop(() => desk.Piano.Song.IsPlaying, path);
        desk.Run(0.3).From(0.1).AssertPitch(69);
    }

    [AvaloniaFact]
    public void An_extension_that_cannot_be_written_is_refused_and_nothing_is_made()
    {
        using var desk = new Desk();
        RecorderTests.Record(desk, track: 1, PhysicalKey.Y);
        desk.Chosen = desk.File("take.m4a");
        desk.Click("Export…").Until(() => desk.Notice.Contains("but not .m4a", StringComparison.Ordinal), "the refusal");
        Assert.False(File.Exists(desk.Chosen));
    }

    [AvaloniaFact]
    public void A_take_made_at_96_in_3_says_so_wherever_it_is_saved_and_whatever_the_metronome_says_by_then()
    {
        using var desk = new Desk();
        (desk.Piano.Panel.Tempo.Value, desk.Piano.Panel.Beat.Value) = (96, 3);
        RecorderTests.Record(desk, track: 1, PhysicalKey.Y);
        (desk.Piano.Panel.Tempo.Value, desk.Piano.Panel.Beat.Value) = (140, 2);
        desk.Restart();
        string exported = desk.Export("take.mid");
        desk.Click("Clear the track").Until(() => !desk.Piano.Recorder.HasTakes, "the track to clear");
        string earlier = TakesTests.Show(desk, takes: 1).Piano.Takes.Rows[0].Take.Path;
        foreach (string path in new[] { exported, earlier, desk.Export("again.mid") })
        {
            IList<MidiEvent> events = new MidiFile(path, strictChecking: false).Events[0];
            Assert.Equal((96, 3), (events.OfType<TempoEvent>().Single().Tempo, events.OfType<TimeSignatureEvent>().Single().Numerator));
        }
    }

    [AvaloniaFact]
    public void The_song_is_exported_as_it_was_heard_with_its_tempo_and_seeks_unless_it_is_left_out()
    {
        using var desk = new Desk();
        desk.Open(desk.Write("scale.mid", Songs.Scale)).Click("Stop the song", "Record").Piano.Song.TempoPercent = 200;
        desk.Click("Play the song").Down(PhysicalKey.Z).Run(1.1);
        desk.Piano.Song.Seconds = 6;
        desk.Run(0.3);
        desk.Up(PhysicalKey.Z).Click("Stop the recorder", "Stop the song").Until(() => desk.Piano.Recorder.HasTakes, "the take");
        desk.Restart();

        MidiSong both = MidiFileReader.Read(desk.Export("both.mid"));
        Assert.Equal([72, 48, 73, 74, 78], both.KeysStruck());
        Assert.Equal([0, 0.1, 0.5, 1, 1.2], both.Messages().Where(at => at.Message.IsNoteOn).Select(at => Math.Round(at.Seconds, 1)));
        Assert.Equal(5, both.Messages().Count(at => at.Message.IsNoteOff));
        Recording heard = Read(desk.Export("both.wav")).Between(0.6, 0.95);
        Assert.True(heard.Has(73) && heard.Has(48));
        Assert.Equal([48], MidiFileReader.Read(desk.Click("With song").Export("alone.mid")).KeysStruck());

        File.Delete(desk.File("scale.mid"));
        desk.Click("With song", "Export…").Until(() => desk.Notice.Contains("no longer at", StringComparison.Ordinal), "the notice");
    }

    [AvaloniaFact]
    public void A_take_from_wait_mode_has_the_other_hand_where_it_waited()
    {
        using Desk desk = Pieces.Practising();
        desk.Piano.Song.Hands.MutesRight = desk.Piano.Song.Hands.Waits = true;
        desk.Click("Play the song");
        foreach (PhysicalKey key in new[] { PhysicalKey.E, PhysicalKey.R, PhysicalKey.T, PhysicalKey.Y })
        {
            desk.Tap(key).Run(0.84);
        }

        desk.Tap(PhysicalKey.T).Click("Stop the song");
        MidiSong both = MidiFileReader.Read(TakesTests.Show(desk, takes: 1).Export("both.mid"));
        Assert.Equal(
            [(0, 48), (0, 64), (1, 65), (2, 67), (3, 53), (3, 69), (4, 67)],
            both.Messages().Where(at => at.Message.IsNoteOn).Select(at => (Math.Round(at.Seconds, 2), at.Message.Data1)).Order());
    }

    [AvaloniaFact]
    public void A_recording_that_played_along_is_in_the_audio_and_a_MIDI_file_says_that_it_lacks_it()
    {
        using var desk = new Desk();
        desk.Open(desk.Write("drone.wav", Songs.Wav(hertz: 880, seconds: 4)));
        RecorderTests.Record(desk, track: 1, PhysicalKey.Q);
        Recording heard = Read(desk.Export("both.flac")).Between(0.1, 0.5);
        Assert.True(heard.Has(81) && heard.Has(60));
        desk.Chosen = desk.File("a.mid");
        desk.Click("Export…").Until(() => desk.Notice.Contains("cannot hold the audio", StringComparison.Ordinal), "the notice");
    }

    internal static Recording Read(string path) =>
        Recording.FromInterleaved(AudioFiles.Read(path, DirectLink.SampleRate).Samples.Span, DirectLink.SampleRate);
}
