using CasioEmu.Files.Text;
using CasioEmu.Midi.Messages;

namespace CasioEmu.Explaining;

/// <summary>One message in words.</summary>
/// <param name="Seconds">When it came.</param>
/// <param name="Part">The part that it addresses, such as "B01", or <see cref="NoPart"/>.</param>
/// <param name="Hex">Its bytes. A very long message shows only its beginning.</param>
/// <param name="Meaning">What it says, and what came of it.</param>
/// <param name="IgnoredBecause">Why the model ignores it, or null if it does not.</param>
internal sealed record Explanation(double Seconds, string Part, string Hex, string Meaning, string? IgnoredBecause)
{
    public const string NoPart = "-";

    // Celviano 11.3.13: no message of the instrument's own is longer.
    private const int MostBytesShown = 48;
    private const int ShortHexLength = (3 * ShortMessage.MaxLength) - 1;

    public static string HexOf(ReadOnlySpan<byte> bytes) =>
        bytes.Length <= MostBytesShown
            ? HexText.Format(bytes)
            : $"{HexText.Format(bytes[..MostBytesShown])} ... {bytes.Length} bytes in all";

    /// <summary>One line. Long bytes go last, so that the meanings stay in a column.</summary>
    public override string ToString()
    {
        string verdict = IgnoredBecause is null ? "" : $" -- ignored: {IgnoredBecause}";
        (string column, string end) = Hex.Length <= ShortHexLength ? (Hex, "") : ($"{Hex[..5]} ..", $"  [{Hex}]");
        return FormattableString.Invariant($"{Seconds,9:F3}  {Part,-3}  {column,-ShortHexLength}  {Meaning}{verdict}{end}");
    }
}
