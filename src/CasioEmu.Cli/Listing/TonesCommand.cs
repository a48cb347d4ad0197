using System.CommandLine;
using System.Text.Json.Nodes;
using CasioEmu.Cli.Options;
using CasioEmu.Cli.Shell;

namespace CasioEmu.Cli.Listing;

internal static class TonesCommand
{
    public static Command Create(Host host)
    {
        Option<bool> json = Listings.JsonOption();
        var command = new Command("tones", "List a model's tones, with the bank and program that select each");
        var instrument = new InstrumentArguments(command, "--model");
        command.Add(json);
        command.SetAction(line =>
        {
            IReadOnlyList<PianoTone> tones = instrument.Read(line).Model.Tones;
            if (line.GetValue(json))
            {
                host.Terminal.PrintJson(new JsonArray([.. tones.Select(ToJson)]));
            }
            else
            {
                host.Terminal.PrintTable(["Number", "Name", "Bank MSB", "Program (from 0)", "DSP lines"], tones.Select(ToRow));
            }
        });
        return command.WithExamples("casioemu tones", "casioemu tones --model cdp-s110 --json");
    }

    private static string[] ToRow(PianoTone tone) =>
        [$"{tone.Number}", tone.Name, $"{tone.Bank}", $"{tone.Program}", $"{tone.DspLines}"];

    private static JsonObject ToJson(PianoTone tone) => new()
    {
        ["number"] = tone.Number,
        ["name"] = tone.Name,
        ["bank"] = tone.Bank,
        ["program"] = tone.Program,
        ["dspLines"] = tone.DspLines,
    };
}
