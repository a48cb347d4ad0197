namespace CasioEmu.Desktop.Playing;

internal static class KeyNames
{
    private static readonly string[] Sharps = ["C", "C♯", "D", "D♯", "E", "F", "F♯", "G", "G♯", "A", "A♯", "B"];
    private static readonly string[] Flats = ["C", "D♭", "D", "E♭", "E", "F", "G♭", "G", "A♭", "A", "B♭", "B"];

    /// <summary>Middle C is C4.</summary>
    public static string Of(int key, bool inFlats = false) =>
        FormattableString.Invariant($"{(inFlats ? Flats : Sharps)[key % 12]}{(key / 12) - 1}");
}
