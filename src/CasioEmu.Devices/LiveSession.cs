using CasioEmu.Devices.Audio;
using CasioEmu.Devices.Ports;
using CasioEmu.Devices.RealTime;
using CasioEmu.Devices.Reporting;
using CasioEmu.FrontPanel;

namespace CasioEmu.Devices;

/// <summary>
/// An instrument playing live: its audio device, its MIDI ports, and a window's way in and out. Whatever is unplugged is
/// waited for and taken up again. The methods that return a task may be called from any thread, and run in the order called.
/// The rest never block and make no garbage; one thread, such as the window's, may post and one may read.
/// </summary>
internal sealed class LiveSession : IDisposable
{
    private const int TicksPerScan = ControlThread.TicksPerSecond / 2;

    private readonly LiveOptions options;
    private readonly Bridge bridge;
    private readonly InputLine keys;
    private readonly InputLine midiIn;
    private readonly InputChoices choices;
    private readonly MidiRouter router;
    private readonly InstrumentSlot slot;
    private readonly AudioLink audio;
    private readonly QueueWatch queues;
    private readonly ControlThread control;
    private volatile bool haveNamedInputsEnded;
    private volatile string? midiProblem;
    private string? lastTickFault;
    private int ticks;

    public LiveSession(LiveOptions options)
    {
        this.options = options;
        bridge = new Bridge(options.Time);
        keys = bridge.Dispatcher.AddInput("keys", InputRoute.Keyboard);
        midiIn = bridge.Dispatcher.AddInput("MIDI IN", InputRoute.MidiIn);
        choices = new InputChoices(options.HardwareRoute);
        router = new MidiRouter(bridge, choices, options.Time, options.Report);
        slot = new InstrumentSlot(bridge, options.WarmsUp, options.Report);
        audio = new AudioLink(options.AudioDrivers, bridge, slot, router, options.Report);
        queues = new QueueWatch(bridge.Dispatcher, options.Report);
        control = new ControlThread(Tick);
        if (options.WarmsUp)
        {
            WarmUp.Begin();
        }
    }

    /// <summary>The device that is playing. Null while there is none; the instrument then runs on in silence.</summary>
    public AudioInfo? Audio => audio.Info;

    /// <summary>The audio thread's instrument. Use only those of its members that are for any thread.</summary>
    public Instrument? Instrument => slot.Instrument;

    public MidiPortList MidiPorts => router.Ports;

    /// <summary>Why the operating system's MIDI ports are out of reach, and what to install. Null while they are not.</summary>
    public string? MidiProblem => midiProblem;

    /// <summary>Every message in and out, once <see cref="MonitorFeed.IsEnabled"/> is set.</summary>
    public MonitorFeed Monitor => bridge.Dispatcher.Monitor;

    public CallbackTimes CallbackTimes => bridge.Times;

    /// <summary>Every note and tail has died.</summary>
    public bool IsSilent => bridge.IsSilent;

    /// <summary>All inputs given to <see cref="ListenToAsync"/> were standard input or plain files, and have been played.</summary>
    public bool HaveNamedInputsEnded => haveNamedInputsEnded;

    /// <summary>
    /// Opens a device, or fades out and changes to another. It fails with an <see cref="IOException"/> that says why; the
    /// session then runs silently and keeps trying the same request.
    /// </summary>
    public Task<AudioInfo> OpenAudioAsync(AudioRequest request) => control.Post(() => audio.Open(request));

    public Task<IReadOnlyList<AudioDevice>> ListAudioDevicesAsync() => control.Post(() => AudioDrivers.ListDevices(options.AudioDrivers));

    /// <summary>
    /// Replaces the instrument. The factory is given the device's sample rate. Whenever that changes it is called again, and
    /// the state is copied into what it makes. Before the first <see cref="OpenAudioAsync"/> it is only kept for then.
    /// </summary>
    public Task LoadAsync(Func<int, Instrument> factory) => control.Post(() =>
    {
        Unload();
        slot.Load(factory);
    });

