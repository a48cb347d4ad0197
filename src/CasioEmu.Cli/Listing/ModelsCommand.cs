using System.CommandLine;
using System.Text.Json.Nodes;
using CasioEmu.Cli.Shell;
using CasioEmu.Models;

namespace CasioEmu.Cli.Listing;

internal static class ModelsCommand
{
    public static Command Create(Host host)
    {
        Option<bool> json = Listings.JsonOption();
        var command = new Command("models", "List the models") { json };
        command.SetAction(line =>
        {
            if (line.GetValue(json))
            {
                host.Terminal.PrintJson(new JsonArray([.. ModelTable.All.Select(ToJson)]));
            }
            else
            {
                host.Terminal.PrintTable(
                    ["Model", "Notes", "Tones", "Halls", "DSP lines", "Casio SysEx", "Manual"], ModelTable.All.Select(ToRow));
            }
        });
        return command.WithExamples("casioemu models", "casioemu models --json");
    }

    private static int HallCount(Model model) => model.Halls.Count(hall => hall.Number > 0);

    private static string[] ToRow(Model model) =>
    [
        model.Name + (model.Name == ModelTable.DefaultName ? " (default)" : ""),
        $"{model.Polyphony}",
        $"{model.Tones.Panel.Count}",
        $"{HallCount(model)}",
        $"{model.DspLineCount}",
        model.HasCasioSysEx ? "yes" : "no",
        model.Manual + (model.IsAssumed ? " (assumed equal)" : ""),
    ];

    private static JsonObject ToJson(Model model) => new()
    {
        ["name"] = model.Name,
        ["default"] = model.Name == ModelTable.DefaultName,
        ["manual"] = model.Manual,
        ["assumed"] = model.IsAssumed,
        ["modelParameter"] = model.Number,
        ["polyphony"] = model.Polyphony,
        ["tones"] = model.Tones.Panel.Count,
        ["halls"] = HallCount(model),
        ["dspLines"] = model.DspLineCount,
        ["casioSysEx"] = model.HasCasioSysEx,
    };
}
