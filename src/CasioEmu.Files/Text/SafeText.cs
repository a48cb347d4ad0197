using System.Globalization;
using System.Text;
using System.Text.Unicode;

namespace CasioEmu.Files.Text;

/// <summary>Keeps text from a file or a device as text: one line, with nothing in it that a terminal would obey.</summary>
internal static class SafeText
{
    /// <summary>Turns line breaks and tabs into spaces, and other control and direction characters into '?'.</summary>
    public static string Clean(string text)
    {
        var clean = new StringBuilder(text.Length);
        foreach (Rune rune in text.EnumerateRunes())
        {
            clean.Append(Rune.GetUnicodeCategory(rune) switch
            {
                UnicodeCategory.LineSeparator or UnicodeCategory.ParagraphSeparator => " ",
                UnicodeCategory.Control => Rune.IsWhiteSpace(rune) ? " " : "?",
                UnicodeCategory.Format when !IsJoiner(rune) => "?",
                _ => rune.ToString(),
            });
        }

        return clean.ToString();
    }

    /// <summary>MIDI files declare no encoding. Text that is valid UTF-8 is taken as that, and the rest as Latin-1.</summary>
    public static string Decode(ReadOnlySpan<byte> bytes)
    {
        Encoding encoding = Utf8.IsValid(bytes) ? Encoding.UTF8 : Encoding.Latin1;
        return Clean(encoding.GetString(bytes).Trim('\0', '\uFEFF')).Trim();
    }

    // Persian and the Indic scripts are misspelt without these.
    private static bool IsJoiner(Rune rune) => rune.Value is 0x200C or 0x200D;
}
