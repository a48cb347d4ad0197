using System.Globalization;
using CasioEmu.Files.SafeWriting;
using CasioEmu.Midi.Files;

namespace CasioEmu.Desktop.Recordings;

/// <summary>Where a take lies. In lower case, each is the name of a folder.</summary>
internal enum TakePlace
{
    /// <summary>Played without the recorder. The oldest make room for new ones.</summary>
    Played,

    /// <summary>Played without the recorder, and then kept for good.</summary>
    Kept,

    /// <summary>Recorded on purpose, and since replaced or cleared.</summary>
    Earlier,

    /// <summary>It can be brought back until the next start.</summary>
    Deleted,
}

/// <summary>A line of the list of takes.</summary>
internal sealed record ShelvedTake(string Path, TakePlace Place, DateTime Began, double Seconds, int NoteCount, bool HasSong);

/// <summary>The takes that are in no track, as MIDI files in folders. For one thread at a time.</summary>
/// <param name="folder">The recordings.</param>
/// <param name="capBytes">The most that the takes in <see cref="TakePlace.Played"/> take together.</param>
internal sealed class TakeShelf(string folder, long capBytes = TakeShelf.CapBytes)
{
    public const int CapMegabytes = 100;
    public const long CapBytes = CapMegabytes * 1_000_000;

    private const string Extension = ".mid";

    /// <summary>A disk gives even the smallest file a whole block.</summary>
    private const int BlockBytes = 4096;

    private readonly Dictionary<string, ShelvedTake> known = [];

    /// <summary>Counts the changes. Any thread.</summary>
    public int Revision { get => Volatile.Read(ref field); private set => Volatile.Write(ref field, value); }

    public long PlayedBytes => FilesIn(TakePlace.Played).Sum(BytesOnDisk);

    /// <summary>Deletes a take's file and its notes.</summary>
    public static void Erase(string path)
    {
        File.Delete(path);
        File.Delete(TakeNotes.PathBeside(path));
    }

    public string FolderOf(TakePlace place) => Path.Combine(folder, place.ToString().ToLowerInvariant());

    /// <summary>Writes a take as a MIDI file, on the grid of its metronome. Only then does its first file go.</summary>
    public void Add(StoredTake take, TakePlace place)
    {
        string path = Path.ChangeExtension(PathIn(place, take.Path), Extension);
        AtomicFile.Write(path, stream => MidiFileWriter.Write(
            stream, [take.Song], take.Notes.Tempo ?? StoredTake.UsualTempo, take.Notes.Beat ?? StoredTake.UsualBeat));
        MoveNotes(take.Path, path);
        File.Delete(take.Path);
        Revision++;
        if (place == TakePlace.Played)
        {
            MakeRoom(path);
        }
    }

    /// <summary>The newest first. A file that is no MIDI shows with no notes, so that it can be found and deleted.</summary>
    public List<ShelvedTake> List() =>
    [
        .. Enum.GetValues<TakePlace>()
            .Where(place => place != TakePlace.Deleted)
            .SelectMany(place => TakesIn(place).Select(file => known.GetValueOrDefault(file.FullName) ?? Describe(file, place)))
            .OrderByDescending(take => take.Began),
    ];

    public ShelvedTake Move(ShelvedTake take, TakePlace place)
    {
        string path = PathIn(place, take.Path);
        File.Move(take.Path, path);
        MoveNotes(take.Path, path);
        known.Remove(take.Path);
        Revision++;
        return take with { Path = path, Place = place };
    }

    public void EmptyDeleted() => Array.ForEach(FilesIn(TakePlace.Deleted), file => file.Delete());

    private static long BytesOnDisk(FileInfo file) => (file.Length + BlockBytes - 1) / BlockBytes * BlockBytes;

    private static DateTime? TimeIn(string name) =>
        name.Length > RunningTake.TimeFormat.Length && DateTime.TryParseExact(
            name[..RunningTake.TimeFormat.Length], RunningTake.TimeFormat,
            CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out DateTime time)
            ? time
            : null;

    private static void MoveNotes(string from, string to)
    {
        if (TakeNotes.PathBeside(from) is var notes && notes != TakeNotes.PathBeside(to) && File.Exists(notes))
        {
            File.Move(notes, TakeNotes.PathBeside(to), overwrite: true);
        }
    }

    private string PathIn(TakePlace place, string path) =>
        Path.Combine(Directory.CreateDirectory(FolderOf(place)).FullName, Path.GetFileName(path));

    private FileInfo[] FilesIn(TakePlace place) => new DirectoryInfo(FolderOf(place)) is { Exists: true } found ? found.GetFiles() : [];

    private IEnumerable<FileInfo> TakesIn(TakePlace place) => FilesIn(place).Where(file => file.Extension == Extension);

    private ShelvedTake Describe(FileInfo file, TakePlace place)
    {
        var notes = TakeNotes.Beside(file.FullName);
        try
        {
            if (notes.NoteCount == 0 && StoredTake.Read(file.FullName) is var take)
            {
                notes = notes with { NoteCount = take.NoteCount, Seconds = take.Song.LengthSeconds };
            }
        }
        catch (Exception fault) when (fault is InvalidDataException || FileFailure.Is(fault))
        {
            // Choosing it in the list says why.
        }

        return known[file.FullName] = new ShelvedTake(
            file.FullName, place, TimeIn(file.Name) ?? file.LastWriteTime, notes.Seconds, notes.NoteCount, notes.Songs.Count > 0);
    }

    /// <summary>The newest take always stays, and so does a file that the user has renamed or put there.</summary>
    private void MakeRoom(string newest)
    {
        long bytes = PlayedBytes;
        if (bytes <= capBytes)
        {
            return;
        }

        IEnumerable<FileInfo> spare = TakesIn(TakePlace.Played).Where(file =>
            file.FullName != newest && TimeIn(file.Name) is not null && file.Name.EndsWith("-played.mid", StringComparison.Ordinal));
        foreach (FileInfo file in spare.OrderBy(file => file.Name, StringComparer.Ordinal).TakeWhile(_ => bytes > capBytes))
        {
            var notes = new FileInfo(TakeNotes.PathBeside(file.FullName));
            bytes -= BytesOnDisk(file) + (notes.Exists ? BytesOnDisk(notes) : 0);
            Erase(file.FullName);
            known.Remove(file.FullName);
        }
    }
}
