namespace CasioEmu.Banks.Progress;

/// <summary>The slow part of building a bank: it runs on all cores, reports its progress, and can be cancelled.</summary>
internal sealed class BankWork(IProgress<double>? progress, CancellationToken cancellation)
{
    // Enough items under way to keep every core busy, and few enough to keep their results in memory.
    private static readonly int Window = Math.Min(2 * Environment.ProcessorCount, 64);

    private readonly List<string> warnings = [];
    private double done;

    /// <summary>Faults that the user should hear of whenever the bank is opened.</summary>
    public IReadOnlyList<string> Warnings => warnings;

    public void Warn(string warning) => warnings.Add(warning);

    /// <summary>Returns the results in the order of the items, so that a bank is the same however many cores built it.</summary>
    /// <param name="items">What to work on.</param>
    /// <param name="share">How much of the whole build this is.</param>
    /// <param name="work">Runs on any thread.</param>
    public IEnumerable<TResult> Map<TItem, TResult>(IReadOnlyList<TItem> items, double share, Func<TItem, TResult> work)
    {
        var running = new Queue<Task<TResult>>();
        int started = 0;
        while (started < items.Count || running.Count > 0)
        {
            while (started < items.Count && running.Count < Window)
            {
                TItem item = items[started++];
                running.Enqueue(Task.Run(() => work(item), cancellation));
            }

            TResult result = running.Dequeue().WaitAsync(cancellation).GetAwaiter().GetResult();
            cancellation.ThrowIfCancellationRequested();
            done += share / items.Count;
            progress?.Report(Math.Min(done, 1));
            yield return result;
        }
    }
}
