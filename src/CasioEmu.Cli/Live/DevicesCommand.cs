using System.CommandLine;
using System.Text.Json.Nodes;
using CasioEmu.Cli.Shell;
using CasioEmu.Devices.Audio;
using CasioEmu.Devices.Ports;
using CasioEmu.Devices.Systems;

namespace CasioEmu.Cli.Live;

internal static class DevicesCommand
{
    public static Command Create(Host host)
    {
        Option<bool> json = Listings.JsonOption();
        var command = new Command("devices", "List the audio devices and MIDI ports") { json };
        command.SetAction(line =>
        {
            Terminal terminal = host.Terminal;
            IReadOnlyList<AudioDevice> audio = AudioDrivers.ListDevices(AudioDrivers.ForThisSystem(), terminal.Note);
            (List<ListedPort> inputs, List<ListedPort> outputs) = PortSurvey.Take(terminal.Note);
            if (line.GetValue(json))
            {
                terminal.PrintJson(new JsonObject
                {
                    ["audio"] = new JsonArray([.. audio.Select(ToJson)]),
                    ["midiInputs"] = new JsonArray([.. inputs.Select(ToJson)]),
                    ["midiOutputs"] = new JsonArray([.. outputs.Select(ToJson)]),
                });
            }
            else
            {
                IEnumerable<string[]> rows = audio.Select(ToRow)
                    .Concat(inputs.Select(port => ToRow("MIDI in", port)))
                    .Concat(outputs.Select(port => ToRow("MIDI out", port)));
                terminal.PrintTable(["Type", "System", "Name", "Notes"], rows);
            }
        });
        return command.WithExamples("casioemu devices", "casioemu devices --json");
    }

    private static string WordFor(MidiPortKind kind) => kind.ToString().ToLowerInvariant();

    private static string[] ToRow(AudioDevice device) =>
        ["Audio", device.System, device.Name, $"--audio {AudioArguments.WordFor(device.Backend)}{(device.IsDefault ? ", default" : "")}"];

    private static string[] ToRow(string type, ListedPort port) =>
        [type, port.System, port.Name, port.Place is null ? WordFor(port.Kind) : $"{WordFor(port.Kind)}, at {port.Place}"];

    private static JsonObject ToJson(AudioDevice device) => new()
    {
        ["backend"] = AudioArguments.WordFor(device.Backend),
        ["system"] = device.System,
        ["name"] = device.Name,
        ["default"] = device.IsDefault,
    };

    private static JsonObject ToJson(ListedPort port) =>
        new() { ["system"] = port.System, ["name"] = port.Name, ["kind"] = WordFor(port.Kind), ["place"] = port.Place };
}
