using System.Diagnostics;
using CasioEmu.Files.SafeWriting;

namespace CasioEmu.Banks.Caching;

/// <summary>Lets one program at a time build in a cache folder. The system frees the lock however its holder ends.</summary>
internal static class CacheLock
{
    private static readonly TimeSpan PollInterval = TimeSpan.FromMilliseconds(100);
    private static readonly TimeSpan LongestWait = TimeSpan.FromMinutes(3);

    /// <summary>Returns null if the holder seems stuck. Building without the lock wastes time, but is safe.</summary>
    public static IDisposable? Take(string folder, CancellationToken cancellation)
    {
        for (var waited = Stopwatch.StartNew(); waited.Elapsed < LongestWait; cancellation.WaitHandle.WaitOne(PollInterval))
        {
            cancellation.ThrowIfCancellationRequested();
            try
            {
                return File.OpenHandle(Path.Join(folder, "casioemu.lock"), FileMode.OpenOrCreate, FileAccess.Write, FileShare.None);
            }
            catch (IOException error) when (FileFailure.IsLocked(error))
            {
                // Another program is building.
            }
        }

        return null;
    }
}
