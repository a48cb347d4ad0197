using Avalonia.Input;
using static Avalonia.Input.PhysicalKey;

namespace CasioEmu.Desktop.Playing;

/// <summary>
/// Two rows of piano keys on the computer keyboard, an octave apart. Keys are known by where they are; what is printed on
/// them is a string of labels, one for each place.
/// </summary>
internal static class KeyLayout
{
    public const int LowestOctave = 0;
    public const int HighestOctave = 6;
    public const string Qwerty = "ZSXDCVGBHNJM,L.;/Q2W3ER5T6Y7UI9O0P[=]";

    private const string Qwertz = "YSXDCVGBHNJM,L.Ö-Q2W3ER5T6Z7UI9O0PÜ´+";
    private const string Azerty = "WSXDCVGBHNJ,;L:M!A2Z3ER5T6Y7UI9O0P^=$";
    private const int LowerRowLength = 17;
    private const int Octave = 12;

    private static readonly PhysicalKey[] Places =
    [
        Z, S, X, D, C, V, G, B, H, N, J, M, Comma, L, Period, Semicolon, Slash,
        Q, Digit2, W, Digit3, E, R, Digit5, T, Digit6, Y, Digit7, U, I, Digit9, O, Digit0, P, BracketLeft, Equal, BracketRight,
    ];

    /// <summary>The piano key that a computer key plays, or null for one that plays none.</summary>
    public static int? PianoKeyOf(PhysicalKey key, int octave) => Array.IndexOf(Places, key) is >= 0 and int place
        ? LowestKeyOf(octave) + (place < LowerRowLength ? place : place - LowerRowLength + Octave)
        : null;

    /// <summary>Where the rows overlap, the upper one gives the label.</summary>
    public static char? LabelOf(int pianoKey, int octave, string labels)
    {
        int semitones = pianoKey - LowestKeyOf(octave);
        int place = semitones < Octave ? semitones : semitones - Octave + LowerRowLength;
        return place >= 0 && place < labels.Length ? labels[place] : null;
    }

    /// <summary>No system tells what is printed on a key until it is pressed. One such press can give away a whole layout.</summary>
    public static string Learn(string labels, PhysicalKey key, string? symbol)
    {
        int place = Array.IndexOf(Places, key);
        if (place < 0 || symbol is not [char typed] || char.IsControl(typed) || char.IsDigit(labels[place]))
        {
            return labels;
        }

        char label = char.ToUpperInvariant(typed);
        return labels[place] == label ? labels
            : Array.Find([Qwerty, Qwertz, Azerty], layout => layout[place] == label) ?? $"{labels[..place]}{label}{labels[(place + 1)..]}";
    }

    /// <exception cref="ArgumentException">There is not one for each place.</exception>
    public static string CheckLabels(string labels) =>
        labels.Trim().Length == Places.Length ? labels.Trim() : throw new ArgumentException($"It takes {Places.Length} characters.");

    private static int LowestKeyOf(int octave) => (octave + 1) * Octave;
}
