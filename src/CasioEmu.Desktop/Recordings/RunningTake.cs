using System.Globalization;
using CasioEmu.Files.SafeWriting;
using CasioEmu.FrontPanel;
using CasioEmu.Midi;
using CasioEmu.Midi.Messages;

namespace CasioEmu.Desktop.Recordings;

/// <summary>A take while it is played: in memory, and on disk as it grows. If the disk fails, memory goes on.</summary>
internal sealed class RunningTake : IDisposable
{
    public const string TimeFormat = "yyyyMMdd-HHmmss-fffffff";

    private readonly Take take;
    private readonly string path;
    private readonly TakeNotes notes;
    private readonly Action<string> fail;
    private (double At, SongMotion Motion) song;
    private TakeFile? file;

    /// <param name="folder">Made if need be.</param>
    /// <param name="start">From the recorder.</param>
    /// <param name="fail">Told once why the disk has no more of it.</param>
    public RunningTake(string folder, in TakeStart start, Action<string> fail)
    {
        (take, this.fail, notes) = (new Take(start.Track), fail, new TakeNotes { Tempo = start.Tempo, Beat = start.Beat });
        string origin = start.Track == TakeStart.NoTrack ? "played" : $"track{start.Track + 1}";
        path = Path.Combine(folder, $"{DateTime.UtcNow.ToString(TimeFormat, CultureInfo.InvariantCulture)}-{origin}{TakeFile.Extension}");
        Guard(() =>
        {
            Directory.CreateDirectory(folder);
            file = new TakeFile(path, take.Track);
            notes.WriteBeside(path);
        });
    }

    public int Track => take.Track;

    /// <summary>All of it so far has been written.</summary>
    public bool IsOnDisk { get; private set; } = true;

    public void Add(long microseconds, ReadOnlySpan<byte> message)
    {
        try
        {
            if (take.TryAdd(microseconds, ShortMessage.Read(message)))
            {
                file?.Add(microseconds, message);
            }
        }
        catch (Exception fault) when (FileFailure.IsFromWriting(fault))
        {
            GiveUp(fault);
        }
    }

    public void Flush()
    {
        try
        {
            file?.Flush();
        }
        catch (Exception fault) when (FileFailure.IsFromWriting(fault))
        {
            GiveUp(fault);
        }
    }

    /// <param name="microseconds">Into the take.</param>
    /// <param name="motion">From the recorder.</param>
    /// <param name="source">What the song player holds.</param>
    public void Follow(long microseconds, in SongMotion motion, SongSource? source)
    {
        EndStretch(microseconds / 1e6);
        song = (microseconds / 1e6, source is null ? default : motion);
        if (song.Motion.Speed > 0 && (notes.Songs is not [.., var last] || last.Source != source))
        {
            notes.Songs.Add(new Accompaniment(source!, []));
        }
    }

    /// <summary>Null for a take without a note, which leaves no file.</summary>
    public StoredTake? Finish(long microseconds)
    {
        MidiSong played = take.Finish(microseconds);
        EndStretch(played.LengthSeconds);
        notes.Songs.ForEach(other => other.Passages.RemoveAll(passage => passage.At >= played.LengthSeconds));
        notes.Songs.RemoveAll(other => other.Passages.Count == 0);
        var ended = new StoredTake(path, played, notes);
        ended = ended with { Notes = notes with { NoteCount = ended.NoteCount, Seconds = played.LengthSeconds } };
        if (file is not null && take.HasNotes)
        {
            Guard(() => file.Stop(Math.Max(microseconds, take.Microseconds)));
            FileFailure.Ignore(() => ended.Notes.WriteBeside(path));
        }

        Dispose();
        if (!take.HasNotes)
        {
            FileFailure.Ignore(() => TakeShelf.Erase(path));
        }

        return take.HasNotes ? ended : null;
    }

    public void Dispose()
    {
        FileFailure.Ignore(() => file?.Dispose());
        file = null;
    }

    private void EndStretch(double at)
    {
        if (song is { Motion: { Speed: > 0 } motion } && at > song.At)
        {
            double to = motion.Seconds + ((at - song.At) * motion.Speed);
            notes.Songs[^1].Passages.Add(new Passage(song.At, motion.Seconds, to, motion.Speed, motion.Muted));
        }
    }

    private void Guard(Action write)
    {
        try
        {
            write();
        }
        catch (Exception fault) when (FileFailure.IsFromWriting(fault))
        {
            GiveUp(fault);
        }
    }

    private void GiveUp(Exception fault)
    {
        IsOnDisk = false;
        fail(fault.Message.TrimEnd('.'));
        Dispose();
    }
}
