using System.Runtime.InteropServices;

namespace CasioEmu.TestKit;

/// <summary>A private PulseAudio with one null sink, on the sandbox's socket.</summary>
public sealed class PulseServer : IDisposable
{
    public const string SinkDescription = "Test-Speakers";

    private const string Sink = "speakers";

    private readonly Sandbox sandbox;
    private readonly string program = Needs.Program("pulseaudio");
    private ServerProcess? process;

    public PulseServer(Sandbox sandbox, int sampleRate = 48000)
    {
        (this.sandbox, SampleRate) = (sandbox, sampleRate);
        sandbox.Own(this);
        Start();
    }

    public int SampleRate { get; }

    /// <summary>Starts it again after <see cref="Stop"/>.</summary>
    public void Start()
    {
        // Without norewinds an idle null sink sleeps for two seconds at a time, and a new stream waits for it.
        File.Delete(sandbox.PulseSocket);
        process = new ServerProcess(sandbox, program,
        [
            "-n", "--daemonize=no", "--use-pid-file=no", "--exit-idle-time=-1", "--realtime=no", "--high-priority=no", "--disable-shm=yes",
            "-L", $"module-null-sink sink_name={Sink} rate={SampleRate} format=float32le norewinds=1 "
                + $"sink_properties=device.description={SinkDescription}",
            "-L", $"module-native-protocol-unix auth-anonymous=1 socket={sandbox.PulseSocket}",
        ]);
        process.WaitUntil(() => File.Exists(sandbox.PulseSocket));
    }

    public void Stop()
    {
        process?.Dispose();
        process = null;
    }

    /// <summary>Records what reaches the sink, from before this returns.</summary>
    public PulseRecorder Record() => PulseRecorder.Start(sandbox, Sink, SampleRate);

    public void Dispose() => Stop();
}

/// <summary>What a PulseAudio sink plays. On a loaded machine it has gaps, so measure with that in mind.</summary>
public sealed class PulseRecorder : IDisposable
{
    private readonly RunningProgram parec;
    private readonly int sampleRate;

    private PulseRecorder(RunningProgram parec, int sampleRate)
    {
        (this.parec, this.sampleRate) = (parec, sampleRate);
        parec.WaitUntil(() => parec.OutputBytes.Length > 0, "the recording to start");
    }

    internal static PulseRecorder Start(Sandbox sandbox, string sink, int sampleRate) => new(
        sandbox.Start(
            Needs.Program("parec"),
            $"--device={sink}.monitor", "--format=float32le", $"--rate={sampleRate}", "--channels=2", "--latency-msec=20"),
        sampleRate);

    /// <summary>Waits until so much sound has been played, and returns it with the silence before it and its gaps cut out.</summary>
    public Recording WaitForSound(double seconds)
    {
        float[] sound = [];
        parec.WaitUntil(() => (sound = WithoutSilence(parec.OutputBytes)).Length >= 2 * seconds * sampleRate, "sound");
        return Recording.FromInterleaved(sound, sampleRate);
    }

    /// <summary>The pitch of a steady note, as the median over short windows, which a few gaps do not move.</summary>
    public double WaitForPitchHertz(double seconds = 1)
    {
        const double WindowSeconds = 0.04;
        Recording sound = WaitForSound(seconds);
        double[] pitches =
        [
            .. Enumerable.Range(0, (int)(seconds / WindowSeconds) - 1)
                .Select(i => sound.Between(i * WindowSeconds, (i + 1) * WindowSeconds).PitchHertz())
                .Order(),
        ];
        return pitches[pitches.Length / 2];
    }

    /// <summary>Ends the recording before the sandbox does.</summary>
    public void Dispose() => parec.Signal("TERM");

    private static float[] WithoutSilence(byte[] recorded) =>
        MemoryMarshal.Cast<long, float>(Array.FindAll(MemoryMarshal.Cast<byte, long>(recorded).ToArray(), frame => frame != 0)).ToArray();
}
