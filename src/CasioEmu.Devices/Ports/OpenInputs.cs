using CasioEmu.Devices.RealTime;
using CasioEmu.Devices.Reporting;

namespace CasioEmu.Devices.Ports;

/// <summary>The input ports that are open, and the line of each that ever was.</summary>
internal sealed class OpenInputs(Dispatcher dispatcher, InputChoices choices, Action<LiveStatus> report)
{
    private readonly Dictionary<SystemPort, IDisposable> open = [];
    private readonly Dictionary<(string System, string Name), InputLine> lines = [];

    /// <summary>How many have been played to their end. It makes no garbage.</summary>
    public int EndedCount
    {
        get
        {
            int count = 0;
            foreach (IDisposable input in open.Values)
            {
                count += input is RawInput { HasEnded: true } ? 1 : 0;
            }

            return count;
        }
    }

    public bool Has(InputLine line) => lines.ContainsValue(line);

    public void Update(List<(SystemPort Port, InputRoute Route)> present, Func<SystemPort, bool> wouldLoop, PortOpener opener)
    {
        foreach (SystemPort gone in open.Keys.Except(present.Select(input => input.Port)))
        {
            report(LiveStatus.Warning($"MIDI input '{gone.Name}' has gone; its notes are released."));
        }

        List<(SystemPort Port, InputRoute Route)> wanted = present.FindAll(input => input.Route != InputRoute.Off);
        Close(port => wouldLoop(port) || !wanted.Exists(input => input.Port == port));
        foreach ((SystemPort port, InputRoute route) in wanted)
        {
            InputLine line = LineOf(port);
            (line.Route, line.Touch) = (route, choices.TouchOf(port.Name));
            IDisposable Open() => wouldLoop(port)
                ? throw new IOException("It is also the output, which would be a feedback loop; use a second loopback port.")
                : port.System.OpenInput(port.Port, line);
            if (!open.ContainsKey(port) && opener.TryOpen(port, "in", Open) is { } connection)
            {
                open.Add(port, connection);
            }
        }
    }

    public void Close(Func<SystemPort, bool> isUnwanted)
    {
        foreach ((SystemPort port, IDisposable connection) in open.Where(input => isUnwanted(input.Key)).ToList())
        {
            open.Remove(port);
            connection.Dispose();
            LineOf(port).Unplug();
        }
    }

    private InputLine LineOf(SystemPort port)
    {
        (string, string) key = (port.System.Name, port.Name);
        return lines.GetValueOrDefault(key) ?? (lines[key] = dispatcher.AddInput(port.Name, InputRoute.Off));
    }
}
