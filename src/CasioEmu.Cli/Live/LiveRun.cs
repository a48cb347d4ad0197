using CasioEmu.Cli.Shell;
using CasioEmu.Devices;
using CasioEmu.Devices.Audio;
using CasioEmu.Devices.RealTime;
using CasioEmu.Devices.Reporting;

namespace CasioEmu.Cli.Live;

/// <summary>A live session at a terminal, from opening the device to the fade at the end.</summary>
internal sealed class LiveRun(Host host, LiveSetup setup, InputRoute hardwareRoute) : IDisposable
{
    // As when rendering: a sound that never dies must not keep the program running.
    private static readonly TimeSpan LongestTail = TimeSpan.FromSeconds(30);

    private bool hasBegun;

    public LiveSession Session { get; } =
        new(new LiveOptions { HardwareRoute = hardwareRoute, Report = status => Print(status, host.Terminal) });

    /// <summary>Null until <see cref="Open"/>.</summary>
    public SoundBank? Bank { get; private set; }

    /// <summary>Each waking costs a little of an idle program's time, so only the monitor is polled closely.</summary>
    private TimeSpan PollInterval => TimeSpan.FromMilliseconds(Session.Monitor.IsEnabled ? 40 : 250);

    public static void Await(Task task) => task.GetAwaiter().GetResult();

    /// <summary>Loads the bank, warms up and starts the device.</summary>
    public AudioInfo Open()
    {
        SoundBank bank = Bank = setup.Instrument.OpenBank(host);
        Await(Session.LoadAsync(rate => setup.Instrument.Create(bank, rate)));
        AudioInfo audio;
        try
        {
            audio = Session.OpenAudioAsync(setup.Audio).GetAwaiter().GetResult();
        }
        catch (IOException error)
        {
            throw new IOException($"{error.Message} 'casioemu render' makes a WAV file without one.", error);
        }

        if (setup.Instrument.RequestedRate is int wanted && wanted != audio.SampleRate)
        {
            host.Terminal.Warn($"--rate is ignored: the instrument runs at the device's {audio.SampleRate} Hz.");
        }

        if (setup.BufferWasGiven && !audio.TakesBuffer && audio.BufferFrames != setup.Audio.BufferFrames)
        {
            host.Terminal.Warn("--buffer is ignored: the JACK server sets the buffer.");
        }

        return audio;
    }

    /// <summary>Plays until <paramref name="isDone"/> and the sound has died away, or until a signal.</summary>
    public void Play(string announcement, Func<bool> isDone)
    {
        host.Terminal.Note(announcement);
        Session.CallbackTimes.Reset();
        hasBegun = true;
        while (!isDone() && !Pause())
        {
        }

        for (TimeSpan tail = default; tail < LongestTail && !Session.IsSilent && !Pause(); tail += PollInterval)
        {
        }
    }

    public void Dispose()
    {
        if (hasBegun && setup.PrintsStatistics)
        {
            CallbackStatistics times = Session.CallbackTimes.Read();
            host.Terminal.Note(
                $"Callbacks: {times.Count}, median {times.MedianMicroseconds} us, 99.9% {times.Percentile999Microseconds} us, "
                + $"worst {times.WorstMicroseconds} us, overruns {times.Overruns}, collections {times.Collections}, "
                + $"allocated {times.AllocatedBytes} bytes; the audio thread allocated {times.InCallbacks.AllocatedBytes} bytes "
                + $"and compiled {times.InCallbacks.CompiledMethods} methods.");
        }

        Session.Dispose();
    }

    private static void Print(LiveStatus status, Terminal terminal)
    {
        Action<string> print = status.Kind is StatusKind.Warning or StatusKind.AudioLost ? terminal.Warn : terminal.Note;
        print(status.Text);
    }

    /// <summary>True once a signal has come.</summary>
    private bool Pause() => host.Stopping.WaitHandle.WaitOne(PollInterval);
}
