using CasioEmu.FrontPanel;
using CasioEmu.Midi.Messages;

namespace CasioEmu.Desktop.Playing;

/// <summary>What is held, as a lead sheet would name it.</summary>
/// <param name="Name">"F♯4", "Am7/G" or "Major 3rd". Empty for notes that make no chord.</param>
/// <param name="Notes">Each note once, from the bass up, spelt as the chord needs: "G  A  C  E".</param>
internal readonly record struct ChordName(string Name, string Notes);

internal static class ChordNames
{
    private const int Octave = 12;
    private const string Letters = "CDEFGAB";

    private static readonly int[] Naturals = [0, 2, 4, 5, 7, 9, 11];

    // A black key is spelt as the key with the fewer accidentals has it.
    private static readonly string[] MajorRoots = "C D♭ D E♭ E F F♯ G A♭ A B♭ B".Split(' ');
    private static readonly string[] MinorRoots = "C C♯ D E♭ E F F♯ G G♯ A B♭ B".Split(' ');
    private static readonly string[] LeadingRoots = "C C♯ D D♯ E F F♯ G G♯ A A♯ B".Split(' ');

    private static readonly Shape[] Intervals =
    [
        new("Minor 2nd", "1 b2"), new("Major 2nd", "1 2"), new("Minor 3rd", "1 b3"), new("Major 3rd", "1 3"),
        new("Fourth", "1 4"), new("Tritone", "1 #4"), new("Fifth", "1 5"), new("Minor 6th", "1 b6"),
        new("Major 6th", "1 6"), new("Minor 7th", "1 b7"), new("Major 7th", "1 7"),
    ];

    /// <summary>The commoner first. A degree with a question mark may be left out.</summary>
    private static readonly Shape[] Chords =
    [
        new("", "1 3 5"), new("m", "1 b3 5"), new("dim", "1 b3 b5"), new("aug", "1 3 #5"),
        new("7", "1 3 5? b7"), new("m7", "1 b3 5? b7"), new("maj7", "1 3 5? 7"),
        new("m7♭5", "1 b3 b5 b7"), new("dim7", "1 b3 b5 bb7"), new("sus4", "1 4 5"), new("sus2", "1 2 5"),
        new("6", "1 3 5 6"), new("m6", "1 b3 5 6"), new("add9", "1 2 3 5?"), new("m(add9)", "1 2 b3 5?"),
        new("7sus4", "1 4 5? b7"), new("m(maj7)", "1 b3 5? 7"),
        new("9", "1 2 3 5? b7"), new("m9", "1 2 b3 5? b7"), new("maj9", "1 2 3 5? 7"),
        new("6/9", "1 2 3 5? 6"), new("m6/9", "1 2 b3 5 6"), new("9sus4", "1 2 4 5? b7"),
        new("7♭9", "1 b2 3 5? b7"), new("7♯9", "1 #2 3 5? b7"), new("7♯5", "1 3 #5 b7"), new("7♭5", "1 3 b5 b7"),
        new("maj7♯5", "1 3 #5 7"), new("add11", "1 3 4 5"),
        new("13", "1 2? 3 5? 6 b7"), new("m11", "1 2? b3 4 5? b7"), new("11", "1 2 3 4 5? b7"),
        new("maj13", "1 2? 3 5? 6 7"), new("m13", "1 2? b3 4? 5? 6 b7"), new("maj7♯11", "1 2? 3 #4 5? 7"),
        new("7♯11", "1 2? 3 #4 5? b7"), new("7♭13", "1 3 5 b6 b7"), new("13♭9", "1 b2 3 5? 6 b7"),
    ];

    public static ChordName Of(KeySet held)
    {
        int[] keys = [.. Enumerable.Range(0, MidiValue.KeyCount).Where(held.Has)];
        int[] notes = [.. keys.Select(key => key % Octave).Distinct()];
        if (notes.Length < 2)
        {
            return keys switch
            {
                [] => new("", ""),
                [int key] => new(KeyNames.Of(key), ""),
                _ => new(Plain(keys[0]), keys.Length == 2 ? "Octave" : "Octaves"),
            };
        }

        // A chord that stands on its root is named so. Otherwise the commonest one wins.
        Shape[] shapes = notes.Length == 2 ? Intervals : Chords;
        (Shape? shape, int root) = shapes.Select(shape => (shape, root: notes[0]))
            .Concat(shapes.SelectMany(shape => notes.Skip(1).Select(root => (shape, root))))
            .FirstOrDefault(reading => reading.shape.Fits(notes, reading.root));
        if (shape is null)
        {
            return new("", string.Join("  ", notes.Select(Plain)));
        }

        string rootName = (shape.Has("b5") && shape.Has("b3") ? LeadingRoots
            : shape.Has("b3") || (notes.Length == 2 && shape.Has("b2", "b6")) ? MinorRoots
            : MajorRoots)[root];
        string[] spelt = [.. notes.Select(note => Spell(note, rootName, shape.StepsAbove(note - root)))];
        string name = notes.Length == 2 ? shape.Name : $"{rootName}{shape.Name}{(root == notes[0] ? "" : $"/{spelt[0]}")}";
        return new(name, string.Join("  ", spelt));
    }

    private static string Plain(int key) => KeyNames.Of((key % Octave) + Octave)[..^1];

    /// <summary>Where a double sharp or flat would be needed, the plain name reads better.</summary>
    private static string Spell(int note, string root, int steps)
    {
        int letter = (Letters.IndexOf(root[0], StringComparison.Ordinal) + steps) % Letters.Length;
        return ((note - Naturals[letter] + Octave) % Octave) switch
        {
            0 => $"{Letters[letter]}",
            1 => $"{Letters[letter]}♯",
            Octave - 1 => $"{Letters[letter]}♭",
            _ => Plain(note),
        };
    }

    private sealed class Shape(string name, string degrees)
    {
        private readonly Degree[] members = Array.ConvertAll(degrees.Split(' '), text => new Degree(text));

        public string Name => name;

        public bool Has(params string[] texts) => members.Any(member => texts.Contains(member.Text));

        public int StepsAbove(int semitones) => members.First(member => member.Bit == BitOf(semitones)).Steps;

        public bool Fits(int[] notes, int root)
        {
            int missing = 0, found = 0;
            foreach (int note in notes)
            {
                found |= BitOf(note - root);
            }

            foreach (Degree member in members)
            {
                missing |= member.IsOptional ? 0 : member.Bit & ~found;
                found &= ~member.Bit;
            }

            return (missing | found) == 0;
        }

        private static int BitOf(int semitones) => 1 << ((semitones + Octave) % Octave);

        private readonly struct Degree(string text)
        {
            public string Text => text;

            public bool IsOptional => text[^1] == '?';

            public int Steps { get; } = text.First(char.IsDigit) - '1';

            public int Bit { get; } = BitOf(
                Naturals[text.First(char.IsDigit) - '1'] + text.Count(sign => sign == '#') - text.Count(sign => sign == 'b'));
        }
    }
}
