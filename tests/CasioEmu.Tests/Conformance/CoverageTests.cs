using System.Reflection;

namespace CasioEmu.Tests.Conformance;

public sealed class CoverageTests
{
    private static readonly SectionAttribute[] Checked =
    [
        .. typeof(CoverageTests).Assembly.GetTypes().SelectMany(type => type.GetMethods())
            .SelectMany(test => test.GetCustomAttributes<SectionAttribute>()),
    ];

    [Fact]
    public void Every_section_of_the_Celviano_manuals_on_receiving_has_a_test()
    {
        string[] sections =
        [
            "3", "4", .. Numbered("5", 1, 21), .. Numbered("5.22", 1, 4), .. Numbered("5", 23, 29), "6", "6.1", "7", "8", "9",
            "10", .. Numbered("10.1", 1, 9), .. Numbered("10.2", 1, 3), "11", "12",
        ];
        Assert.Equal(sections.Order(), Checked.Select(section => section.Celviano).OfType<string>().Distinct().Order());
    }

    [Fact]
    public void Every_section_of_the_CDP_manual_on_receiving_has_a_test()
    {
        string[] sections =
        [
            "6", "7", .. Numbered("8", 1, 18), .. Numbered("8.19", 1, 4), .. Numbered("8", 20, 26), "9", "10", "11", "12",
            .. Numbered("13.1", 1, 4), .. Numbered("13.2", 1, 3),
        ];
        Assert.Equal(sections.Order(), Checked.Select(section => section.Cdp).OfType<string>().Distinct().Order());
    }

    private static IEnumerable<string> Numbered(string parent, int first, int last) =>
        Enumerable.Range(first, last - first + 1).Select(number => $"{parent}.{number}");
}
