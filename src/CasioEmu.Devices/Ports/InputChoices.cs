using CasioEmu.Devices.RealTime;

namespace CasioEmu.Devices.Ports;

/// <summary>Which inputs the user wants, and where each goes. The choices hold for ports that are unplugged too.</summary>
internal sealed class InputChoices(InputRoute hardwareRoute)
{
    private readonly Dictionary<string, InputRoute> routesByName = [];
    private readonly Dictionary<string, KeyboardTouch> touchesByName = [];
    private readonly List<string> namedParts = [];

    public int NamedCount => namedParts.Count;

    public void SetRoute(string name, InputRoute route) => routesByName[name] = route;

    public void SetTouch(string name, KeyboardTouch touch) => touchesByName[name] = touch;

    public KeyboardTouch? TouchOf(string name) => touchesByName.GetValueOrDefault(name);

    /// <summary>Sends the ports with this in their name to MIDI IN.</summary>
    public void AddNamed(string part) => namedParts.Add(part);

    public List<(SystemPort Port, InputRoute Route)> Resolve(IReadOnlyList<SystemPort> ports)
    {
        HashSet<SystemPort> named = [.. namedParts.SelectMany(part => SystemPort.Match(ports, part))];

        // A keyboard may show in two systems, and must play through one: that in which the user has routed it, or the first.
        IMidiSystem? hardwareSystem = ports.Where(port => port.Kind == MidiPortKind.Hardware)
            .OrderByDescending(port => routesByName.ContainsKey(port.Name))
            .FirstOrDefault().System;
        return [.. ports.Select(port => (port, port.Kind switch
        {
            _ when routesByName.TryGetValue(port.Name, out InputRoute chosen) => chosen,
            _ when named.Contains(port) => InputRoute.MidiIn,
            MidiPortKind.Own => InputRoute.MidiIn,
            MidiPortKind.Hardware when port.System == hardwareSystem => hardwareRoute,
            _ => InputRoute.Off,
        }))];
    }
}
