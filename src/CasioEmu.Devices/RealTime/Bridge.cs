using CasioEmu.FrontPanel;
using NAudio.Wave;

namespace CasioEmu.Devices.RealTime;

/// <summary>
/// The sample provider that every audio output pulls, and the only code on the audio thread that other threads talk to.
/// <see cref="Read"/> never allocates, locks or waits. The other members are for the control thread.
/// </summary>
internal sealed class Bridge(TimeProvider time) : ISampleProvider
{
    // Twice as often as a screen usually draws.
    private const int SnapshotsPerSecond = 120;

    private readonly CallbackGate gate = new();
    private readonly TripleBuffer<Snapshot> snapshots = new(() => new Snapshot());
    private volatile Instrument? instrument;
    private volatile bool wantsSnapshots;
    private volatile bool isSilent = true;
    private bool wantsRelease;
    private Exception? fault;
    private ArrivalClock? clock;
    private int framesUntilSnapshot;

    public WaveFormat WaveFormat { get; private set; } = new();

    public Dispatcher Dispatcher { get; } = new(time);

    public OutputFade OutputFade { get; } = new();

    public CallbackTimes Times { get; } = new();

    /// <summary>Any thread. Every note and tail has died. False during a callback, which may be starting one.</summary>
    public bool IsSilent => isSilent;

    /// <summary>Call it while no output is pulling.</summary>
    public void PrepareFor(int sampleRate, IFrameMidiOutput? frameOutput)
    {
        WaveFormat = WaveFormat.CreateIeeeFloatWaveFormat(sampleRate, 2);
        clock = new ArrivalClock(sampleRate, time.TimestampFrequency);
        Dispatcher.FrameOutput = frameOutput is null ? null : new FrameOutputLine(frameOutput);
    }

    public void Attach(Instrument next)
    {
        next.Transmitted += Dispatcher.Transmit;
        instrument = next;
    }

    /// <summary>On return the audio thread is done with <paramref name="old"/>.</summary>
    public void Detach(Instrument old)
    {
        instrument = null;
        WaitForCallback();
        old.Transmitted -= Dispatcher.Transmit;
    }

    public void WaitForCallback() => gate.WaitForExit();

    /// <summary>Keys and pedals lift in the next callback.</summary>
    public void ReleaseAll() => Volatile.Write(ref wantsRelease, true);

    /// <summary>What the instrument threw, if it did. It has not been played since.</summary>
    public Exception? TakeFault() => Interlocked.Exchange(ref fault, null);

    /// <summary>One reader thread. See <see cref="TripleBuffer{T}.Latest"/>.</summary>
    public Snapshot? LatestSnapshot()
    {
        wantsSnapshots = true;
        return snapshots.Latest();
    }

    public int Read(Span<float> buffer)
    {
        long start = time.GetTimestamp();
        int frames = buffer.Length / 2;
        if (frames == 0)
        {
            return 0;
        }

        RuntimeWork before = RuntimeWork.OfThisThread;
        gate.Enter();
        try
        {
            Play(buffer, frames, start);
        }
        catch (Exception error)
        {
            // An exception that reached the device's native thread would end the process, and a recording with it.
            instrument = null;
            Volatile.Write(ref fault, error);
            buffer.Clear();
        }

        gate.Exit();
        double seconds = (double)(time.GetTimestamp() - start) / time.TimestampFrequency;
        Times.Add(seconds, (double)frames / WaveFormat.SampleRate, RuntimeWork.OfThisThread - before);
        return buffer.Length;
    }

    private void Play(Span<float> buffer, int frames, long startTicks)
    {
        Instrument? current = instrument;
        int rate = WaveFormat.SampleRate;
        bool wasSilent = current?.IsSilent ?? true;
        isSilent = false;
        clock!.Advance(startTicks, frames);
        Dispatcher.Render(buffer, new(current, frames, rate, startTicks, clock), Interlocked.Exchange(ref wantsRelease, false));
        OutputFade.Apply(buffer, rate, wasSilent);
        if (wantsSnapshots && current is not null && (framesUntilSnapshot -= frames) <= 0)
        {
            framesUntilSnapshot = rate / SnapshotsPerSecond;
            current.Capture(snapshots.Draft);
            snapshots.Publish();
        }

        isSilent = current?.IsSilent ?? true;
    }
}
