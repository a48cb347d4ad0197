using System.Text.RegularExpressions;

namespace CasioEmu.Tests.Docs;

/// <summary>A page under docs/.</summary>
internal sealed partial class Page(string name)
{
    public static string Folder { get; } = Path.Combine(Needs.RepositoryRoot, "docs");

    public string Text { get; } = File.ReadAllText(Path.Combine(Folder, name));

    /// <summary>What a cell has in code style.</summary>
    public static IEnumerable<string> CodeIn(string cell) => Code().Matches(cell).Select(match => match.Groups[1].Value);

    /// <summary>The rows of every table whose first column has this heading, each as its cells by their headings.</summary>
    public List<Dictionary<string, string>> Rows(string firstHeading) =>
    [
        .. from table in Text.Split("\n\n")
           where table.StartsWith($"| {firstHeading} |", StringComparison.Ordinal)
           let lines = table.Trim().Split('\n').Select(line => line.Trim('|').Split('|', StringSplitOptions.TrimEntries)).ToArray()
           from cells in lines.Skip(2)
           select lines[0].Zip(cells).ToDictionary(),
    ];

    [GeneratedRegex("`([^`]+)`")]
    private static partial Regex Code();
}
