using System.Globalization;

namespace CasioEmu.Desktop.ViewModels;

internal static class Durations
{
    /// <summary>Minutes and seconds: "3:07".</summary>
    public static string Format(double seconds) =>
        string.Create(CultureInfo.InvariantCulture, $"{(int)seconds / 60}:{(int)seconds % 60:00}");
}
