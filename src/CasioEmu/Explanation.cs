using CasioEmu.Explaining;
using CasioEmu.Files.Text;
using CasioEmu.Midi.Messages;

namespace CasioEmu;

/// <summary>One message in words: a line of <c>casioemu explain</c>.</summary>
public sealed class Explanation
{
    // Celviano 11.3.13: no message of the instrument's own is longer.
    private const int MostBytesShown = 48;
    private const int ShortHexLength = (3 * ShortMessage.MaxLength) - 1;

    private readonly Finding finding;

    internal Explanation(double seconds, ReadOnlyMemory<byte> bytes, Finding finding) =>
        (Seconds, Bytes, this.finding) = (seconds, bytes, finding);

    /// <summary>When it came.</summary>
    public double Seconds { get; }

    /// <summary>The part that it addresses, such as "B01", or "-".</summary>
    public string Part => finding.Part;

    /// <summary>The message, with its status byte.</summary>
    public ReadOnlyMemory<byte> Bytes { get; }

    /// <summary>What it says, and what came of it. The wording may change between releases.</summary>
    public string Meaning => finding.Meaning;

    /// <summary>Why the model ignores it, or null if it does not.</summary>
    public string? IgnoredBecause => finding.IgnoredBecause;

    /// <summary>What CasioEmu does with it beyond what a Casio would, as for a GS or XG message. Otherwise null.</summary>
    public string? Followed => finding.Followed;

    /// <summary>A very long message shows only its beginning.</summary>
    internal string Hex => Bytes.Length <= MostBytesShown
        ? HexText.Format(Bytes.Span)
        : $"{HexText.Format(Bytes.Span[..MostBytesShown])} ... {Bytes.Length} bytes in all";

    /// <summary>One line. Long bytes go last, so that the meanings stay in a column.</summary>
    /// <returns>Seconds, part, bytes, meaning and verdict.</returns>
    public override string ToString()
    {
        string verdict = (IgnoredBecause, Followed) switch
        {
            (null, null) => "",
            (_, null) => $" -- ignored: {IgnoredBecause}",
            (null, _) => $" -- CasioEmu follows it: {Followed}",
            _ => $" -- ignored: {IgnoredBecause}; CasioEmu follows it: {Followed}",
        };
        string hex = Hex;
        (string column, string end) = hex.Length <= ShortHexLength ? (hex, "") : ($"{hex[..5]} ..", $"  [{hex}]");
        return FormattableString.Invariant($"{Seconds,9:F3}  {Part,-3}  {column,-ShortHexLength}  {Meaning}{verdict}{end}");
    }
}
