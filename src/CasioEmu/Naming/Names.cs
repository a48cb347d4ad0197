namespace CasioEmu.Naming;

/// <summary>How the names that people type are matched and shown.</summary>
internal static class Names
{
    /// <summary>Case, spaces and punctuation do not count, so <c>ny-club</c> is "N.Y.Club". A sharp sign does.</summary>
    public static bool Match(string typed, string name) => Significant(typed).SequenceEqual(Significant(name));

    /// <summary>"Lid removed" becomes <c>lid-removed</c>, and "60's Piano" <c>60s-piano</c>.</summary>
    public static string Kebab(string title) => string.Join(
        '-', title.Replace("'", "", StringComparison.Ordinal).ToLowerInvariant().Split([' ', '.'], StringSplitOptions.RemoveEmptyEntries));

    private static IEnumerable<char> Significant(string text) =>
        text.Where(letter => char.IsLetterOrDigit(letter) || letter == '#').Select(char.ToLowerInvariant);
}
