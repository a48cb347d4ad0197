using CasioEmu.Devices.RealTime;
using CasioEmu.Midi;

namespace CasioEmu.Devices.Ports;

/// <summary>An input that is plugged in, and where its messages go.</summary>
internal readonly record struct MidiInputState(string Name, string System, MidiPortKind Kind, InputRoute Route);

/// <summary>The MIDI ports at one moment. Each change makes a new one, so comparing references finds a change.</summary>
/// <param name="Inputs">Ours among them.</param>
/// <param name="Outputs">The names that MIDI OUT can be sent to. Our own output port always carries it.</param>
/// <param name="Output">The one that it is sent to now.</param>
internal sealed record MidiPortList(IReadOnlyList<MidiInputState> Inputs, IReadOnlyList<string> Outputs, string? Output);

/// <summary>Keeps the ports that are open equal to those that are wanted and plugged in. Control thread.</summary>
internal sealed class MidiRouter(Bridge bridge, InputChoices choices, TimeProvider time, Action<LiveStatus> report) : IDisposable
{
    private readonly RawSystem raw = new(report);
    private readonly List<IMidiSystem> systems = [];
    private readonly Dictionary<string, InputLine> lines = [];
    private readonly Dictionary<SystemPort, IDisposable> inputs = [];
    private readonly Dictionary<SystemPort, IDisposable> outputs = [];

    // Ports that would not open. Each is reported once, and tried again at every scan.
    private HashSet<string> complaints = [];
    private IMidiSystem? audioSystem;
    private string? wantedOutput;
    private volatile MidiPortList list = new([], [], null);

    /// <summary>Any thread.</summary>
    public MidiPortList Ports => list;

    /// <summary>Until it is set no port is opened.</summary>
    public bool IsEnabled { get; set; }

    /// <summary>Inputs were named, and each was standard input or a plain file that has been played to its end.</summary>
    public bool HaveNamedInputsEnded
    {
        get
        {
            int ended = 0;
            foreach (IDisposable input in inputs.Values)
            {
                ended += input is RawInput { HasEnded: true } ? 1 : 0;
            }

            return ended > 0 && ended >= choices.NamedCount;
        }
    }

    public void AddSystem(IMidiSystem system) => systems.Add(system);

    /// <summary>The ports of the audio output, which come first as they keep each message's frame.</summary>
    public void SetAudioSystem(IMidiSystem? system)
    {
        if (system != audioSystem)
        {
            CloseInputs(port => port.System == audioSystem);
            CloseOutputs(port => port.System == audioSystem);
            systems.Remove(audioSystem!);
            systems.InsertRange(0, (audioSystem = system) is null ? [] : [system!]);
            Rescan();
        }
    }

    /// <exception cref="IOException">There is no such input, or it will not open.</exception>
    public void ListenTo(string nameOrPath)
    {
        if (nameOrPath == RawSystem.StandardInput || RawSystem.IsPath(nameOrPath))
        {
            raw.AddInput(nameOrPath);
        }

        SystemPort[] found = Find(All(system => system.ListInputs()), nameOrPath, "input");
        choices.AddNamed(nameOrPath);
        Rescan(found);
    }

    /// <param name="nameOrPath">Null for none.</param>
    /// <param name="mustOpen">Otherwise an output that is not there is waited for.</param>
    /// <exception cref="IOException">There is no such output, or it will not open.</exception>
    public void SendTo(string? nameOrPath, bool mustOpen)
    {
        if (nameOrPath is not null && mustOpen && RawSystem.IsPath(nameOrPath))
        {
            raw.AddOutput(nameOrPath);
        }

        SystemPort[] found = nameOrPath is not null && mustOpen ? Find(All(system => system.ListOutputs()), nameOrPath, "output") : [];
        wantedOutput = nameOrPath;
        Rescan(found);
    }

    public void Scan()
    {
        bool hasChanged = complaints.Count > 0;
        foreach (IMidiSystem system in systems)
        {
            hasChanged |= system.PollChanged();
        }

        if (hasChanged)
        {
            Rescan();
        }
    }

