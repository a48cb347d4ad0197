using CasioEmu.Codecs;
using CasioEmu.Desktop.Storage;
using CasioEmu.Files.Audio;
using CasioEmu.Files.SafeWriting;
using CasioEmu.FrontPanel;
using CasioEmu.Midi;
using CasioEmu.Midi.Files;
using CasioEmu.Midi.Messages;

namespace CasioEmu.Desktop.Recordings;

/// <summary>Takes, written as files that other programs read. Not for the audio thread, nor for the window's.</summary>
/// <param name="Takes">The recorder's tracks, or one take from the shelf.</param>
/// <param name="Model">What plays them.</param>
/// <param name="Values">Its panel, as <see cref="Snapshot.PanelValues"/>.</param>
/// <param name="IncludesSong">The song that played along is written too.</param>
internal sealed record RecordingExport(IReadOnlyList<StoredTake?> Takes, PianoModel Model, int[] Values, bool IncludesSong)
{
    private const int DrumChannel = 9;
    private const int BlockFrames = 4096;
    private const double LongestTailSeconds = 30;

    /// <summary>Of two tracks that both had a song, the one that was recorded last counts.</summary>
    public IReadOnlyList<Accompaniment> Songs => IncludesSong
        ? Present.Where(take => take.Notes.Songs.Count > 0).MaxBy(take => Path.GetFileName(take.Path), StringComparer.Ordinal)?.Notes.Songs ?? []
        : [];

    private IEnumerable<StoredTake> Present => Takes.OfType<StoredTake>();

    /// <summary>A Standard MIDI File with a track for each take, on the grid of the metronome as it stood then.</summary>
    /// <exception cref="InvalidDataException">The song leaves the takes no channels.</exception>
    public void SaveMidi(string path)
    {
        MidiSong? backing = Backing.NotesOf(Songs);
        HashSet<int> taken = [DrumChannel, .. ChannelsOf(backing, message => message.IsChannelMessage)];
        var tracks = new List<MidiSong>();
        foreach ((int track, StoredTake? take) in Takes.Index())
        {
            if (take is not null)
            {
                tracks.Add(OnOwnChannels(take.Song, track, taken));
            }
        }

        TakeNotes grid = Present.Select(take => take.Notes).FirstOrDefault(notes => notes.Tempo is not null, new());
        (int tempo, int beat) = (grid.Tempo ?? Values[(int)ParameterId.Tempo], grid.Beat ?? Values[(int)ParameterId.Beat]);
        AtomicFile.Write(path, stream => MidiFileWriter.Write(stream, backing is null ? tracks : [.. tracks, backing], tempo, beat));
    }

    /// <summary>The takes as they sound, until they have died away. The metronome and the listening volume are left out.</summary>
    /// <param name="path">It appears whole or not at all.</param>
    /// <param name="format">WAV and FLAC get 24 bits.</param>
    /// <param name="like">The bank and the sample rate are this instrument's.</param>
    /// <param name="progress">Told how far it is, from 0 to 1.</param>
    /// <param name="cancellation">Stops it.</param>
    public void SaveAudio(string path, AudioFormat format, Instrument like, IProgress<double>? progress, CancellationToken cancellation)
    {
        double seconds = Present.Max(take => take.Song.LengthSeconds);
        var instrument = new Instrument(like.Bank, like.Options with { Model = Model.Name, Headphones = false });
        Start(instrument, seconds);

        int rate = instrument.Options.SampleRate;
        using var file = new AtomicFile(path);
        using IAudioWriter writer = AudioWriters.Create(format, file, rate, PcmFormat.S24);
        float[] block = new float[BlockFrames * IAudioWriter.Channels];
        while (instrument.Frame <= rate * (seconds + (instrument.IsSilent ? 0 : LongestTailSeconds)))
        {
            cancellation.ThrowIfCancellationRequested();
            instrument.Render(block);
            writer.Write(block);
            progress?.Report(Math.Min(1, instrument.Frame / (rate * (seconds + 1))));
        }

        writer.Finish();
        file.Commit();
    }

    private static IEnumerable<int> ChannelsOf(MidiSong? song, Func<ShortMessage, bool> counts) =>
        Enumerable.Range(0, song?.Count ?? 0).Select(i => ShortMessage.Read(song!.BytesAt(i)))
            .Where(counts).Select(message => message.Channel).Distinct();

    /// <summary>A zone goes on the model's channel for it, or on the first that is free. One without notes is left out.</summary>
    private MidiSong OnOwnChannels(MidiSong take, int track, HashSet<int> taken)
    {
        var channels = new Dictionary<int, int>();
        foreach (int zone in ChannelsOf(take, message => message.IsNoteOn).Order())
        {
            IEnumerable<int> usual =
                (Model.Fittings.RecorderTracks.ElementAtOrDefault(track) ?? []).Skip(zone).Take(1).Select(part => part.Channel);
            channels[zone] = usual.Concat(Enumerable.Range(0, MidiValue.ChannelCount)).FirstOrDefault(taken.Add, -1) is >= 0 and int free
                ? free
                : throw new InvalidDataException("The song leaves no MIDI channel free for the take. Export it as audio, or without the song.");
        }

        var song = new MidiSongBuilder { Title = $"Track {track + 1}" };
        Span<byte> bytes = stackalloc byte[ShortMessage.MaxLength];
        for (int i = 0; i < take.Count; i++)
        {
            if (ShortMessage.Read(take.BytesAt(i)) is { IsChannelMessage: true } message
                && channels.TryGetValue(message.Channel, out int channel))
            {
                song.Add(take.SecondsAt(i), (message with { Channel = channel }).Write(bytes));
            }
        }

        return song.Build(take.LengthSeconds);
    }

    private void Start(Instrument instrument, double seconds)
    {
        StoredPanel.Of(Model, Values).RestoreTo(instrument);
        instrument.Apply(Command.Restore(ParameterId.Volume, MidiValue.Max));
        if (Songs is [var first, ..] songs)
        {
            instrument.Apply(Command.Practise(new PracticeSetup { FollowsPanel = first.Source.FollowsPanel }));
            instrument.Apply(Command.LoadSong(Backing.NotesOf(songs), Backing.AudioOf(songs, seconds, instrument.Options.SampleRate)));
            instrument.Apply(Command.PlaySong);
        }

        // One take alone can play on any model, also on one that has no recorder.
        if (Takes is [{ } only])
        {
            instrument.Apply(Command.Audition(only.Song));
            return;
        }

        foreach ((int track, StoredTake? take) in Takes.Index())
        {
            instrument.Apply(Command.LoadTrack(track, take?.Song));
        }

        instrument.Apply(Command.PlayRecorder);
    }
}