    /// <summary>
    /// Fades the instrument out and gives it to the caller. Until the next <see cref="LoadAsync"/> no message is received
    /// or sent, and commands wait.
    /// </summary>
    public Task<Instrument?> UnloadAsync() => control.Post(Unload);

    /// <summary>Starts to open MIDI ports. Call it before <see cref="OpenAudioAsync"/>, so that JACK's first cycle is heard.</summary>
    public Task StartMidiAsync() => control.Post(() =>
    {
        router.IsEnabled = true;
        try
        {
            if (options.OpenMidiSystem() is { } system)
            {
                router.AddSystem(system);
            }
        }
        catch (IOException absent)
        {
            midiProblem = absent.Message;
            options.Report(LiveStatus.Warning($"The system's MIDI ports are out of reach. {absent.Message}"));
        }

        router.Rescan();
    });

    /// <summary>Routes the input with exactly this name, now or whenever it is plugged in.</summary>
    public Task SetRouteAsync(string input, InputRoute route) => control.Post(() =>
    {
        choices.SetRoute(input, route);
        router.Rescan();
    });

    /// <summary>Gives the input with exactly this name its velocity curve, now or whenever it is plugged in.</summary>
    public Task SetTouchAsync(string input, KeyboardTouch touch) => control.Post(() =>
    {
        choices.SetTouch(input, touch);
        router.Rescan();
    });

    /// <summary>Sends MIDI OUT to this port, now or whenever it is plugged in. Null for none but our own.</summary>
    public Task SetOutputAsync(string? output) => control.Post(() => router.SendTo(output, mustOpen: false));

    /// <summary>Sends an input to MIDI IN: a port by part of its name, a path, or "-". It fails if there is none.</summary>
    public Task ListenToAsync(string nameOrPath) => control.Post(() => router.ListenTo(nameOrPath));

    /// <summary>Sends MIDI OUT to a port by part of its name, or to a path. It fails if there is none.</summary>
    public Task SendToAsync(string nameOrPath) => control.Post(() => router.SendTo(nameOrPath, mustOpen: true));

    /// <summary>Plays the instrument's own keys and pedals, stamped like any MIDI input.</summary>
    public void PostKeyboard(ReadOnlySpan<byte> bytes) => keys.Feed(bytes);

    public void PostMidiIn(ReadOnlySpan<byte> bytes) => midiIn.Feed(bytes);

    /// <summary>False if thousands of commands are waiting already.</summary>
    public bool Post(in Command command) => bridge.Dispatcher.TryPost(command);

    /// <summary>The instrument's state, at most 10 ms old. It stays as it is until the next call. The first calls give null.</summary>
    public Snapshot? LatestSnapshot() => bridge.LatestSnapshot();

    /// <summary>Fades out, lifts what MIDI OUT holds down, and closes every device.</summary>
    public void Dispose()
    {
        control.Post(() =>
        {
            router.IsEnabled = false;
            bridge.ReleaseAll();
            audio.Close();
            router.Dispose();
            slot.Poll();
            queues.Poll();
        });
        control.Dispose();
    }

    private Instrument? Unload()
    {
        if (slot.Instrument is null)
        {
            return slot.Unload();
        }

        bridge.ReleaseAll();
        audio.FadeOut();
        Instrument? old = slot.Unload();
        bridge.OutputFade.IsMuting = false;
        return old;
    }

    private void Tick()
    {
        try
        {
            audio.Tick();
            slot.Poll();
            haveNamedInputsEnded = router.HaveNamedInputsEnded;
            foreach (InputLine line in bridge.Dispatcher.Inputs)
            {
                if (line.EchoRun >= EchoDetector.LoopRun)
                {
                    router.BreakLoop(line);
                }
            }

            if (++ticks % TicksPerScan == 0)
            {
                router.Scan();
                queues.Poll();
            }
        }
        catch (Exception error)
        {
            // Nobody waits on a tick to be told, and a driver's fault must not end the music or the watching.
            if (error.Message != lastTickFault)
            {
                options.Report(LiveStatus.Warning(lastTickFault = error.Message));
            }
        }
    }
}
