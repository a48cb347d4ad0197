using System.Globalization;

namespace CasioEmu.Parameters;

/// <summary>A key of the keyboard, by name or number. Middle C is C4 and key 60.</summary>
internal sealed class KeyScale(int lowest, int highest) : ValueScale(lowest, highest)
{
    /// <summary>The twelve notes of an octave.</summary>
    public static ChoiceScale Notes { get; } = new(
        [
            new(0, "C"), new(1, "C#", "Db"), new(2, "D"), new(3, "Eb", "D#"), new(4, "E"), new(5, "F"),
            new(6, "F#", "Gb"), new(7, "G"), new(8, "Ab", "G#"), new(9, "A"), new(10, "Bb", "A#"), new(11, "B"),
        ],
        takesNumbers: true);

    public static string NameOf(int key) => string.Create(CultureInfo.InvariantCulture, $"{Notes.Label(key % 12)}{(key / 12) - 1}");

    public override string Label(int value) => NameOf(value);

    public override bool TryParse(string text, out int value)
    {
        if (text.Length > 1 && char.IsAsciiDigit(text[^1]) && char.IsLetter(text[0]) && Notes.TryParse(text[..^1], out int semitone))
        {
            value = ((text[^1] - '0' + 1) * 12) + semitone;
        }
        else if (!int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out value))
        {
            return false;
        }

        return value >= Lowest && value <= Highest;
    }
}
