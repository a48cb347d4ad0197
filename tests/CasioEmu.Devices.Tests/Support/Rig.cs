using System.Collections.Concurrent;
using CasioEmu.Devices.Audio;
using CasioEmu.Devices.Ports;
using CasioEmu.Devices.RealTime;
using CasioEmu.Devices.Reporting;

namespace CasioEmu.Devices.Tests.Support;

/// <summary>A live session on a make-believe sound card and MIDI system, with a clock that the test moves.</summary>
internal sealed class Rig : IDisposable
{
    private readonly ConcurrentQueue<LiveStatus> statuses = new();
    private readonly List<float> heard = [];

    public Rig(int bufferFrames = 256, InputRoute hardwareRoute = InputRoute.MidiIn, params FakeCard[] betterCards)
        : this(null, bufferFrames, hardwareRoute, betterCards)
    {
    }

    /// <summary>With one of the product's own MIDI systems in place of <see cref="Midi"/>.</summary>
    public Rig(IMidiSystem system)
        : this(system, AudioRequest.DefaultBufferFrames, InputRoute.MidiIn, [])
    {
    }

    private Rig(IMidiSystem? system, int bufferFrames, InputRoute hardwareRoute, FakeCard[] betterCards)
    {
        Session = new LiveSession(new LiveOptions
        {
            AudioDrivers = [.. betterCards, Card],
            OpenMidiSystem = () => system ?? Midi,
            HardwareRoute = hardwareRoute,
            Time = Time,
            WarmsUp = false,
            Report = statuses.Enqueue,
        });
        BufferFrames = bufferFrames;
        Session.StartMidiAsync();
        Session.LoadAsync(Sines.Instrument);
        Session.OpenAudioAsync(new AudioRequest(BufferFrames: bufferFrames)).GetAwaiter().GetResult();
    }

    public LiveSession Session { get; }

    public FakeCard Card { get; } = new();

    public FakeMidi Midi { get; } = new();

    public FakeTime Time { get; } = new();

    public int BufferFrames { get; }

    /// <summary>Everything that the card has played.</summary>
    public Recording Heard => Recording.FromInterleaved([.. heard], Card.SampleRate);

    public string Statuses => string.Join('\n', statuses.Select(status => status.Text));

    /// <summary>One callback, now. The clock stands still.</summary>
    public void Callback() => heard.AddRange(Card.Pull(BufferFrames));

    /// <summary>Plays on with punctual callbacks, and returns that stretch.</summary>
    public Recording Play(double seconds)
    {
        int start = heard.Count;
        for (double played = 0; played < seconds; played += (double)BufferFrames / Card.SampleRate)
        {
            Callback();
            Time.Seconds += (double)BufferFrames / Card.SampleRate;
        }

        return Recording.FromInterleaved([.. heard.Skip(start)], Card.SampleRate);
    }

    /// <summary>Plays on until work that waits for the audio thread, such as a fade, is done.</summary>
    public Task<T> PlayThrough<T>(Task<T> work)
    {
        PlayThrough((Task)work);
        return work;
    }

    public void PlayThrough(Task work) => Patiently.Until(
        () =>
        {
            Play(0.05);
            return work.IsCompleted;
        },
        "the session");

    public void WaitFor(string status, int times = 1) =>
        Patiently.Until(() => Statuses.AsSpan().Count(status) >= times, $"\"{status}\"", () => Statuses);

    /// <summary>Waits until the session's own thread has finished what it is doing.</summary>
    public void WaitUntilIdle() => Session.ListAudioDevicesAsync().Wait();

    public void Dispose() => PlayThrough(Task.Run(Session.Dispose));
}

internal sealed class FakeTime : TimeProvider
{
    public double Seconds { get; set; } = 1000;

    public override long TimestampFrequency => 1_000_000_000;

    public override long GetTimestamp() => (long)(Seconds * TimestampFrequency);
}
