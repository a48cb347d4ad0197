using System.Runtime;

namespace CasioEmu.Devices.RealTime;

/// <param name="Count">How many callbacks were timed.</param>
/// <param name="MedianMicroseconds">The median.</param>
/// <param name="Percentile999Microseconds">The 99.9th percentile.</param>
/// <param name="WorstMicroseconds">The longest.</param>
/// <param name="Overruns">Callbacks that took longer than the sound they made.</param>
/// <param name="Collections">Garbage collections in the process meanwhile.</param>
/// <param name="AllocatedBytes">What all its threads allocated meanwhile.</param>
/// <param name="InCallbacks">What the callbacks themselves asked of the runtime.</param>
internal readonly record struct CallbackStatistics(
    long Count,
    int MedianMicroseconds,
    int Percentile999Microseconds,
    int WorstMicroseconds,
    long Overruns,
    int Collections,
    long AllocatedBytes,
    RuntimeWork InCallbacks);

/// <summary>The two things that can stall a thread without a line of its code showing it.</summary>
internal readonly record struct RuntimeWork(long AllocatedBytes, long CompiledMethods)
{
    public static RuntimeWork OfThisThread =>
        new(GC.GetAllocatedBytesForCurrentThread(), JitInfo.GetCompiledMethodCount(currentThread: true));

    public static RuntimeWork operator +(RuntimeWork a, RuntimeWork b) =>
        new(a.AllocatedBytes + b.AllocatedBytes, a.CompiledMethods + b.CompiledMethods);

    public static RuntimeWork operator -(RuntimeWork a, RuntimeWork b) =>
        new(a.AllocatedBytes - b.AllocatedBytes, a.CompiledMethods - b.CompiledMethods);
}

/// <summary>A histogram of how long callbacks take. The audio thread adds, and any thread reads.</summary>
internal sealed class CallbackTimes
{
    private const int LongestCountedMicroseconds = 50_000;

    private volatile Tally tally = new();

    public void Add(double seconds, double allowedSeconds, RuntimeWork work = default)
    {
        Tally now = tally;
        int microseconds = (int)Math.Ceiling(1e6 * seconds);
        now.Counts[Math.Clamp(microseconds, 0, LongestCountedMicroseconds)]++;
        now.Worst = Math.Max(now.Worst, microseconds);
        now.Overruns += seconds > allowedSeconds ? 1 : 0;
        now.Work += work;
    }

    public void Reset() => tally = new Tally();

    public CallbackStatistics Read()
    {
        Tally now = tally;
        long allocated = GC.GetTotalAllocatedBytes(precise: true) - now.AllocatedAtStart;
        int collections = GC.CollectionCount(0) - now.CollectionsAtStart;
        long count = now.Counts.Sum();
        return new(
            count, now.Quantile(0.5 * count), now.Quantile(0.999 * count), now.Worst, now.Overruns, collections, allocated, now.Work);
    }

    private sealed class Tally
    {
        public long[] Counts { get; } = new long[LongestCountedMicroseconds + 1];

        public int CollectionsAtStart { get; } = GC.CollectionCount(0);

        public long AllocatedAtStart { get; } = GC.GetTotalAllocatedBytes(precise: true);

        public int Worst { get; set; }

        public long Overruns { get; set; }

        public RuntimeWork Work { get; set; }

        public int Quantile(double rank)
        {
            long sum = 0;
            for (int microseconds = 0; microseconds < LongestCountedMicroseconds; microseconds++)
            {
                if ((sum += Counts[microseconds]) >= rank)
                {
                    return microseconds;
                }
            }

            return Worst;
        }
    }
}
