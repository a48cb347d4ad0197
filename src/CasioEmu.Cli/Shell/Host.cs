namespace CasioEmu.Cli.Shell;

/// <summary>What a command has of the process around it.</summary>
/// <param name="Terminal">Standard output and standard error.</param>
/// <param name="Stopping">Cancelled by Ctrl+C, SIGTERM or SIGHUP.</param>
internal sealed record Host(Terminal Terminal, CancellationToken Stopping);
