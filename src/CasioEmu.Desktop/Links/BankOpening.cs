namespace CasioEmu.Desktop.Links;

/// <summary>As <see cref="SoundBank.Open"/>.</summary>
internal delegate SoundBank BankOpener(string? nameOrPath, SoundEngine engine, IProgress<double>? progress, CancellationToken cancellation);

/// <summary>A bank on its way, on another thread.</summary>
internal sealed class BankOpening : IProgress<double>, IDisposable
{
    private readonly CancellationTokenSource cancellation = new();
    private readonly TaskCompletionSource<SoundBank> standIn = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly TaskCompletionSource mayGoOn = new();
    private readonly BankOpener open;
    private int wantsStandIn;
    private double fraction;

    /// <param name="open">Does the work.</param>
    /// <param name="nameOrPath">The bank.</param>
    /// <param name="withStandIn">If it turns out that the bank must be built, that waits for <see cref="GoOn"/>.</param>
    public BankOpening(BankOpener open, string? nameOrPath, bool withStandIn = false)
    {
        (this.open, wantsStandIn) = (open, withStandIn ? 1 : 0);
        CancellationToken stopping = Stopping = cancellation.Token;
        Bank = Task.Factory.StartNew(
            () =>
            {
                SoundBank bank = open(nameOrPath, SoundEngine.Auto, this, stopping);
                stopping.ThrowIfCancellationRequested();
                return bank;
            },
            stopping,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default);
    }

    public Task<SoundBank> Bank { get; }

    /// <summary>The built-in bank, to play meanwhile. It never comes if the other is in the cache.</summary>
    public Task<SoundBank> StandIn => standIn.Task;

    public double Fraction => Volatile.Read(ref fraction);

    private CancellationToken Stopping { get; }

    /// <summary>Call it once the stand-in plays. Building takes every core, and would hold that up.</summary>
    public void GoOn() => mayGoOn.TrySetResult();

    /// <summary>Cancels it, unless it is done.</summary>
    public void Dispose()
    {
        if (!Stopping.IsCancellationRequested)
        {
            cancellation.Cancel();
            cancellation.Dispose();
        }
    }

    // Progress is reported only while the cache is filled.
    void IProgress<double>.Report(double value)
    {
        Volatile.Write(ref fraction, value);
        if (Interlocked.Exchange(ref wantsStandIn, 0) == 1)
        {
            standIn.SetResult(open(SoundBank.BuiltinName, SoundEngine.Auto, null, Stopping));
            mayGoOn.Task.Wait(Stopping);
        }
    }
}
