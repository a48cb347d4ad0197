using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace CasioEmu.Tests.Project;

public partial class DependencyTests
{
    /// <summary>The table on the architecture page: each project, with those that its row names.</summary>
    private static readonly Dictionary<string, string[]> Documented = File.ReadLines(Path.Combine(Needs.RepositoryRoot, "docs/architecture.md"))
        .Where(line => line.StartsWith("| `CasioEmu", StringComparison.Ordinal))
        .Select(line => line.Split('|'))
        .ToDictionary(cells => ProjectsIn(cells[1]).Single(), cells => ProjectsIn(cells[3]));

    private static readonly Dictionary<string, string[]> Referenced = Directory.GetDirectories(Path.Combine(Needs.RepositoryRoot, "src"))
        .SelectMany(folder => Directory.GetFiles(folder, "*.csproj"))
        .ToDictionary(
            path => Path.GetFileNameWithoutExtension(path),
            path => XDocument.Load(path).Descendants("ProjectReference")
                .Select(reference => Path.GetFileNameWithoutExtension(reference.Attribute("Include")!.Value))
                .ToArray());

    [Fact]
    public void The_architecture_page_lists_every_project() => Assert.Equal(Referenced.Keys.Order(), Documented.Keys.Order());

    [Fact]
    public void Every_project_uses_only_what_the_architecture_page_allows() =>
        Assert.All(Referenced, project => Assert.Empty(project.Value.Except(Allowed(project.Key))));

    [Fact]
    public void Only_the_library_has_public_types() => Assert.All(
        [typeof(Midi.MidiSong), typeof(Banks.BankLoader), typeof(CasioEmu.Sound.StereoBus)],
        inside => Assert.Empty(inside.Assembly.GetExportedTypes()));

    private static IEnumerable<string> Allowed(string project) => Documented[project].SelectMany(used => Allowed(used).Append(used));

    private static string[] ProjectsIn(string cell) => [.. ProjectName().Matches(cell).Select(match => match.Groups[1].Value)];

    [GeneratedRegex("`(CasioEmu[.A-Za-z]*)`")]
    private static partial Regex ProjectName();
}
