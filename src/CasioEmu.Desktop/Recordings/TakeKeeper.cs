using System.Globalization;
using CasioEmu.Files.SafeWriting;
using CasioEmu.FrontPanel;
using CasioEmu.Midi;
using CasioEmu.Midi.Files;
using CasioEmu.Midi.Messages;
using CasioEmu.Midi.Queues;

namespace CasioEmu.Desktop.Recordings;

/// <summary>
/// Keeps the recorder's tracks in a folder, so that they outlast the program however it ends. A take that is replaced
/// or cleared is never deleted: it becomes a MIDI file in the folder's <c>earlier</c> folder.
/// </summary>
/// <remarks>For one thread, which is not the audio thread. A disk that fails gives a notice, and the take stays in memory.</remarks>
internal sealed class TakeKeeper : IDisposable
{
    public const int TrackCount = 2;

    private readonly string folder;
    private readonly Action<string> notify;
    private readonly MidiSong?[] tracks = new MidiSong?[TrackCount];
    private readonly string?[] paths = new string?[TrackCount];
    private Take? take;
    private TakeFile? file;
    private string? takePath;

    /// <summary>Reads the tracks that the folder holds.</summary>
    /// <param name="folder">Made when the first take starts.</param>
    /// <param name="notify">Given a line for the user.</param>
    public TakeKeeper(string folder, Action<string> notify)
    {
        (this.folder, this.notify) = (folder, notify);
        Try("The recordings cannot be read", () =>
        {
            // Names start with the time, so the last of a track is its newest.
            string[] stored = Directory.Exists(folder) ? Directory.GetFiles(folder, "*" + TakeFile.Extension) : [];
            foreach (string path in stored.Order(StringComparer.Ordinal))
            {
                Try($"The recording {path} was left as it is", () => Load(path));
            }
        });
    }

    /// <summary>For <see cref="Command.LoadTrack"/>. Null where a track is empty.</summary>
    public IReadOnlyList<MidiSong?> Tracks => tracks;

    /// <summary>Stores what the recorder has taken. Call it several times a second. True when <see cref="Tracks"/> changed.</summary>
    public bool Drain(MessageQueue taken)
    {
        bool changed = false;
        for (; taken.TryPeek(out long microseconds, out ReadOnlySpan<byte> bytes, out int tag); taken.Dequeue())
        {
            switch ((TakeEntry)tag)
            {
                case TakeEntry.Started:
                    changed |= Finish();
                    Start(track: bytes[0]);
                    break;
                case TakeEntry.Message when take?.TryAdd(microseconds, ShortMessage.Read(bytes)) == true:
                    Store(microseconds, bytes);
                    break;
                case TakeEntry.Stopped:
                    changed |= Finish(microseconds);
                    break;
            }
        }

        Store(0, []);
        return changed;
    }

    /// <summary>Ends a take whose instrument is gone. True when <see cref="Tracks"/> changed.</summary>
    public bool Finish(long microseconds = 0)
    {
        if (take is not { } ended)
        {
            return false;
        }

        MidiSong song = ended.Finish(microseconds);
        bool isStored = file is not null && Try("The recording could not be stored", () => file.Stop(Math.Max(microseconds, ended.Microseconds)));
        Close();
        take = null;
        if (!ended.HasNotes)
        {
            FileFailure.Ignore(() => File.Delete(takePath!));
            return false;
        }

        Replace(ended.Track, song, takePath, archive: isStored);
        return true;
    }

    public void Clear(int track) => Replace(track, song: null, path: null, archive: true);

    public void Dispose() => Finish();

    private void Start(int track)
    {
        take = new Take(track);
        string name = string.Create(CultureInfo.InvariantCulture, $"{DateTime.UtcNow:yyyyMMdd-HHmmss-fffffff}-track{track + 1}");
        takePath = Path.Combine(folder, name + TakeFile.Extension);
        Try("The recording is only in memory, so save it before you quit", () =>
        {
            Directory.CreateDirectory(folder);
            file = new TakeFile(takePath, track);
        });
    }

    /// <summary>Adds a message to the file, or flushes the file when there is none.</summary>
    private void Store(long microseconds, ReadOnlySpan<byte> message)
    {
        try
        {
            if (message.IsEmpty)
            {
                file?.Flush();
            }
            else
            {
                file?.Add(microseconds, message);
            }
        }
        catch (Exception fault) when (FileFailure.IsFromWriting(fault))
        {
            notify($"The rest of the recording is only in memory, so save it before you quit: {fault.Message}");
            Close();
        }
    }

    private void Close()
    {
        FileFailure.Ignore(() => file?.Dispose());
        file = null;
    }

    private void Load(string path)
    {
        (Take read, MidiSong song, bool wasStopped) = TakeFile.Read(path);
        if (read.Track >= TrackCount || !read.HasNotes)
        {
            return;
        }

        Replace(read.Track, song, path, archive: true);
        if (!wasStopped)
        {
            notify($"Track {read.Track + 1} was recovered from a recording that was cut short.");
            TakeFile.Mend(path, read.Track, song);
        }
    }

    /// <param name="track">From 0.</param>
    /// <param name="song">What the track holds from now on.</param>
    /// <param name="path">Where that is stored.</param>
    /// <param name="archive">False while the new take is not safe on disk, so that the old one stays the track's file.</param>
    private void Replace(int track, MidiSong? song, string? path, bool archive)
    {
        if (archive && paths[track] is { } oldPath && tracks[track] is { } oldSong)
        {
            Try($"The earlier take stays in {oldPath}", () =>
            {
                string earlier = Directory.CreateDirectory(Path.Combine(folder, "earlier")).FullName;
                string name = Path.GetFileNameWithoutExtension(oldPath) + ".mid";
                AtomicFile.Write(Path.Combine(earlier, name), stream => MidiFileWriter.Write(stream, [oldSong]));
                File.Delete(oldPath);
            });
        }

        (tracks[track], paths[track]) = (song, path);
    }

    private bool Try(string consequence, Action action)
    {
        try
        {
            action();
            return true;
        }
        catch (Exception fault) when (fault is InvalidDataException || FileFailure.IsFromWriting(fault))
        {
            notify($"{consequence}: {fault.Message.TrimEnd('.')}.");
            return false;
        }
    }
}
