using CasioEmu.Desktop.Links;
using CasioEmu.Devices.RealTime;
using CasioEmu.Files.Text;
using CasioEmu.FrontPanel;

namespace CasioEmu.Desktop.Tests.Support;

/// <summary>A real instrument that runs only when the test renders, so that every test is exact.</summary>
internal sealed class DirectLink : IInstrumentLink
{
    public const int SampleRate = 32_000;

    private readonly Snapshot snapshot = new();
    private readonly Queue<Command> waiting = [];

    public Instrument? Instrument { get; private set; }

    public MonitorFeed Monitor { get; } = new();

    /// <summary>What the window has played on the keyboard, in hex.</summary>
    public List<string> Played { get; } = [];

    public List<Command> Posted { get; } = [];

    /// <summary>A bank stays loading until this ends.</summary>
    public Task Loading { get; set; } = Task.CompletedTask;

    private double Seconds => (Instrument?.Frame ?? 0) / (double)SampleRate;

    public void Post(in Command command)
    {
        Posted.Add(command);
        waiting.Enqueue(command);
        ApplyWaiting();
    }

    public void PlayKeyboard(ReadOnlySpan<byte> message)
    {
        Played.Add(HexText.Format(message));
        Monitor.Add(Seconds, MonitorSource.Keyboard, message);
        Instrument?.PlayKeyboard(message);
    }

    public void SendToMidiIn(ReadOnlySpan<byte> message)
    {
        Monitor.Add(Seconds, MonitorSource.MidiIn, message);
        Instrument?.Receive(message);
    }

    public Snapshot? LatestSnapshot() => snapshot;

    public async Task LoadAsync(Func<int, Instrument> factory)
    {
        await Loading;
        Instrument = factory(SampleRate);
        Instrument.Transmitted += (_, message) => Monitor.Add(Seconds, MonitorSource.MidiOut, message);
        ApplyWaiting();
    }

    public Task<Instrument?> UnloadAsync()
    {
        (Instrument? old, Instrument) = (Instrument, null);
        return Task.FromResult(old);
    }

    /// <summary>Only now does the window get a new snapshot, as with a device's callback.</summary>
    public void Render(Span<float> stereo)
    {
        Instrument?.Render(stereo);
        Instrument?.Capture(snapshot);
    }

    private void ApplyWaiting()
    {
        while (Instrument is not null && waiting.TryDequeue(out Command command))
        {
            Instrument.Apply(command);
        }
    }
}
