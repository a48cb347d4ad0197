using CasioEmu.Files.SafeWriting;
using CasioEmu.FrontPanel;
using CasioEmu.Midi;
using CasioEmu.Midi.Files;
using CasioEmu.Midi.Messages;

namespace CasioEmu.Desktop.Recordings;

/// <summary>Writes the recorder's tracks as files that other programs read. Not for the audio thread.</summary>
internal static class RecordingExport
{
    /// <summary>A Standard MIDI File with a track for each of the model's, on its own channels and the metronome's grid.</summary>
    public static void SaveMidi(string path, PianoModel model, IReadOnlyList<MidiSong?> tracks, int tempo, int beatsPerBar)
    {
        var songs = new List<MidiSong>();
        foreach ((int track, MidiSong take) in Playable(model, tracks))
        {
            var song = new MidiSongBuilder { Title = $"Track {track + 1}" };
            byte[] bytes = new byte[ShortMessage.MaxLength];
            for (int i = 0; i < take.Count; i++)
            {
                var message = ShortMessage.Read(take.BytesAt(i));
                if (message.Channel < model.Fittings.RecorderTracks[track].Count)
                {
                    song.Add(take.SecondsAt(i), (message with { Channel = model.Fittings.RecorderTracks[track][message.Channel].Channel }).Write(bytes));
                }
            }

            songs.Add(song.Build(take.LengthSeconds));
        }

        AtomicFile.Write(path, stream => MidiFileWriter.Write(stream, songs, tempo, beatsPerBar));
    }

    /// <summary>A 24-bit WAV of the tracks as an instrument with these settings plays them, until they have died away.</summary>
    /// <param name="path">The file to write.</param>
    /// <param name="bank">The instrument's sounds.</param>
    /// <param name="options">The instrument's options.</param>
    /// <param name="values">As <see cref="Snapshot.Values"/>. The metronome and the listening volume are left out.</param>
    /// <param name="tracks">As <see cref="TakeKeeper.Tracks"/>.</param>
    /// <param name="progress">Told how far it is, from 0 to 1.</param>
    /// <param name="cancellation">Stops it, and leaves no file.</param>
    public static void SaveWav(
        string path,
        SoundBank bank,
        InstrumentOptions options,
        int[] values,
        IReadOnlyList<MidiSong?> tracks,
        IProgress<double>? progress = null,
        CancellationToken cancellation = default)
    {
        var instrument = new Instrument(bank, options with { Headphones = false });
        foreach (PianoParameter parameter in instrument.Model.InRestoringOrder(values))
        {
            if (parameter.Key is not (ParameterId.Metronome or ParameterId.Volume))
            {
                instrument.Apply(Command.Restore(parameter.Key, values[(int)parameter.Key]));
            }
        }

        double seconds = 0;
        foreach ((int track, MidiSong take) in Playable(instrument.Model, tracks))
        {
            instrument.Apply(Command.LoadTrack(track, take));
            seconds = Math.Max(seconds, take.LengthSeconds);
        }

        // The recorder plays the notes, so the renderer's own song only sets the length.
        instrument.Apply(Command.PlayRecorder);
        var silence = new RenderOptions { FileType = AudioFileType.Wav };
        new Song([], seconds).RenderToFile(instrument, path, silence, progress, cancellation);
    }

    private static List<(int Track, MidiSong Take)> Playable(PianoModel model, IReadOnlyList<MidiSong?> tracks)
    {
        List<(int, MidiSong)> playable =
            [.. tracks.Take(model.Fittings.RecorderTracks.Count).Index().Where(track => track.Item is not null).Select(track => (track.Index, track.Item!))];
        return playable.Count > 0 ? playable : throw new InvalidDataException("Nothing has been recorded yet.");
    }
}
