using System.Diagnostics;

namespace CasioEmu.TestKit;

/// <summary>Waits for what another thread or process will do. The limit only ends a hang; it is no measure of speed.</summary>
public static class Patiently
{
    public static readonly TimeSpan Limit = TimeSpan.FromSeconds(120);

    /// <exception cref="TimeoutException">It never happened.</exception>
    public static void Until(Func<bool> hasHappened, string what, Func<string>? evidence = null, TimeSpan? limit = null)
    {
        for (var watch = Stopwatch.StartNew(); !hasHappened(); Thread.Sleep(20))
        {
            if (watch.Elapsed > (limit ?? Limit))
            {
                throw new TimeoutException($"Gave up waiting for {what}.{Environment.NewLine}{evidence?.Invoke()}");
            }
        }
    }
}
