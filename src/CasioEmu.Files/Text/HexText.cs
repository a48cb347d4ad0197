using System.Text.RegularExpressions;

namespace CasioEmu.Files.Text;

/// <summary>
/// MIDI bytes as people write them: <c>F0 7E 7F</c>, <c>F07E7F</c>, <c>0xF0, 0x7E</c> or the manuals' <c>F0H 7EH</c>.
/// </summary>
internal static partial class HexText
{
    private const int LongestQuote = 20;

    public static string Format(ReadOnlySpan<byte> bytes) => BitConverter.ToString(bytes.ToArray()).Replace('-', ' ');

    /// <summary>Reads the bytes. A <c>#</c> or <c>//</c> starts a comment that runs to the end of the line.</summary>
    /// <exception cref="FormatException">A word is not hexadecimal bytes.</exception>
    public static byte[] Parse(string text)
    {
        var bytes = new List<byte>();
        foreach (ValueMatch match in WordOrComment().EnumerateMatches(text))
        {
            ReadOnlySpan<char> word = text.AsSpan(match.Index, match.Length);
            if (word[0] == '#' || word.StartsWith("//"))
            {
                continue;
            }

            if (!HexWord().IsMatch(word))
            {
                string quote = SafeText.Clean(word[..Math.Min(word.Length, LongestQuote)].ToString());
                int line = text.AsSpan(0, match.Index).Count('\n') + 1;
                string place = text.Contains('\n') ? $" on line {line}" : "";
                throw new FormatException($"'{quote}'{place} is not hex: each byte takes two digits, as in 90 3C 64.");
            }

            ReadOnlySpan<char> digits = word.StartsWith("0x", StringComparison.OrdinalIgnoreCase) ? word[2..] : word.TrimStart('$');
            bytes.AddRange(Convert.FromHexString(digits.TrimEnd("hH")));
        }

        return [.. bytes];
    }

    // Zero-width spaces, byte-order marks and Ctrl+Z come along when text is pasted, joined or saved by old editors.
    [GeneratedRegex(@"(#|//)[^\r\n]*|[^\s,;:#\-\u200B\uFEFF\u001A]+")]
    private static partial Regex WordOrComment();

    [GeneratedRegex(@"^(0[xX]|\$)?(?>[0-9a-fA-F]{2})+[hH]?$")]
    private static partial Regex HexWord();
}
