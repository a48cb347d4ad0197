using CasioEmu.Devices.RealTime;

namespace CasioEmu.Devices.Ports;

/// <summary>A port, and the system that can open it.</summary>
internal readonly record struct SystemPort(IMidiSystem System, MidiPort Port)
{
    public string Name => Port.Name;

    /// <summary>
    /// The ports that <paramref name="part"/> names, all from the first system that has any: under PipeWire one keyboard
    /// shows in both JACK and ALSA, and must not play twice.
    /// </summary>
    public static SystemPort[] Match(IEnumerable<SystemPort> ports, string part)
    {
        IGrouping<IMidiSystem, SystemPort>[] systems = [.. ports.Where(port => port.Port.Kind != MidiPortKind.Own).GroupBy(port => port.System)];
        return systems.Select(system => Array.FindAll([.. system], port => port.Name == part))
            .Concat(systems.Select(system => DeviceNames.Match(system, port => port.Name, part)))
            .Concat(systems.Select(system => DeviceNames.Match(system, port => port.Port.Id, part)))
            .FirstOrDefault(found => found.Length > 0, []);
    }
}

/// <summary>Which inputs the user wants, and where each goes. The choices hold for ports that are unplugged too.</summary>
internal sealed class InputChoices(InputRoute hardwareRoute)
{
    private readonly Dictionary<string, InputRoute> routesByName = [];
    private readonly List<string> namedParts = [];

    public int NamedCount => namedParts.Count;

    public void SetRoute(string name, InputRoute route) => routesByName[name] = route;

    /// <summary>Sends the ports with this in their name to MIDI IN.</summary>
    public void AddNamed(string part) => namedParts.Add(part);

    public List<(SystemPort Port, InputRoute Route)> Resolve(IReadOnlyList<SystemPort> ports)
    {
        HashSet<SystemPort> named = [.. namedParts.SelectMany(part => SystemPort.Match(ports, part))];
        IMidiSystem? hardwareSystem = ports.FirstOrDefault(port => port.Port.Kind == MidiPortKind.Hardware).System;
        return [.. ports.Select(port => (port, port.Port.Kind switch
        {
            _ when routesByName.TryGetValue(port.Name, out InputRoute chosen) => chosen,
            _ when named.Contains(port) => InputRoute.MidiIn,
            MidiPortKind.Own => InputRoute.MidiIn,
            MidiPortKind.Hardware when port.System == hardwareSystem => hardwareRoute,
            _ => InputRoute.Off,
        }))];
    }
}
