using System.Globalization;

namespace CasioEmu.Parameters;

/// <summary>Shown as <c>(value - zero) * step + origin</c>.</summary>
internal sealed class NumberScale(int lowest, int highest, int zero = 0, double step = 1, double origin = 0, string unit = "")
    : ValueScale(lowest, highest)
{
    public static NumberScale Byte { get; } = new(0, 127);

    public string Unit => unit;

    /// <summary>A setting that is 0 at 40H and goes this far to either side.</summary>
    public static NumberScale Centred(int reach, string unit = "") => new(0x40 - reach, 0x40 + reach, zero: 0x40, unit: unit);

    public override string Label(int value)
    {
        // Master Coarse Tune stores more than sounds. What sounds is shown, and so parses back.
        double shown = Shown(Math.Clamp(value, Lowest, Highest));
        string sign = Shown(Lowest) < 0 && shown > 0 ? "+" : "";
        return sign + shown.ToString(step == 1 ? "0" : "0.0", CultureInfo.InvariantCulture);
    }

    public override bool TryParse(string text, out int value)
    {
        const NumberStyles Style = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowTrailingWhite;
        value = 0;
        string digits = text.EndsWith(unit, StringComparison.OrdinalIgnoreCase) ? text[..^unit.Length] : text;
        if (!double.TryParse(digits, Style, CultureInfo.InvariantCulture, out double shown) || !double.IsFinite(shown))
        {
            return false;
        }

        value = (int)Math.Round(((shown - origin) / step) + zero);
        return value >= Lowest && value <= Highest && (step != 1 || double.IsInteger(shown));
    }

    public override string Describe() => $"{base.Describe()} {unit}".TrimEnd();

    private double Shown(int value) => ((value - zero) * step) + origin;
}
