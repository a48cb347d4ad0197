using System.Diagnostics;
using System.Runtime.InteropServices;

namespace CasioEmu.Cli.Shell;

/// <summary>Turns Ctrl+C, SIGTERM and SIGHUP into a cancellation, so that a command can fade out and clean up.</summary>
internal sealed class StopSignals : IDisposable
{
    // SIGXFSZ has this number on Linux and macOS.
    private const PosixSignal FileSizeLimit = (PosixSignal)25;

    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(10);
    private static readonly TimeSpan Impatience = TimeSpan.FromSeconds(1);

    private readonly CancellationTokenSource source = new();
    private readonly List<PosixSignalRegistration> registrations;
    private readonly Stopwatch sinceFirst = new();

    public StopSignals()
    {
        registrations =
        [
            PosixSignalRegistration.Create(PosixSignal.SIGINT, signal => Stop(signal, Shell.ExitCode.Interrupted)),
            PosixSignalRegistration.Create(PosixSignal.SIGTERM, signal => Stop(signal, Shell.ExitCode.Terminated)),
            PosixSignalRegistration.Create(PosixSignal.SIGHUP, signal => Stop(signal, Shell.ExitCode.HungUp)),
        ];
        if (!OperatingSystem.IsWindows())
        {
            // The write then fails like any other, and the unfinished file is removed.
            registrations.Add(PosixSignalRegistration.Create(FileSizeLimit, signal => signal.Cancel = true));
        }
    }

    public CancellationToken Token => source.Token;

    /// <summary>The exit code for work that the signal cut short.</summary>
    public int ExitCode { get; private set; } = Shell.ExitCode.Interrupted;

    // The source stays undisposed, as a signal may still be on its way to it.
    public void Dispose() => registrations.ForEach(registration => registration.Dispose());

    private void Stop(PosixSignalContext signal, int exitCode)
    {
        // A command that is blocked, say on a pipe that nobody reads, still ends: at a later second signal, or by itself.
        signal.Cancel = sinceFirst.Elapsed < Impatience;
        if (!sinceFirst.IsRunning)
        {
            sinceFirst.Start();
            ExitCode = exitCode;
            _ = Task.Delay(Grace).ContinueWith(_ => Environment.Exit(exitCode), TaskScheduler.Default);
            source.Cancel();
        }
    }
}
