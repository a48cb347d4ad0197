using System.Diagnostics;
using System.Runtime.InteropServices;

namespace CasioEmu.Cli.Shell;

/// <summary>Turns Ctrl+C, SIGTERM and SIGHUP into a cancellation, so that a command can fade out and clean up.</summary>
internal static class StopSignals
{
    // SIGXFSZ has this number on Linux and macOS.
    private const PosixSignal FileSizeLimit = (PosixSignal)25;

    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(10);
    private static readonly TimeSpan Impatience = TimeSpan.FromSeconds(1);
    private static readonly CancellationTokenSource Source = new();
    private static readonly Stopwatch SinceFirst = new();

    // Never disposed: a signal reaches its handler on another thread, and one that came too late would kill the process.
    private static readonly List<PosixSignalRegistration> Registrations = [];

    /// <summary>The exit code for work that the signal cut short.</summary>
    public static int ExitCode { get; private set; } = Shell.ExitCode.Interrupted;

    /// <summary>Call it once. It lasts until the process ends.</summary>
    public static CancellationToken Listen()
    {
        Handle(PosixSignal.SIGINT, signal => Stop(signal, Shell.ExitCode.Interrupted));
        Handle(PosixSignal.SIGTERM, signal => Stop(signal, Shell.ExitCode.Terminated));
        Handle(PosixSignal.SIGHUP, signal => Stop(signal, Shell.ExitCode.HungUp));
        if (!OperatingSystem.IsWindows())
        {
            // The write then fails like any other, and the unfinished file is removed.
            Handle(FileSizeLimit, signal => signal.Cancel = true);
        }

        return Source.Token;
    }

    private static void Handle(PosixSignal signal, Action<PosixSignalContext> handler) =>
        Registrations.Add(PosixSignalRegistration.Create(signal, handler));

    private static void Stop(PosixSignalContext signal, int exitCode)
    {
        // A command that is blocked, say on a pipe that nobody reads, still ends: at a later second signal, or by itself.
        signal.Cancel = SinceFirst.Elapsed < Impatience;
        if (!SinceFirst.IsRunning)
        {
            SinceFirst.Start();
            ExitCode = exitCode;
            _ = Task.Delay(Grace).ContinueWith(_ => Environment.Exit(exitCode), TaskScheduler.Default);
            Source.Cancel();
        }
    }
}
