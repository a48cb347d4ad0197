using System.CommandLine;
using System.Text.Json.Nodes;
using CasioEmu.Cli.Options;
using CasioEmu.Cli.Shell;
using CasioEmu.Naming;
using CasioEmu.Parameters;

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
            ParameterList parameters = instrument.Read(line).Model.Parameters;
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

    private static string[] ToRow(Parameter parameter) =>
    [
        parameter.Name,
        $"{parameter.Category}",
        parameter.Category == Category.Panel ? "-" : $"{parameter.WireId:X4}H",
        parameter.Scale.Format(parameter.Default),
        parameter.IsReadOnly ? "read only" : parameter.Scale.Describe(),
    ];

    private static JsonObject ToJson(Parameter parameter)
    {
        bool hasSysEx = parameter.Category != Category.Panel;
        return new JsonObject
        {
            ["name"] = parameter.Name,
            ["title"] = parameter.Title,
            ["category"] = Names.Kebab($"{parameter.Category}"),
            ["id"] = hasSysEx ? parameter.WireId : null,
            ["bits"] = hasSysEx ? parameter.Bits : null,
            ["readOnly"] = parameter.IsReadOnly,
            ["default"] = parameter.Scale.Format(parameter.Default),
            ["values"] = parameter.Scale.Describe(),
            ["choices"] = parameter.Scale is ChoiceScale scale
                ? new JsonArray([.. scale.Choices.Select(choice => (JsonNode)scale.Format(choice.Value))])
                : null,
            ["stored"] = new JsonObject { ["min"] = parameter.Min, ["default"] = parameter.Default, ["max"] = parameter.Max },
        };
    }
}
