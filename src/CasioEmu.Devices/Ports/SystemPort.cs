using CasioEmu.Devices.Naming;

namespace CasioEmu.Devices.Ports;

/// <summary>A port, and the system that can open it.</summary>
internal readonly record struct SystemPort(IMidiSystem System, MidiPort Port)
{
    public string Name => Port.Name;

    public MidiPortKind Kind => Port.Kind;

    /// <summary>
    /// The ports that <paramref name="part"/> names, all from the first system that has any: under PipeWire one keyboard
    /// shows in both JACK and ALSA, and must not play twice.
    /// </summary>
    public static SystemPort[] Match(IEnumerable<SystemPort> ports, string part)
    {
        IGrouping<IMidiSystem, SystemPort>[] systems = [.. ports.Where(port => port.Kind != MidiPortKind.Own).GroupBy(port => port.System)];
        return systems.Select(system => Array.FindAll([.. system], port => port.Name == part))
            .Concat(systems.Select(system => DeviceNames.Match(system, port => port.Name, part)))
            .Concat(systems.Select(system => DeviceNames.Match(system, port => port.Port.Id, part)))
            .Concat(systems.Select(system => DeviceNames.Match(system, port => port.Port.Place ?? "", part)))
            .FirstOrDefault(found => found.Length > 0, []);
    }

    /// <summary>As <see cref="Match"/>.</summary>
    /// <exception cref="IOException">It names none. The message lists those there are.</exception>
    public static SystemPort[] Find(SystemPort[] ports, string part, string direction)
    {
        IEnumerable<string> names = ports.Where(port => port.Kind != MidiPortKind.Own).Select(port => port.Name);
        return Match(ports, part) is [_, ..] found
            ? found
            : throw new IOException($"No MIDI {direction} is named '{part}'. Those present: {DeviceNames.List(names)}.");
    }
}
