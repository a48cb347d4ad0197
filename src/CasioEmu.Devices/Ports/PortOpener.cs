using CasioEmu.Devices.Reporting;

namespace CasioEmu.Devices.Ports;

/// <summary>Opens ports and says how that went. A port that fails is tried in every round, but reported only in the first.</summary>
internal sealed class PortOpener(Action<LiveStatus> report)
{
    private HashSet<string> failures = [];
    private HashSet<string> earlierFailures = [];
    private SystemPort[] required = [];

    public bool HasFailures => failures.Count > 0;

    /// <param name="mustOpen">Ports whose failure is thrown instead.</param>
    public void BeginRound(SystemPort[] mustOpen) => (earlierFailures, failures, required) = (failures, [], mustOpen);

    /// <summary>Null if it failed.</summary>
    public IDisposable? TryOpen(SystemPort port, string direction, Func<IDisposable> open)
    {
        try
        {
            IDisposable opened = open();
            report(LiveStatus.Note($"MIDI {direction}: {port.Name}"));
            return opened;
        }
        catch (IOException error)
        {
            string text = $"Cannot open MIDI {direction} '{port.Name}'. {error.Message}";
            if (required.Contains(port))
            {
                throw new IOException(text, error);
            }

            if (failures.Add(text) && !earlierFailures.Contains(text))
            {
                report(LiveStatus.Warning(text));
            }

            return null;
        }
    }
}
