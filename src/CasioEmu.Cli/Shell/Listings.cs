using System.CommandLine;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace CasioEmu.Cli.Shell;

/// <summary>The two forms of a listing: aligned columns, which also suit grep, and JSON.</summary>
internal static class Listings
{
    private static readonly JsonSerializerOptions JsonStyle = new()
    {
        WriteIndented = true,
        NewLine = "\n",

        // The default is made for HTML, and would escape the plus sign of "+2".
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public static Option<bool> JsonOption() => Usage.Flag("--json", "Print JSON");

    public static string ToIndentedText(this JsonNode json) => json.ToJsonString(JsonStyle);

    public static void PrintJson(this Terminal terminal, JsonNode json) =>
        Array.ForEach(json.ToIndentedText().Split('\n'), terminal.Print);

    public static void PrintTable(this Terminal terminal, string[] headings, IEnumerable<string[]> rows)
    {
        string[][] table = [headings, .. rows];
        int[] widths = [.. headings.Select((_, column) => table.Max(row => row[column].Length))];
        foreach (string[] row in table)
        {
            terminal.Print(string.Join("  ", row.Select((cell, column) => cell.PadRight(widths[column]))).TrimEnd());
        }
    }
}
