using CasioEmu.Devices.RealTime;
using CasioEmu.Devices.Reporting;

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
    private readonly OpenInputs inputs = new(bridge.Dispatcher, choices, report);
    private readonly OpenOutputs outputs = new(bridge, time, report);
    private readonly PortOpener opener = new(report);
    private IMidiSystem? audioSystem;
    private string? wantedOutput;
    private volatile MidiPortList list = new([], [], null);

    /// <summary>Any thread.</summary>
    public MidiPortList Ports => list;

    /// <summary>Until it is set no port is opened.</summary>
    public bool IsEnabled { get; set; }

    /// <summary>Inputs were named, and each was standard input or a plain file that has been played to its end.</summary>
    public bool HaveNamedInputsEnded => choices.NamedCount > 0 && inputs.EndedCount >= choices.NamedCount;

    public void AddSystem(IMidiSystem system) => systems.Add(system);

    /// <summary>The ports of the audio output, which come first as they keep each message's frame.</summary>
    public void SetAudioSystem(IMidiSystem? system)
    {
        if (system == audioSystem)
        {
            return;
        }

        inputs.Close(port => port.System == audioSystem);
        outputs.Close(port => port.System == audioSystem);
        systems.RemoveAll(other => other == audioSystem);
        systems.InsertRange(0, system is null ? [] : [system]);
        audioSystem = system;
        Rescan();
    }

    /// <exception cref="IOException">There is no such input, or it will not open.</exception>
    public void ListenTo(string nameOrPath)
    {
        if (nameOrPath == RawSystem.StandardInput || RawSystem.IsPath(nameOrPath))
        {
            raw.AddInput(nameOrPath);
        }

        SystemPort[] found = SystemPort.Find(All(system => system.ListInputs()), nameOrPath, "input");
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

        SystemPort[] found = nameOrPath is not null && mustOpen
            ? SystemPort.Find(All(system => system.ListOutputs()), nameOrPath, "output")
            : [];
        wantedOutput = nameOrPath;
        Rescan(found);
    }

    public void Scan()
    {
        bool hasChanged = opener.HasFailures;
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

        opener.BeginRound(required);
        SystemPort[] allOutputs = All(system => system.ListOutputs());
        SystemPort[] chosen = wantedOutput is null ? [] : [.. SystemPort.Match(allOutputs, wantedOutput).Take(1)];
        outputs.Update(allOutputs, chosen, opener);

        List<(SystemPort Port, InputRoute Route)> allInputs = choices.Resolve(All(system => system.ListInputs()));
        inputs.Update(allInputs, outputs.IsLoopedBackBy, opener);
        var next = new MidiPortList(
            allInputs.ConvertAll(input => new MidiInputState(input.Port.Name, input.Port.System.Name, input.Port.Kind, input.Route)),
            [.. allOutputs.Where(port => port.Kind != MidiPortKind.Own).Select(port => port.Name)],
            chosen.Where(outputs.IsOpen).Select(port => port.Name).FirstOrDefault());
        if (!next.Inputs.SequenceEqual(list.Inputs) || !next.Outputs.SequenceEqual(list.Outputs) || next.Output != list.Output)
        {
            list = next;
        }
    }

    /// <summary>Switches off an input that <see cref="EchoDetector"/> has caught, if it is a port.</summary>
    public void BreakLoop(InputLine line)
    {
        line.EchoRun = 0;
        if (inputs.Has(line))
        {
            choices.SetRoute(line.Name, InputRoute.Off);
            Rescan();
            report(LiveStatus.Warning($"MIDI input '{line.Name}' repeats MIDI OUT, which is a feedback loop, so it is switched off."));
        }
    }

    public void Dispose()
    {
        IsEnabled = false;
        inputs.Close(_ => true);
        outputs.Close(_ => true);
        systems.ForEach(system => system.Dispose());
    }

    private SystemPort[] All(Func<IMidiSystem, IReadOnlyList<MidiPort>> portsOf) =>
        [.. systems.Append(raw).SelectMany(system => portsOf(system).Select(port => new SystemPort(system, port)))];
}
