using System.Text.Json.Nodes;
using CasioEmu.Cli.Shell;

namespace CasioEmu.Cli.Dump;

/// <summary>A dump in the panel's words, and as JSON.</summary>
internal static class DumpReport
{
    public static void Print(PianoDump dump, int askedId, Terminal terminal)
    {
        terminal.Print($"Model: {dump.Model?.Title ?? "unknown"}, device ID {dump.Identity.DeviceId:X2}H");
        terminal.Print("");
        terminal.PrintTable(["Name", "Value"], dump.Readings.Select(reading => new[] { reading.Parameter.Name, Words(reading) }));
        terminal.Print("");
        Difference[] differences = [.. dump.Differences];
        terminal.Print(differences.Length == 0
            ? "Every answer is as CasioEmu assumes."
            : "The piano differs from what CasioEmu assumes. Please report these lines, with the piano's name:");
        foreach (Difference difference in differences)
        {
            terminal.Print($"{difference.Parameter?.Name ?? "Another message"}: {difference.Text}");
            PrintBytes("sent", difference.Sent(askedId));
            PrintBytes("received", difference.Received);
        }

        void PrintBytes(string way, string? hex)
        {
            if (hex is not null)
            {
                terminal.Print($"  {way,-8}  {hex}");
            }
        }
    }

    public static JsonObject ToJson(PianoDump dump, int askedId) => new()
    {
        ["model"] = dump.Model?.Name,
        ["modelNumber"] = dump.Identity.Value,
        ["deviceId"] = dump.Identity.DeviceId,
        ["parameters"] = new JsonArray([.. dump.Readings.Select(ToJson)]),
        ["differences"] = new JsonArray([.. dump.Differences.Select(difference => ToJson(difference, askedId))]),
    };

    private static string Words(Reading reading) =>
        reading.Value is int value ? $"{reading.Parameter.Label(value)} {reading.Parameter.Unit}" : "? (see below)";

    private static JsonObject ToJson(Reading reading) => new()
    {
        ["name"] = reading.Parameter.Name,
        ["value"] = reading.Value is int value ? reading.Parameter.Format(value) : null,
        ["stored"] = reading.Reply?.Value,
        ["received"] = reading.Reply?.Hex,
    };

    private static JsonObject ToJson(Difference difference, int askedId) => new()
    {
        ["kind"] = difference.Kind,
        ["name"] = difference.Parameter?.Name,
        ["text"] = difference.Text,
        ["sent"] = difference.Sent(askedId),
        ["received"] = difference.Received,
    };
}
