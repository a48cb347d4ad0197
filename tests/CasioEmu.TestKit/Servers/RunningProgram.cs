using System.Diagnostics;
using System.Globalization;
using System.Text;

namespace CasioEmu.TestKit;

/// <summary>A child process whose output is collected as it comes. Disposing of it ends it.</summary>
public sealed class RunningProgram : IDisposable
{
    private static readonly TimeSpan StopPatience = TimeSpan.FromSeconds(20);

    private readonly Process process;
    private readonly MemoryStream output = new();
    private readonly MemoryStream errors = new();
    private readonly Thread[] readers;

    public RunningProgram(string program, IEnumerable<string> arguments, IReadOnlyDictionary<string, string> environment)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        foreach ((string name, string value) in environment)
        {
            start.Environment[name] = value;
        }

        process = Process.Start(start)!;
        readers = [Collect(process.StandardOutput.BaseStream, output), Collect(process.StandardError.BaseStream, errors)];
    }

    public bool HasExited => process.HasExited;

    public byte[] OutputBytes => Copy(output);

    public string Output => Encoding.UTF8.GetString(OutputBytes);

    public string Errors => Encoding.UTF8.GetString(Copy(errors));

    public TimeSpan ProcessorTime
    {
        get
        {
            process.Refresh();
            return process.TotalProcessorTime;
        }
    }

    public void Write(params ReadOnlySpan<byte> bytes)
    {
        process.StandardInput.BaseStream.Write(bytes);
        process.StandardInput.BaseStream.Flush();
    }

    public void CloseInput() => process.StandardInput.Close();

    /// <summary>Waits until the program has printed this text so many times, on either stream.</summary>
    public void WaitFor(string text, int times = 1) => WaitUntil(() => (Output + Errors).AsSpan().Count(text) >= times, $"\"{text}\"");

    /// <summary>Fails at once, with what the program printed, if it ends first.</summary>
    public void WaitUntil(Func<bool> hasHappened, string what)
    {
        Patiently.Until(() => hasHappened() || HasExited, what, () => Errors);
        if (HasExited && WaitForExit() is int code && !hasHappened())
        {
            throw new InvalidOperationException(
                $"{process.StartInfo.FileName} ended with {code} before {what}:{Environment.NewLine}{Errors}");
        }
    }

    /// <param name="name">Such as "INT" or "TERM".</param>
    public void Signal(string name)
    {
        using var kill = Process.Start("sh", ["-c", "kill -s $0 $1", name, process.Id.ToString(CultureInfo.InvariantCulture)]);
        kill.WaitForExit();
    }

    /// <summary>Returns the exit code.</summary>
    public int WaitForExit(TimeSpan? limit = null)
    {
        if (!process.WaitForExit(limit ?? Patiently.Limit))
        {
            throw new TimeoutException($"{process.StartInfo.FileName} did not end:{Environment.NewLine}{Errors}");
        }

        // A grandchild, such as Wine's server, may keep the pipes open.
        Array.ForEach(readers, reader => reader.Join(TimeSpan.FromSeconds(2)));
        return process.ExitCode;
    }

    public void Dispose()
    {
        if (!process.HasExited)
        {
            Signal("TERM");
        }

        if (!process.WaitForExit(StopPatience))
        {
            process.Kill(entireProcessTree: true);
        }

        process.Dispose();
    }

    private static Thread Collect(Stream from, MemoryStream into)
    {
        var reader = new Thread(() =>
        {
            byte[] buffer = new byte[65536];
            for (int count; (count = from.Read(buffer)) > 0;)
            {
                lock (into)
                {
                    into.Write(buffer, 0, count);
                }
            }
        })
        { IsBackground = true };
        reader.Start();
        return reader;
    }

    private static byte[] Copy(MemoryStream collected)
    {
        lock (collected)
        {
            return collected.ToArray();
        }
    }
}
