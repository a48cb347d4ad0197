using CasioEmu.Cli.Shell;

namespace CasioEmu.Cli;

internal static class Program
{
    // A window on Windows needs a single-threaded apartment for drag and drop and for its dialogs.
    [STAThread]
    private static int Main(string[] args)
    {
        using var signals = new StopSignals();
        int exitCode = Application.Run(args, new Host(Terminal.Open(), signals.Token));
        return exitCode == ExitCode.Interrupted ? signals.ExitCode : exitCode;
    }
}
