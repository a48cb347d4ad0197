using System.Collections.Concurrent;
using CasioEmu.Devices.Ports;
using CasioEmu.Devices.RealTime;
using CasioEmu.Files.Text;
using CasioEmu.Midi;

namespace CasioEmu.Devices.Tests.Support;

/// <summary>A MIDI system whose devices the test plugs in. Each has an input and an output.</summary>
internal sealed class FakeMidi : IMidiSystem
{
    private readonly ConcurrentDictionary<string, FakeDevice> devices = new();
    private bool hasChanged;

    public string Name => "Fake";

    public FakeDevice PlugIn(string name, bool isHardware = true, bool isBusy = false)
    {
        FakeDevice device = devices[name] = new FakeDevice(MidiPort.Classify(name, name, isHardware)) { IsBusy = isBusy };
        Volatile.Write(ref hasChanged, true);
        return device;
    }

    public void Unplug(string name)
    {
        devices.Remove(name, out _);
        Volatile.Write(ref hasChanged, true);
    }

    public bool PollChanged() => Interlocked.Exchange(ref hasChanged, false);

    public IReadOnlyList<MidiPort> ListInputs() => [.. devices.Values.Select(device => device.Port).OrderBy(port => port.Name)];

    public IReadOnlyList<MidiPort> ListOutputs() => ListInputs();

    public IDisposable OpenInput(MidiPort port, InputLine line) => Find(port).Listen(line);

    public IDisposable OpenOutput(MidiPort port) => Find(port);

    public void Dispose()
    {
    }

    private FakeDevice Find(MidiPort port) =>
        devices.TryGetValue(port.Name, out FakeDevice? device) && !device.IsBusy ? device : throw new IOException("It is busy.");
}

internal sealed class FakeDevice(MidiPort port) : IMidiSink, IDisposable
{
    private readonly ConcurrentQueue<string> received = new();
    private volatile InputLine? line;

    public MidiPort Port => port;

    public bool IsBusy { get; set; }

    public bool IsListenedTo => line is not null;

    /// <summary>What MIDI OUT has sent it, a message in hex each.</summary>
    public IReadOnlyCollection<string> Received => received;

    /// <summary>Waits until the session has found the device.</summary>
    public FakeDevice Connected()
    {
        Patiently.Until(() => IsListenedTo, $"{port.Name} to be opened");
        return this;
    }

    public void Send(params ReadOnlySpan<byte> bytes) => line?.Feed(bytes);

    public IDisposable Listen(InputLine target)
    {
        line = target;
        return new Listening(this);
    }

    public void Receive(ReadOnlySpan<byte> message) => received.Enqueue(HexText.Format(message));

    public void Dispose()
    {
    }

    private sealed class Listening(FakeDevice device) : IDisposable
    {
        public void Dispose() => device.line = null;
    }
}
