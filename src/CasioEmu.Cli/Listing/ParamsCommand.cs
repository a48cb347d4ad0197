using System.CommandLine;
using System.Text.Json.Nodes;
using CasioEmu.Cli.Options;
using CasioEmu.Cli.Shell;

namespace CasioEmu.Cli.Listing;

internal static class ParamsCommand
{
    public static Command Create(Host host)
    {
        Option<bool> json = Listings.JsonOption();
        var command = new Command("params", "List a model's parameters, as --set and sysex name them");
        var instrument = new InstrumentArguments(command, "--model");
        command.Add(json);
        command.SetAction(line =>
        {
            IReadOnlyList<PianoParameter> parameters = instrument.Read(line).Model.Parameters;
            if (line.GetValue(json))
            {
                host.Terminal.PrintJson(new JsonArray([.. parameters.Select(ToJson)]));
            }
            else
            {
                host.Terminal.PrintTable(["Name", "Category", "ID", "Default", "Values"], parameters.Select(ToRow));
            }
        });
        return command.WithExamples("casioemu params", "casioemu params --model ap-710 --json");
    }

    private static string[] ToRow(PianoParameter parameter) =>
    [
        parameter.Name,
        parameter.Category,
        parameter.Id is int id ? $"{id:X4}H" : "-",
        parameter.Format(parameter.Default),
        parameter.IsReadOnly ? "read only" : parameter.Range,
    ];

    private static JsonObject ToJson(PianoParameter parameter) => new()
    {
        ["name"] = parameter.Name,
        ["title"] = parameter.Title,
        ["category"] = parameter.Category.ToLowerInvariant(),
        ["id"] = parameter.Id,
        ["bits"] = parameter.Bits,
        ["readOnly"] = parameter.IsReadOnly,
        ["default"] = parameter.Format(parameter.Default),
        ["values"] = parameter.Range,
        ["choices"] = parameter.IsList ? new JsonArray([.. parameter.Values.Select(value => (JsonNode)parameter.Format(value))]) : null,
        ["stored"] = new JsonObject { ["min"] = parameter.Min, ["default"] = parameter.Default, ["max"] = parameter.Max },
    };
}
