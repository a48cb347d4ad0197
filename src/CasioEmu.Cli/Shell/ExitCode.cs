namespace CasioEmu.Cli.Shell;

internal static class ExitCode
{
    public const int Success = 0;

    /// <summary>Bad input or a failed device.</summary>
    public const int Failed = 1;

    public const int WrongCommandLine = 2;

    // As shells report a signal: 128 plus its number.
    public const int HungUp = 129;
    public const int Interrupted = 130;
    public const int Terminated = 143;
}
