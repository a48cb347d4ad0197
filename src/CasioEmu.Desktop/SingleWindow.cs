using System.IO.Pipes;
using System.Security.Cryptography;
using System.Text;
using CasioEmu.Desktop.Storage;
using CasioEmu.Files.SafeWriting;

namespace CasioEmu.Desktop;

/// <summary>
/// One window for one folder of settings, since two would write over each other's. The first holds a lock on the folder,
/// which the system lifts however it ends. A later start hands it its files through a pipe that only this user can open.
/// </summary>
internal sealed class SingleWindow : IDisposable
{
    private const int MostFiles = 1000;
    private const int ConnectMilliseconds = 250;

    private readonly IDisposable? claim;
    private readonly string pipeName;
    private readonly CancellationTokenSource closing = new();
    private Task listening = Task.CompletedTask;

    private SingleWindow(IDisposable? claim, string pipeName) => (this.claim, this.pipeName) = (claim, pipeName);

    /// <summary>How long a window that is starting or closing may take to answer, or to go.</summary>
    public static TimeSpan Patience { get; } = TimeSpan.FromSeconds(20);

    /// <summary>Null if a window is open already. It then has been told to come forward, and has the files.</summary>
    /// <exception cref="IOException">One is open, and does not answer in time.</exception>
    public static SingleWindow? Claim(UserFolder folder, IReadOnlyList<string> files, TimeSpan patience)
    {
        string pipeName = $"casioemu-{Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(folder.LockFile)), 0, 8)}";
        using var givingUp = new CancellationTokenSource(patience);
        while (!givingUp.IsCancellationRequested)
        {
            try
            {
                Directory.CreateDirectory(folder.Path);
                return new(File.OpenHandle(folder.LockFile, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None), pipeName);
            }
            catch (IOException taken) when (FileFailure.IsLocked(taken))
            {
                if (Task.Run(() => TryHandOverAsync(pipeName, files, givingUp.Token)).GetAwaiter().GetResult())
                {
                    return null;
                }
            }
            catch (Exception fault) when (FileFailure.Is(fault))
            {
                // Where nothing can be written, two windows have nothing to spoil.
                return new(null, pipeName);
            }
        }

        throw new IOException("CasioEmu's window is open already, but does not answer. Close it, and start again.");
    }

    /// <param name="show">Called on another thread for each later start, with the full paths of its files.</param>
    public void Listen(Action<IReadOnlyList<string>> show)
    {
        if (claim is not null)
        {
            listening = Task.Run(() => ListenAsync(show));
        }
    }

    /// <summary>From now on a later start waits for the lock, rather than give its files to a window that is closing.</summary>
    public void StopListening()
    {
        closing.Cancel();
        Task.WaitAny(listening);
    }

    public void Dispose()
    {
        StopListening();
        closing.Dispose();
        claim?.Dispose();
    }

    private static async Task<bool> TryHandOverAsync(string pipeName, IReadOnlyList<string> files, CancellationToken givingUp)
    {
        byte[] message = Encoding.UTF8.GetBytes(
            string.Concat(files.Take(MostFiles).Select(file => Uri.EscapeDataString(Path.GetFullPath(file)) + ' ')) + '\n');
        try
        {
            using var pipe =
                new NamedPipeClientStream(".", pipeName, PipeDirection.InOut, PipeOptions.CurrentUserOnly | PipeOptions.Asynchronous);
            await pipe.ConnectAsync(ConnectMilliseconds, givingUp);
            await pipe.WriteAsync(message, givingUp);
            return await pipe.ReadAsync(new byte[1], givingUp) == 1;
        }
        catch (Exception fault) when (fault is TimeoutException or OperationCanceledException or ArgumentException || FileFailure.Is(fault))
        {
            await Task.Delay(ConnectMilliseconds, CancellationToken.None);
            return false;
        }
    }

    private async Task ListenAsync(Action<IReadOnlyList<string>> show)
    {
        while (true)
        {
            using var pipe = new NamedPipeServerStream(
                pipeName, PipeDirection.InOut, 1, PipeTransmissionMode.Byte, PipeOptions.CurrentUserOnly | PipeOptions.Asynchronous);
            try
            {
                await pipe.WaitForConnectionAsync(closing.Token);
                using var reader = new StreamReader(pipe, leaveOpen: true);
                if (await reader.ReadLineAsync(closing.Token) is { } line)
                {
                    show(Array.ConvertAll(line.Split(' ', StringSplitOptions.RemoveEmptyEntries), Uri.UnescapeDataString));
                    await pipe.WriteAsync(new byte[1], closing.Token);

                    // Windows drops what is unread when the server closes, so the other end closes first.
                    await reader.ReadLineAsync(closing.Token);
                }
            }
            catch (Exception fault) when (FileFailure.Is(fault))
            {
                // That start has gone away. The next gets a new pipe.
            }
        }
    }
}
