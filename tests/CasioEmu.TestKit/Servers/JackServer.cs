using System.Globalization;

namespace CasioEmu.TestKit;

/// <summary>
/// A private jackd on its dummy driver, which the sandbox's programs take for their default server. It runs synchronously
/// and waits long for a late client, so a loaded machine slows it down but never makes it skip a frame.
/// </summary>
public sealed class JackServer : IDisposable
{
    // JACK has eight places for servers on a machine, and one that crashed keeps its place until its name is used again.
    // So names come from a small pool, each claimed by a lock.
    private const int NameCount = 4;

    private readonly Sandbox sandbox;
    private readonly string program = Needs.Program("jackd");
    private readonly bool isRealTime;
    private FileStream? claim;
    private ServerProcess? process;

    public JackServer(Sandbox sandbox, int sampleRate = 48000, int bufferFrames = 256, bool isRealTime = false)
    {
        (this.sandbox, this.isRealTime) = (sandbox, isRealTime);
        Patiently.Until(() => Enumerable.Range(0, NameCount).Any(TryClaim), "a free name for a JACK server");
        sandbox.Environment["JACK_DEFAULT_SERVER"] = Name;
        sandbox.Own(this);
        Start(sampleRate, bufferFrames);
    }

    public string Name { get; private set; } = "";

    /// <summary>Starts it again after <see cref="Stop"/>.</summary>
    public void Start(int sampleRate = 48000, int bufferFrames = 256)
    {
        string[] driver = ["-d", "dummy", "-r", Number(sampleRate), "-p", Number(bufferFrames)];
        process = new ServerProcess(sandbox, program, ["-n", Name, isRealTime ? "-R" : "-r", "--sync", "--timeout", "4000", .. driver]);
        process.WaitUntil(() => sandbox.Run("jack_wait", "--check").StartsWith("running", StringComparison.Ordinal));
    }

    public void Stop(bool crash = false)
    {
        if (crash)
        {
            process?.Kill();
        }

        process?.Dispose();
        process = null;
    }

    public void SetBufferFrames(int frames) => sandbox.Run("jack_bufsize", Number(frames));

    /// <summary>Every port's full name.</summary>
    public string[] Ports() => Lines(sandbox.Run("jack_lsp"));

    /// <summary>The ports that one is connected to.</summary>
    public string[] ConnectionsOf(string port) => [.. Lines(sandbox.Run("jack_lsp", "--connections", port)).Skip(1)];

    public void Dispose()
    {
        Stop();
        claim?.Dispose();
    }

    private static string Number(int value) => value.ToString(CultureInfo.InvariantCulture);

    private static string[] Lines(string text) => text.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);

    private bool TryClaim(int index)
    {
        Name = $"casioemu-test-{index}";
        try
        {
            string path = Path.Combine(Path.GetTempPath(), $"{Name}-{Environment.UserName}.lock");
            claim = new FileStream(path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None);
            return true;
        }
        catch (IOException)
        {
            return false;
        }
    }
}
