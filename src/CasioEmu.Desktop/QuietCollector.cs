using System.Runtime;

namespace CasioEmu.Desktop;

/// <summary>
/// A garbage collection stops the audio thread too, and Avalonia makes a little garbage for every frame that it draws.
/// So memory is set aside to play on without collecting, and the collecting is done when the piano is silent.
/// </summary>
internal sealed class QuietCollector
{
    /// <summary>About 25 minutes of playing without a pause. Past it, the runtime collects as it usually does.</summary>
    private const long ReserveBytes = 256 << 20;

    private const long RenewalBytes = ReserveBytes / 16;

    /// <summary>Two seconds, so that a rest in the music is not taken for its end.</summary>
    private const int QuietRefreshes = 30;

    private long allocatedAtRenewal;
    private int quietRefreshes;
    private bool isRefused;

    private static bool HasReserve => GCSettings.LatencyMode == GCLatencyMode.NoGCRegion;

    /// <summary>Call it at each refresh of the window.</summary>
    public void Tick(bool isQuiet)
    {
        bool isDue = !HasReserve || GC.GetTotalAllocatedBytes() - allocatedAtRenewal > RenewalBytes;
        quietRefreshes = isQuiet && isDue ? quietRefreshes + 1 : 0;
        if (quietRefreshes == QuietRefreshes)
        {
            Renew();
        }
    }

    /// <summary>Collects now, and sets the memory aside afresh.</summary>
    public void Renew()
    {
        if (isRefused)
        {
            return;
        }

        try
        {
            if (HasReserve)
            {
                GC.EndNoGCRegion();
            }

            // Large objects get little of it: they come with the loading of a file, which may collect.
            isRefused = !GC.TryStartNoGCRegion(ReserveBytes, lohSize: RenewalBytes);
        }
        catch (InvalidOperationException)
        {
            // Another thread has just collected, which ends a reserve. The next silence makes a new one.
        }
        catch (ArgumentOutOfRangeException)
        {
            isRefused = true;
        }

        (allocatedAtRenewal, quietRefreshes) = (GC.GetTotalAllocatedBytes(), 0);
    }
}
