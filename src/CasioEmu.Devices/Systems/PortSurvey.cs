using CasioEmu.Devices.Jack;
using CasioEmu.Devices.Naming;
using CasioEmu.Devices.Ports;

namespace CasioEmu.Devices.Systems;

internal readonly record struct ListedPort(string System, string Name, MidiPortKind Kind, string? Place);

/// <summary>Lists the MIDI ports without opening any, for a program that has no session.</summary>
internal static class PortSurvey
{
    public static (List<ListedPort> Inputs, List<ListedPort> Outputs) Take(Action<string> reportAbsent)
    {
        (List<ListedPort> inputs, List<ListedPort> outputs) = ([], []);
        void Add(List<ListedPort> to, string system, IEnumerable<MidiPort> ports) =>
            to.AddRange(ports.Where(port => !DeviceNames.IsOwn(port.Id)).Select(port => new ListedPort(system, port.Name, port.Kind, port.Place)));

        try
        {
            using var client = JackClient.ForListing();
            Add(inputs, JackClient.System, JackMidi.List(client, JackPortFlags.Output));
            Add(outputs, JackClient.System, JackMidi.List(client, JackPortFlags.Input));
        }
        catch (IOException)
        {
            // The list of audio devices says so.
        }

        try
        {
            using IMidiSystem? native = MidiSystems.OpenNative(PortRole.Visitor);
            if (native is not null)
            {
                Add(inputs, native.Name, native.ListInputs());
                Add(outputs, native.Name, native.ListOutputs());
            }
        }
        catch (IOException absent)
        {
            reportAbsent(absent.Message);
        }

        return (inputs, outputs);
    }
}
