using System.Globalization;

namespace CasioEmu.Plugin.Controls;

/// <summary>A parameter that the host shows. Its value is a step: the index of one of its texts.</summary>
/// <param name="Id">Its VST3 ID, and its place in every array of steps.</param>
/// <param name="Symbol">Its LV2 symbol, and its key in a saved state.</param>
/// <param name="Title">What the host calls it.</param>
/// <param name="Texts">Each step as the host shows it.</param>
/// <param name="DefaultStep">Where a new instance stands.</param>
internal sealed record HostControl(int Id, string Symbol, string Title, string[] Texts, int DefaultStep)
{
    /// <summary>The name of the instrument's setting, if that is what it sets.</summary>
    public string? Setting { get; init; }

    public string Unit { get; init; } = "";

    /// <summary>A list of names, which hosts number from 0. Otherwise its texts are evenly spaced numbers.</summary>
    public bool IsList { get; init; } = true;

    /// <summary>The plain value of step 0.</summary>
    public double Lowest { get; init; }

    /// <summary>The plain distance between two steps.</summary>
    public double Spacing { get; init; } = 1;

    public int LastStep => Texts.Length - 1;

    public bool IsInteger => Spacing == 1;

    public double PlainOf(int step) => Lowest + (step * Spacing);

    public double NormalizedOf(int step) => (double)step / LastStep;

    public int StepOfPlain(double plain) => Nearest((plain - Lowest) / Spacing);

    public int StepOfNormalized(double normalized) => Nearest(normalized * LastStep);

    /// <summary>Reads what a user typed: one of the texts, or for a number any that is in range. Null if it is neither.</summary>
    public int? StepOfText(string text)
    {
        string bare = text.Trim();
        bare = bare.EndsWith(Unit, StringComparison.OrdinalIgnoreCase) ? bare[..^Unit.Length] : bare;
        if (IsList)
        {
            int step = Array.FindIndex(Texts, known => known.Equals(bare, StringComparison.OrdinalIgnoreCase));
            return step >= 0 ? step : null;
        }

        return double.TryParse(bare.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out double plain)
            && Math.Abs(PlainOf(StepOfPlain(plain)) - plain) <= Spacing / 2
            ? StepOfPlain(plain)
            : null;
    }

    private int Nearest(double step) => double.IsNaN(step) ? DefaultStep : (int)Math.Round(Math.Clamp(step, 0, LastStep));
}