    /// <param name="required">Ports whose failure is thrown rather than reported.</param>
    public void Rescan(params SystemPort[] required)
    {
        if (!IsEnabled)
        {
            return;
        }

        var failures = new HashSet<string>();
        void Try(SystemPort port, string direction, Action open)
        {
            try
            {
                open();
                report(LiveStatus.Note($"MIDI {direction}: {port.Name}"));
            }
            catch (IOException error)
            {
                string text = $"Cannot open MIDI {direction} '{port.Name}'. {error.Message}";
                failures.Add(required.Contains(port) ? throw new IOException(text, error) : text);
            }
        }

        SystemPort[] allOutputs = All(system => system.ListOutputs());
        SystemPort[] chosen = wantedOutput is null ? [] : [.. SystemPort.Match(allOutputs, wantedOutput).Take(1)];
        SystemPort[] wantedOutputs = [.. allOutputs.Where(port => port.Port.Kind == MidiPortKind.Own), .. chosen];
        ReportGone(outputs.Keys.Except(allOutputs), "MIDI output '{0}' has gone.");
        CloseOutputs(port => !wantedOutputs.Contains(port));
        foreach (SystemPort port in wantedOutputs.Where(port => !outputs.ContainsKey(port)))
        {
            Try(port, "out", () => OpenOutput(port));
        }

        List<(SystemPort Port, InputRoute Route)> allInputs = choices.Resolve(All(system => system.ListInputs()));
        bool Loops(SystemPort input) => input.Port.Kind == MidiPortKind.Loopback && outputs.Keys.Any(output => output.Name == input.Name);
        ReportGone(inputs.Keys.Except(allInputs.Select(input => input.Port)), "MIDI input '{0}' has gone; its notes are released.");
        CloseInputs(port => Loops(port) || !allInputs.Exists(input => input.Port == port && input.Route != InputRoute.Off));
        foreach ((SystemPort port, InputRoute route) in allInputs.Where(input => input.Route != InputRoute.Off))
        {
            InputLine line = LineOf(port);
            line.Route = route;
            if (!inputs.ContainsKey(port))
            {
                Try(port, "in", () => inputs.Add(port, Loops(port)
                    ? throw new IOException("It is also the output, which would be a feedback loop; use a second loopback port.")
                    : port.System.OpenInput(port.Port, line)));
            }
        }

        failures.Except(complaints).ToList().ForEach(text => report(LiveStatus.Warning(text)));
        complaints = failures;
        Publish(allInputs, allOutputs, chosen.Where(outputs.ContainsKey).Select(port => port.Name).FirstOrDefault());
    }

    /// <summary>Switches off an input that <see cref="EchoDetector"/> has caught, if it is a port.</summary>
    public void BreakLoop(InputLine line)
    {
        line.EchoRun = 0;
        if (lines.ContainsValue(line))
        {
            choices.SetRoute(line.Name, InputRoute.Off);
            Rescan();
            report(LiveStatus.Warning($"MIDI input '{line.Name}' repeats MIDI OUT, which is a feedback loop, so it is switched off."));
        }
    }

    public void Dispose()
    {
        IsEnabled = false;
        CloseInputs(_ => true);
        CloseOutputs(_ => true);
        systems.ForEach(system => system.Dispose());
    }

    private static SystemPort[] Find(SystemPort[] ports, string part, string direction)
    {
        IEnumerable<string> names = ports.Where(port => port.Port.Kind != MidiPortKind.Own).Select(port => port.Name);
        return SystemPort.Match(ports, part) is [_, ..] found
            ? found
            : throw new IOException($"No MIDI {direction} is named '{part}'. Those present: {DeviceNames.List(names)}.");
    }

    private SystemPort[] All(Func<IMidiSystem, IReadOnlyList<MidiPort>> portsOf) =>
        [.. systems.Append(raw).SelectMany(system => portsOf(system).Select(port => new SystemPort(system, port)))];

    private InputLine LineOf(SystemPort port)
    {
        string key = $"{port.System.Name}/{port.Name}";
        return lines.GetValueOrDefault(key) ?? (lines[key] = bridge.Dispatcher.AddInput(port.Name, InputRoute.Off));
    }

    private void OpenOutput(SystemPort port)
    {
        IDisposable opened = port.System.OpenOutput(port.Port);
        outputs.Add(port, opened is IMidiSink sink ? new OutputLine(port.Name, sink, time) : opened);
        bridge.Dispatcher.Outputs = [.. outputs.Values.OfType<OutputLine>()];
    }

    private void CloseInputs(Func<SystemPort, bool> isUnwanted)
    {
        foreach ((SystemPort port, IDisposable connection) in inputs.Where(input => isUnwanted(input.Key)).ToList())
        {
            inputs.Remove(port);
            connection.Dispose();
            LineOf(port).Unplug();
        }
    }

    private void CloseOutputs(Func<SystemPort, bool> isUnwanted)
    {
        foreach ((SystemPort port, IDisposable connection) in outputs.Where(output => isUnwanted(output.Key)).ToList())
        {
            outputs.Remove(port);
            bridge.Dispatcher.Outputs = [.. outputs.Values.OfType<OutputLine>()];
            bridge.WaitForCallback();
            connection.Dispose();
        }
    }

    private void ReportGone(IEnumerable<SystemPort> ports, string wording)
    {
        foreach (SystemPort port in ports)
        {
            report(LiveStatus.Warning(wording.Replace("{0}", port.Name, StringComparison.Ordinal)));
        }
    }

    private void Publish(List<(SystemPort Port, InputRoute Route)> allInputs, SystemPort[] allOutputs, string? output)
    {
        var next = new MidiPortList(
            allInputs.ConvertAll(input => new MidiInputState(input.Port.Name, input.Port.System.Name, input.Port.Port.Kind, input.Route)),
            [.. allOutputs.Where(port => port.Port.Kind != MidiPortKind.Own).Select(port => port.Name)],
            output);
        if (!next.Inputs.SequenceEqual(list.Inputs) || !next.Outputs.SequenceEqual(list.Outputs) || next.Output != list.Output)
        {
            list = next;
        }
    }
}
