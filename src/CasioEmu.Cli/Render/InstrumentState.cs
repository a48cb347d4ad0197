using System.Text.Json.Nodes;

namespace CasioEmu.Cli.Render;

/// <summary>An instrument as <c>--state</c> saves it.</summary>
internal static class InstrumentState
{
    private static readonly (string Key, int Number)[] Controllers =
    [
        ("volume", 7), ("expression", 11), ("pan", 10), ("modulation", 1), ("reverbSend", 91), ("chorusSend", 93),
        ("damper", 64), ("sostenuto", 66), ("soft", 67),
    ];

    public static JsonObject ToJson(Instrument instrument) => new()
    {
        ["model"] = instrument.Model.Name,
        ["soundfont"] = instrument.Bank.Name,
        ["engine"] = $"{instrument.Bank.Engine}".ToLowerInvariant(),
        ["parameters"] = new JsonObject(
            instrument.Model.Parameters.Select(row => KeyValuePair.Create(row.Name, (JsonNode?)instrument.Get(row.Name)))),
        ["parts"] = new JsonArray([.. instrument.GetParts().Select(ToJson)]),
    };

    private static JsonObject ToJson(PartState part)
    {
        var json = new JsonObject
        {
            ["name"] = part.Name,
            ["tone"] = part.Tone,
            ["bank"] = part.Bank,
            ["program"] = part.Program,
            ["dspLines"] = part.DspLines,
            ["keysDown"] = new JsonArray([.. part.KeysDown.Select(key => (JsonNode)key)]),
            ["bendRange"] = part.BendRange,
        };
        foreach ((string key, int number) in Controllers)
        {
            json[key] = part.Controllers[number];
        }

        return json;
    }
}
