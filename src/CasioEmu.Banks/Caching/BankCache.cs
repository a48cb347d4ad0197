using CasioEmu.Banks.Progress;
using CasioEmu.Banks.Reading;
using CasioEmu.Files.SafeWriting;

namespace CasioEmu.Banks.Caching;

/// <summary>Builds a bank once and keeps it. Whatever is wrong with the cache costs only time.</summary>
/// <param name="folder">Null if there is nowhere to keep banks.</param>
internal sealed class BankCache(string? folder)
{
    /// <param name="name">Changes whenever the bank's content would.</param>
    /// <param name="build">Writes an SF2 to an empty stream that can seek.</param>
    /// <param name="progress">Hears nothing unless the bank must be built.</param>
    /// <param name="cancellation">Stops a build, or the wait for another program's.</param>
    public SoundFontData Open(string name, Action<Stream, BankWork> build, IProgress<double>? progress,
        CancellationToken cancellation)
    {
        CacheEntry? entry = folder is null ? null : new CacheEntry(folder, name);
        if (entry?.TryOpen() is { } cached)
        {
            return cached;
        }

        progress?.Report(0);
        string cause = entry is null ? "there is no cache folder" : $"{entry.BankPath} does not read back as it was written";
        try
        {
            if (entry is not null && BuildOnDisk(entry, build, progress, cancellation) is { } built)
            {
                return built;
            }
        }
        catch (Exception error) when (FileFailure.Is(error))
        {
            cause = $"{folder}: {FileFailure.Cause(error.InnerException ?? error)}";
        }

        var work = new BankWork(progress, cancellation);
        using var memory = new MemoryStream();
        build(memory, work);
        work.Warn($"The bank could not be cached ({cause}), so every start is slow. Set {CacheFolder.Variable} to another folder.");
        return SoundFontReader.Read(memory.GetBuffer()).WithWarnings(work.Warnings);
    }

    private SoundFontData? BuildOnDisk(
        CacheEntry entry, Action<Stream, BankWork> build, IProgress<double>? progress, CancellationToken cancellation)
    {
        DirectoryInfo cache = Directory.CreateDirectory(folder!);
        using IDisposable? turn = CacheLock.Take(cache.FullName, cancellation);
        if (entry.TryOpen() is { } builtMeanwhile)
        {
            return builtMeanwhile;
        }

        if (turn is not null)
        {
            AtomicFile.DeleteAbandoned(cache);
            CacheEntry.DeleteUnused(cache.FullName);
        }

        var work = new BankWork(progress, cancellation);
        AtomicFile.Write(entry.BankPath, output => build(output, work));
        entry.Seal(work.Warnings);
        return entry.TryOpen();
    }
}
