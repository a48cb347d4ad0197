using CasioEmu.Cli.Shell;
using CasioEmu.Files.SafeWriting;

namespace CasioEmu.Cli.Render;

/// <summary>A file that a render writes whole or not at all, or standard output.</summary>
internal sealed class OutputFile(string path, Stream stream) : IDisposable
{
    public const string StandardOutputName = "-";

    /// <exception cref="IOException">The file cannot be made, or exists and may not be replaced.</exception>
    public static OutputFile Open(string path, bool mayReplace, Terminal terminal)
    {
        if (path == StandardOutputName)
        {
            return terminal.IsOutputInteractive
                ? throw new ArgumentException("Standard output is a terminal. Pipe or redirect it, or name a file.")
                : new OutputFile(path, terminal.OpenBinaryOutput());
        }

        return File.Exists(path) && !mayReplace && !IsDevice(path)
            ? throw new IOException($"{path} already exists. Add --force to replace it.")
            : new OutputFile(path, new AtomicFile(path));
    }

    public void Write(Action<Stream> write)
    {
        try
        {
            write(stream);
            stream.Flush();
        }
        catch (IOException error) when (path == StandardOutputName && !FileFailure.IsWorded(error))
        {
            string cause =
                StandardOutput.IsClosedPipe(error) ? "its reader closed the pipe before the end" : error.Message.TrimEnd('.');
            throw new IOException($"Cannot write to standard output: {cause}.", error);
        }
    }

    public void Commit() => (stream as AtomicFile)?.Commit();

    public void Dispose() => stream.Dispose();

    private static bool IsDevice(string path) =>
        path.StartsWith("/dev/", StringComparison.Ordinal) && !path.StartsWith("/dev/shm/", StringComparison.Ordinal);
}
