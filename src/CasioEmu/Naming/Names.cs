namespace CasioEmu.Naming;

/// <summary>How the names that people type are matched and shown.</summary>
internal static class Names
{
    /// <summary>
    /// Case, spaces and punctuation do not count, so <c>ny-club</c> is "N.Y.Club". A sharp sign does. Safe on the audio thread.
    /// </summary>
    public static bool Match(ReadOnlySpan<char> typed, ReadOnlySpan<char> name)
    {
        (char a, char b) = (Take(ref typed), Take(ref name));
        while (a == b && a != default)
        {
            (a, b) = (Take(ref typed), Take(ref name));
        }

        return a == b;
    }

    /// <summary>The letters that count, in lower case.</summary>
    public static string Significant(string text) => string.Concat(text.Where(Counts)).ToLowerInvariant();

    /// <summary>"Lid removed" becomes <c>lid-removed</c>, and "60's Piano" <c>60s-piano</c>.</summary>
    public static string Kebab(string title) => string.Join(
        '-', title.Replace("'", "", StringComparison.Ordinal).ToLowerInvariant().Split([' ', '.'], StringSplitOptions.RemoveEmptyEntries));

    private static bool Counts(char letter) => char.IsLetterOrDigit(letter) || letter == '#';

    private static char Take(ref ReadOnlySpan<char> text)
    {
        while (!text.IsEmpty)
        {
            char letter = text[0];
            text = text[1..];
            if (Counts(letter))
            {
                return char.ToLowerInvariant(letter);
            }
        }

        return default;
    }
}
