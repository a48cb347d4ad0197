using System.Runtime.InteropServices;
using CasioEmu.Files.SafeWriting;
using CasioEmu.FrontPanel;
using CasioEmu.Midi;
using CasioEmu.Midi.Queues;

namespace CasioEmu.Desktop.Recordings;

/// <summary>
/// Stores what the recorder takes, so that it outlasts the program however it ends. The tracks lie in the folder itself.
/// A take that is replaced or cleared, or was played without a track, goes on the shelf.
/// </summary>
/// <remarks>For one thread, which is not the audio thread. A disk that fails gives a notice, and a track stays in memory.</remarks>
internal sealed class TakeKeeper : IDisposable
{
    public const int TrackCount = 2;

    private readonly string folder;
    private readonly Action<string> notify;
    private readonly StoredTake?[] tracks = new StoredTake?[TrackCount];
    private RunningTake? running;
    private string? lastPlayedFault;

    /// <summary>Reads the tracks that the folder holds, and recovers what was cut short.</summary>
    /// <param name="folder">Made when the first take starts.</param>
    /// <param name="notify">Given a line for the user.</param>
    /// <param name="capBytes">As <see cref="TakeShelf"/> takes it.</param>
    public TakeKeeper(string folder, Action<string> notify, long capBytes = TakeShelf.CapBytes)
    {
        (this.folder, this.notify, Shelf) = (folder, notify, new TakeShelf(folder, capBytes));
        Try("The recordings cannot be read", () =>
        {
            // Names start with the time, so the last of a track is its newest.
            IEnumerable<string> stored = new[] { folder, Shelf.FolderOf(TakePlace.Played) }
                .Where(Directory.Exists)
                .SelectMany(place => Directory.GetFiles(place, "*" + TakeFile.Extension));
            foreach (string path in stored.Order(StringComparer.Ordinal))
            {
                Try($"The recording {path} was left as it is", () => Load(path));
            }

            Shelf.EmptyDeleted();
        });
    }

    public TakeShelf Shelf { get; }

    /// <summary>Null where a track is empty.</summary>
    public IReadOnlyList<StoredTake?> Tracks => tracks;

    /// <summary>What the song player holds, for the takes that it plays along with. Any thread.</summary>
    public SongSource? Song { get => Volatile.Read(ref field); set => Volatile.Write(ref field, value); }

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
                    Start(MemoryMarshal.Read<TakeStart>(bytes));
                    break;
                case TakeEntry.Message:
                    running?.Add(microseconds, bytes);
                    break;
                case TakeEntry.SongMoved:
                    running?.Follow(microseconds, MemoryMarshal.Read<SongMotion>(bytes), Song);
                    break;
                case TakeEntry.Stopped:
                    changed |= Finish(microseconds);
                    break;
            }
        }

        running?.Flush();
        return changed;
    }

    /// <summary>Ends a take whose instrument is gone. True when <see cref="Tracks"/> changed.</summary>
    public bool Finish(long microseconds = 0)
    {
        (RunningTake? ended, running) = (running, null);
        return ended?.Finish(microseconds) is { } take && Put(ended.Track, take, ended.IsOnDisk);
    }

    public void Clear(int track) => Replace(track, null, archive: true);

    public void Dispose() => Finish();

    private void Start(in TakeStart start) => running = start.Track == TakeStart.NoTrack
        ? new RunningTake(Shelf.FolderOf(TakePlace.Played), start, PlayedIsLost)
        : new RunningTake(folder, start, cause => notify($"The recording is only in memory, so export it before you quit: {cause}."));

    // Nobody asked for these takes, so a disk that stays full is not worth a notice for each.
    private void PlayedIsLost(string cause)
    {
        if (lastPlayedFault is null)
        {
            notify($"What you play cannot be kept: {lastPlayedFault = cause}.");
        }
    }

    private bool Put(int track, StoredTake take, bool isOnDisk)
    {
        if (track != TakeStart.NoTrack)
        {
            Replace(track, take, archive: isOnDisk);
            return true;
        }

        try
        {
            Shelf.Add(take, TakePlace.Played);
            lastPlayedFault = null;
        }
        catch (Exception fault) when (FileFailure.IsFromWriting(fault))
        {
            PlayedIsLost(fault.Message.TrimEnd('.'));
        }

        return false;
    }

    private void Load(string path)
    {
        (Take read, MidiSong song, bool wasStopped) = TakeFile.Read(path);
        if (read is { Track: TakeStart.NoTrack, HasNotes: false })
        {
            TakeShelf.Erase(path);
        }
        else if (read is { Track: < TrackCount or TakeStart.NoTrack, HasNotes: true })
        {
            bool isTrack = Put(read.Track, new StoredTake(path, song, TakeNotes.Beside(path)), isOnDisk: true);
            if (!wasStopped && isTrack)
            {
                notify($"Track {read.Track + 1} was recovered from a recording that was cut short.");
                TakeFile.Mend(path, read.Track, song);
            }
            else if (!wasStopped)
            {
                notify("What you were playing when CasioEmu was cut off has been recovered. It is in Takes.");
            }
        }
    }

    /// <param name="track">From 0.</param>
    /// <param name="take">What the track holds from now on.</param>
    /// <param name="archive">False while the new take is not safe on disk, so that the old one stays the track's file.</param>
    private void Replace(int track, StoredTake? take, bool archive)
    {
        if (archive && tracks[track] is { } old)
        {
            Try($"The earlier take stays in {old.Path}", () => Shelf.Add(old, TakePlace.Earlier));
        }

        tracks[track] = take;
    }

    private void Try(string consequence, Action action)
    {
        try
        {
            action();
        }
        catch (Exception fault) when (fault is InvalidDataException || FileFailure.IsFromWriting(fault))
        {
            notify($"{consequence}: {fault.Message.TrimEnd('.')}.");
        }
    }
}
