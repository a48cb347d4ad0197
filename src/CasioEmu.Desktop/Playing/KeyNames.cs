namespace CasioEmu.Desktop.Playing;

internal static class KeyNames
{
    private static readonly string[] Notes = ["C", "C♯", "D", "E♭", "E", "F", "F♯", "G", "A♭", "A", "B♭", "B"];

    /// <summary>Middle C is C4.</summary>
    public static string Of(int key) => FormattableString.Invariant($"{Notes[key % 12]}{(key / 12) - 1}");
}
