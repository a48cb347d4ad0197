using CasioEmu.Cli.Shell;

namespace CasioEmu.Cli;

internal static class Program
{
    // A window on Windows needs a single-threaded apartment for drag and drop and for its dialogs.
    [STAThread]
    private static int Main(string[] args)
    {
        CancellationToken stopping = StopSignals.Listen();
        Terminal terminal = (OperatingSystem.IsWindows() ? WindowsLauncher.OpenTerminal(args) : null) ?? Terminal.Open();
        int exitCode = Application.Run(args, new Host(terminal, stopping));
        return exitCode == ExitCode.Interrupted ? StopSignals.ExitCode : exitCode;
    }
}
