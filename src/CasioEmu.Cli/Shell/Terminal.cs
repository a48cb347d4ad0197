using System.Text;
using CasioEmu.Files.Text;

namespace CasioEmu.Cli.Shell;

/// <summary>
/// Results go to standard output; notes, warnings and progress to standard error. Every line is cleaned on its way, so
/// nothing from a file or a device can steer the terminal. Any thread may call it, but for the audio thread.
/// </summary>
internal sealed class Terminal(TextWriter output, TextWriter errors)
{
    private readonly Lock gate = new();
    private Action<string> writeError = errors.WriteLine;

    /// <summary>Standard output as it is, for help and JSON, which span lines.</summary>
    public TextWriter Output => output;

    /// <summary>Opens standard output for audio.</summary>
    public Func<Stream> OpenBinaryOutput { get; init; } = StandardOutput.OpenFile;

    public Func<Stream> OpenInput { get; init; } = Console.OpenStandardInput;

    public bool IsOutputInteractive { get; init; }

    public bool IsErrorInteractive { get; init; }

    /// <summary>Leaves out notes and progress. Warnings and errors still show.</summary>
    public bool IsQuiet { get; set; }

    public static Terminal Open()
    {
        // A Windows console has its own code page; everything else takes UTF-8, whatever the locale.
        var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        bool isWindows = OperatingSystem.IsWindows();
        TextWriter output =
            isWindows && !Console.IsOutputRedirected ? Console.Out : new StreamWriter(StandardOutput.OpenForText(), utf8);
        TextWriter errors = isWindows && !Console.IsErrorRedirected
            ? Console.Error
            : new StreamWriter(Console.OpenStandardError(), utf8) { AutoFlush = true };
        return new Terminal(output, errors)
        {
            IsOutputInteractive = !Console.IsOutputRedirected,
            IsErrorInteractive = !Console.IsErrorRedirected && Environment.GetEnvironmentVariable("TERM") != "dumb",
        };
    }

    /// <summary>A line of results. It may wait in a buffer until <see cref="Flush"/> or the end of the command.</summary>
    /// <exception cref="ReaderGoneException">Standard output is a pipe that its reader has closed.</exception>
    public void Print(string line) => WriteOutput(() => output.WriteLine(SafeText.Clean(line)));

    public void Flush() => WriteOutput(output.Flush);

    /// <summary>A line that tells of work that is done. It stays clear of any progress bar, and no reader is needed.</summary>
    public void PrintDone(string line)
    {
        if (IsQuiet)
        {
            return;
        }

        if (IsOutputInteractive && IsErrorInteractive)
        {
            WriteError(line);
            return;
        }

        try
        {
            Print(line);
            Flush();
        }
        catch (ReaderGoneException)
        {
            // The files are the result, and the rest of them are still wanted.
        }
    }

    public void Note(string line)
    {
        if (!IsQuiet)
        {
            WriteError(line);
        }
    }

    public void Warn(string line) => WriteError($"warning: {line}");

    public void Error(string line) => WriteError($"error: {line}");

    /// <summary>Runs work that may take a while. On a terminal its bars show until it ends.</summary>
    public T WithProgress<T>(Func<IProgressBars, T> work)
    {
        if (IsQuiet || !IsErrorInteractive)
        {
            return work(new HiddenProgressBars());
        }

        try
        {
            return ProgressBars.Show(errors, bars =>
            {
                writeError = bars.WriteLineAbove;
                return work(bars);
            });
        }
        finally
        {
            writeError = errors.WriteLine;
        }
    }

    private void WriteOutput(Action write)
    {
        lock (gate)
        {
            try
            {
                write();
            }
            catch (IOException error) when (StandardOutput.IsClosedPipe(error))
            {
                throw new ReaderGoneException();
            }
        }
    }

    private void WriteError(string line)
    {
        lock (gate)
        {
            try
            {
                writeError(SafeText.Clean(line));
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                // Standard error is closed or full, so there is nowhere left to say so.
            }
        }
    }
}
