namespace CasioEmu.Devices.Ports;

/// <summary>Opens a device file or a pipe, unbuffered.</summary>
internal static class RawFile
{
    /// <summary>How often a file that has gone is tried again.</summary>
    public static readonly TimeSpan RetryInterval = TimeSpan.FromMilliseconds(250);

    private static readonly TimeSpan Patience = TimeSpan.FromMilliseconds(250);

    public static Stream Open(string path, FileMode mode, FileAccess access) =>
        new FileStream(path, mode, access, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);

    /// <summary>Opening a named pipe blocks until its other end opens, so only a prompt failure is thrown from here.</summary>
    /// <exception cref="IOException">The file cannot be opened.</exception>
    public static Task<Stream> BeginOpen(Func<Stream> open)
    {
        Task<Stream> opening = Task.Factory.StartNew(open, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        Task.WaitAny([opening], Patience);
        return opening.Exception?.InnerException is { } error ? throw new IOException(error.Message, error) : opening;
    }

    public static bool IsFault(Exception error) => error is IOException or UnauthorizedAccessException;
}
