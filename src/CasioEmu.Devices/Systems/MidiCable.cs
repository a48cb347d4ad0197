using System.Diagnostics;
using CasioEmu.Devices.Naming;
using CasioEmu.Devices.Ports;
using CasioEmu.Devices.RealTime;
using CasioEmu.Devices.Reporting;
using CasioEmu.Midi;

namespace CasioEmu.Devices.Systems;

/// <summary>Both ways to another instrument. A test puts its own piano here.</summary>
internal interface IMidiCable
{
    /// <summary>It never waits, whatever becomes of the message.</summary>
    void Send(byte[] message);

    /// <summary>The next whole message, or null if none comes in that time.</summary>
    byte[]? Receive(TimeSpan patience);
}

/// <summary>One input and one output, for a program that has no instrument and no sound. One thread uses it.</summary>
internal sealed class MidiCable : IMidiCable, IInputTarget, IDisposable
{
    private static readonly TimeSpan ClosingPatience = TimeSpan.FromMilliseconds(100);

    private readonly RawSystem raw;
    private readonly Lazy<IMidiSystem?>[] systems;
    private readonly Queue<byte[]> received = new();
    private readonly InputLine line;
    private readonly IDisposable? input;
    private readonly IDisposable? output;
    private Task sending = Task.CompletedTask;

    /// <summary>Each is a port by part of its name, or a path. The input may be "-".</summary>
    /// <exception cref="IOException">A name fits no port or several, or its port will not open.</exception>
    public MidiCable(string inputName, string outputName, Action<LiveStatus> report)
    {
        raw = new RawSystem(report);

        // Most computers have no JACK server, so its absence is not worth a word.
        systems =
            [new(() => TryOpen(() => MidiSystems.OpenNative(PortRole.Visitor), report)), new(() => TryOpen(() => new JackVisitor(), null))];
        line = new InputLine(inputName, TimeProvider.System, this) { Route = InputRoute.MidiIn };
        line.Settle();
        try
        {
            (SystemPort from, SystemPort to) = (FindInput(inputName), FindOutput(outputName));
            var opener = new PortOpener(report);
            opener.BeginRound([from, to]);
            input = opener.TryOpen(from, "in", () => from.System.OpenInput(from.Port, line));
            output = opener.TryOpen(to, "out", () => to.System.OpenOutput(to.Port));
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    // A pipe that nobody reads blocks its writer.
    public void Send(byte[] message) => sending = sending.ContinueWith(_ => ((IMidiSink)output!).Receive(message), TaskScheduler.Default);

    public byte[]? Receive(TimeSpan patience)
    {
        for (long start = Stopwatch.GetTimestamp(); received.Count == 0;)
        {
            if (!line.IsDrained)
            {
                line.DeliverNext();
            }
            else if (Stopwatch.GetElapsedTime(start) < patience)
            {
                Thread.Sleep(1);
            }
            else
            {
                return null;
            }
        }

        return received.Dequeue();
    }

    public void Dispose()
    {
        if (sending.Wait(ClosingPatience))
        {
            output?.Dispose();
        }

        input?.Dispose();
        Array.ForEach(Array.FindAll(systems, system => system.IsValueCreated), system => system.Value?.Dispose());
    }

    void IInputTarget.Play(InputLine from, InputRoute route, ReadOnlySpan<byte> message) => received.Enqueue(message.ToArray());

    private static IMidiSystem? TryOpen(Func<IMidiSystem?> open, Action<LiveStatus>? report)
    {
        try
        {
            return open();
        }
        catch (IOException absent)
        {
            report?.Invoke(LiveStatus.Note(absent.Message));
            return null;
        }
    }

    private SystemPort FindInput(string name)
    {
        if (name != RawSystem.StandardInput && !RawSystem.IsPath(name))
        {
            return Find(name, "input", system => system.ListInputs());
        }

        raw.AddInput(name);
        return new SystemPort(raw, raw.ListInputs()[0]);
    }

    private SystemPort FindOutput(string name)
    {
        if (!RawSystem.IsPath(name))
        {
            return Find(name, "output", system => system.ListOutputs());
        }

        raw.AddOutput(File.Exists(name) ? name : throw new IOException($"Cannot write MIDI to '{name}': there is no such device or pipe."));
        return new SystemPort(raw, raw.ListOutputs()[0]);
    }

    private SystemPort Find(string name, string direction, Func<IMidiSystem, IReadOnlyList<MidiPort>> portsOf)
    {
        var ports = new List<SystemPort>();
        foreach (Lazy<IMidiSystem?> next in systems.TakeWhile(_ => SystemPort.Match(ports, name).Length == 0))
        {
            ports.AddRange(next.Value is { } system ? portsOf(system).Select(port => new SystemPort(system, port)) : []);
        }

        SystemPort[] found = SystemPort.Find([.. ports], name, direction);

        // "casio" is also part of our own name.
        return found is [SystemPort only] ? only
            : Array.FindAll(found, port => port.Kind == MidiPortKind.Hardware) is [SystemPort hardware] ? hardware
            : throw new IOException($"'{name}' fits more than one MIDI {direction}: {DeviceNames.List(found.Select(port => port.Name))}.");
    }
}
