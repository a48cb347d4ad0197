using System.CommandLine;
using System.Text.Json.Nodes;
using CasioEmu.Cli.Shell;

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
                host.Terminal.PrintJson(new JsonArray([.. PianoModel.All.Select(ToJson)]));
            }
            else
            {
                host.Terminal.PrintTable(
                    ["Model", "Notes", "Tones", "Halls", "DSP lines", "Casio SysEx", "Manual"], PianoModel.All.Select(ToRow));
            }
        });
        return command.WithExamples("casioemu models", "casioemu models --json");
    }

    private static int HallCount(PianoModel model) => model.GetParameter("hall").Values.Count(number => number > 0);

    private static string[] ToRow(PianoModel model) =>
    [
        model.Name + (model == PianoModel.All[0] ? " (default)" : ""),
        $"{model.Polyphony}",
        $"{model.Tones.Count}",
        $"{HallCount(model)}",
        $"{model.DspLines}",
        model.HasCasioSysEx ? "yes" : "no",
        model.Manual + (model.IsAssumed ? " (assumed equal)" : ""),
    ];

    private static JsonObject ToJson(PianoModel model) => new()
    {
        ["name"] = model.Name,
        ["default"] = model == PianoModel.All[0],
        ["manual"] = model.Manual,
        ["assumed"] = model.IsAssumed,
        ["modelParameter"] = model.Number,
        ["polyphony"] = model.Polyphony,
        ["tones"] = model.Tones.Count,
        ["halls"] = HallCount(model),
        ["dspLines"] = model.DspLines,
        ["casioSysEx"] = model.HasCasioSysEx,
    };
}
