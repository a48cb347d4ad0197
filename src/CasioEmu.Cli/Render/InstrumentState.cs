using System.Text.Json.Nodes;
using CasioEmu.Midi.Messages;
using CasioEmu.Naming;
using CasioEmu.Parts;

namespace CasioEmu.Cli.Render;

/// <summary>An instrument as <c>--state</c> saves it.</summary>
internal static class InstrumentState
{
    private static readonly (string Key, Controller Controller)[] Controllers =
    [
        ("volume", Controller.Volume), ("expression", Controller.Expression), ("pan", Controller.Pan),
        ("modulation", Controller.Modulation), ("reverbSend", Controller.ReverbSend), ("chorusSend", Controller.ChorusSend),
        ("damper", Controller.Damper), ("sostenuto", Controller.Sostenuto), ("soft", Controller.Soft),
    ];

    public static JsonObject ToJson(Instrument instrument) => new()
    {
        ["model"] = instrument.Model.Name,
        ["soundfont"] = instrument.Bank.Name,
        ["engine"] = Names.Kebab($"{instrument.Bank.Engine}"),
        ["parameters"] = new JsonObject(
            instrument.Model.Parameters.Select(row => KeyValuePair.Create(row.Name, (JsonNode?)instrument.Get(row.Name)))),
        ["parts"] = new JsonArray([.. instrument.GetParts().Zip(instrument.Generator.Parts.ToArray(), ToJson)]),
    };

    private static JsonObject ToJson(PartState state, Part part)
    {
        var json = new JsonObject
        {
            ["name"] = state.Name,
            ["tone"] = state.Tone,
            ["bank"] = state.Bank,
            ["program"] = state.Program,
            ["dspLines"] = state.DspLines,
            ["keysDown"] = new JsonArray(
                [.. Enumerable.Range(0, MidiValue.KeyCount).Where(part.Dampers.KeysDown.Has).Select(key => (JsonNode)key)]),
            ["bendRange"] = part.Controls.Rpn.BendSemitones,
        };
        foreach ((string key, Controller controller) in Controllers)
        {
            json[key] = part.Controls[controller];
        }

        return json;
    }
}
