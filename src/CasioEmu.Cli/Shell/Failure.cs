namespace CasioEmu.Cli.Shell;

/// <summary>Turns an exception into one line on standard error and an exit code.</summary>
internal static class Failure
{
    private const string TraceVariable = "CASIOEMU_TRACE";

    /// <summary>The fault is in a file or a device, not in the command line or the program.</summary>
    public static bool IsBadInput(Exception error) => error is InvalidDataException or IOException or UnauthorizedAccessException;

    public static int Report(Exception error, Terminal terminal)
    {
        switch (error)
        {
            case AggregateException { InnerException: { } first }:
                return Report(first, terminal);
            case ReaderGoneException:
                return ExitCode.Success;
            case OperationCanceledException:
                terminal.Note("Stopped.");
                return ExitCode.Interrupted;
        }

        (string message, int exitCode) = error switch
        {
            _ when IsBadInput(error) => (error.Message, ExitCode.Failed),
            FormatException => (error.Message, ExitCode.WrongCommandLine),
            ArgumentException argument => (WithoutParameterName(argument), ExitCode.WrongCommandLine),
            OutOfMemoryException => ("Out of memory.", ExitCode.Failed),
            _ => ($"Unexpected {error.GetType().Name}: {error.Message} Set {TraceVariable}=1 to see where.", ExitCode.Failed),
        };
        terminal.Error(message);
        if (Environment.GetEnvironmentVariable(TraceVariable) == "1")
        {
            Array.ForEach(error.ToString().Split(Environment.NewLine), terminal.Note);
        }

        return exitCode;
    }

    // .NET appends the name of the C# parameter, which means nothing to a user.
    private static string WithoutParameterName(ArgumentException error) =>
        error.Message.Split($" (Parameter '{error.ParamName}')")[0];
}
