namespace CasioEmu.Files.SafeWriting;

/// <summary>
/// A file that appears whole or not at all: it is written under a temporary name beside its place, and
/// <see cref="Commit"/> renames it. Disposing without that deletes it. Every failure is an <see cref="IOException"/>
/// whose message names the file and the cause.
/// </summary>
internal sealed class AtomicFile : Stream
{
    private const string TemporaryPrefix = ".casioemu-";
    private const string TemporarySuffix = ".part";
    private const int BufferBytes = 1 << 16;

    private readonly string path;
    private readonly string target;
    private readonly string? temporary;
    private readonly FileStream file;

    /// <summary>
    /// Fails at once if the file cannot be made. A device or pipe, which a rename would destroy, is written in place.
    /// </summary>
    public AtomicFile(string path)
    {
        this.path = path;
        try
        {
            var existing = new FileInfo(path);
            if (Directory.Exists(path))
            {
                throw new IOException("it is a folder");
            }

            // Writing through a link keeps the link.
            target = existing.LinkTarget is null ? existing.FullName : existing.ResolveLinkTarget(returnFinalTarget: true)!.FullName;
            if (OpenIfSpecial(path) is { } special)
            {
                file = special;
                return;
            }

            temporary = Path.Join(Path.GetDirectoryName(target), TemporaryPrefix + Path.GetRandomFileName() + TemporarySuffix);
            file = new FileStream(temporary, FileMode.CreateNew, FileAccess.ReadWrite, FileShare.None, BufferBytes);
        }
        catch (Exception error) when (FileFailure.Is(error))
        {
            throw FileFailure.CannotWrite(path, error);
        }
    }

    public override bool CanRead => false;

    public override bool CanSeek => file.CanSeek;

    public override bool CanWrite => true;

    public override long Length => file.Length;

    public override long Position
    {
        get => file.Position;
        set => Seek(value, SeekOrigin.Begin);
    }

    public static void Write(string path, Action<Stream> write)
    {
        using var file = new AtomicFile(path);
        write(file);
        file.Commit();
    }

    public static void WriteAllBytes(string path, byte[] bytes) => Write(path, stream => stream.Write(bytes));

    /// <summary>Deletes what killed programs left half-written in a folder. A file that is still open is locked, and stays.</summary>
    public static void DeleteAbandoned(DirectoryInfo folder)
    {
        foreach (FileInfo part in folder.GetFiles($"{TemporaryPrefix}*{TemporarySuffix}"))
        {
            FileFailure.Ignore(() =>
                File.OpenHandle(part.FullName, share: FileShare.None, options: FileOptions.DeleteOnClose).Dispose());
        }
    }

    /// <summary>Puts the file in its place, replacing what was there.</summary>
    public void Commit() => Guard(() =>
    {
        // Without this a power cut could leave the new name on a file that has no data yet.
        file.Flush(flushToDisk: temporary is not null);
        file.Dispose();
        if (temporary is not null)
        {
            File.Move(temporary, target, overwrite: true);
        }
    });

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        try
        {
            file.Write(buffer);
        }
        catch (Exception error) when (FileFailure.IsFromWriting(error))
        {
            throw FileFailure.CannotWrite(path, error);
        }
    }

    public override void Write(byte[] buffer, int offset, int count) => Write(buffer.AsSpan(offset, count));

    public override void Flush() => Guard(file.Flush);

    public override long Seek(long offset, SeekOrigin origin)
    {
        Flush();
        return file.Seek(offset, origin);
    }

    public override void SetLength(long value) => Guard(() => file.SetLength(value));

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    protected override void Dispose(bool disposing)
    {
        // Closing flushes, which fails again on a full disk. The first failure is the one to report.
        FileFailure.Ignore(file.Dispose);
        if (temporary is not null)
        {
            FileFailure.Ignore(() => File.Delete(temporary));
        }

        base.Dispose(disposing);
    }

    /// <summary>.NET does not tell a file's kind. A device or pipe has no length, and refuses to be given one.</summary>
    private static FileStream? OpenIfSpecial(string path)
    {
        var existing = new FileInfo(path);
        if (!existing.Exists || (existing.Length > 0 && existing.LinkTarget is null))
        {
            return null;
        }

        FileStream stream;
        try
        {
            stream = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite, BufferBytes);
        }
        catch (FileNotFoundException)
        {
            // A link to a file that is yet to be made.
            return null;
        }

        if (!stream.CanSeek || (stream.Length == 0 && !FileFailure.Ignore(() => stream.SetLength(0))))
        {
            return stream;
        }

        stream.Dispose();
        return null;
    }

    private void Guard(Action action)
    {
        try
        {
            action();
        }
        catch (Exception error) when (FileFailure.IsFromWriting(error))
        {
            throw FileFailure.CannotWrite(path, error);
        }
    }
}
