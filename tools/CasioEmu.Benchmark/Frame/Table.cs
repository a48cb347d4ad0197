using System.Text;

namespace CasioEmu.Benchmark.Frame;

/// <summary>A Markdown table under a sentence or two that say how it was measured.</summary>
internal sealed class Table(string method, params string[] headings)
{
    private readonly List<string[]> rows = [];

    /// <summary>A figure with its target, and whether it is met.</summary>
    public static string AtMost(double value, double target, string format = "0.00", string unit = "") =>
        Against(value, target, value <= target, "at most", format, unit);

    /// <inheritdoc cref="AtMost"/>
    public static string AtLeast(double value, double target, string format = "0.00", string unit = "") =>
        Against(value, target, value >= target, "at least", format, unit);

    public Table Add(params string[] cells)
    {
        rows.Add(cells);
        return this;
    }

    public override string ToString()
    {
        var text = new StringBuilder().AppendLine(method).AppendLine();
        foreach (string[] cells in rows.Prepend([.. headings.Select(_ => "---")]).Prepend(headings))
        {
            text.Append("| ").AppendJoin(" | ", cells).AppendLine(" |");
        }

        return text.ToString();
    }

    private static string Against(double value, double target, bool isMet, string bound, string format, string unit)
    {
        string Show(double number) => number.ToString(format, System.Globalization.CultureInfo.InvariantCulture) + unit;
        return $"{Show(value)} ({(isMet ? "target" : "**misses**")} {bound} {Show(target)})";
    }
}
