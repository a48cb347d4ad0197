using System.Text.RegularExpressions;

namespace CasioEmu.Tests.Docs;

public sealed partial class AssumptionsTests
{
    [Fact]
    public void Every_rule_has_a_ground_and_names_files_that_exist()
    {
        List<Dictionary<string, string>> rules = new Page("assumptions.md").Rows("Rule");
        Assert.Equal(["Assumed", "Derived", "Sibling"], rules.Select(rule => rule["Ground"]).Distinct().Order());
        Assert.All(rules, rule =>
        {
            string[] files = [.. LinkTarget().Matches(rule["File"]).Select(link => Path.Combine(Page.Folder, link.Groups[1].Value))];
            Assert.NotEmpty(files);
            Assert.All(files, file => Assert.True(File.Exists(file), $"There is no {file}."));
        });
    }

    [GeneratedRegex(@"\]\(([^)]+)\)")]
    private static partial Regex LinkTarget();
}
