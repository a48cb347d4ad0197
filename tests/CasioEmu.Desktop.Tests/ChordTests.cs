using Avalonia.Input;
using CasioEmu.Desktop.Playing;
using CasioEmu.FrontPanel;

namespace CasioEmu.Desktop.Tests;

public sealed class ChordTests
{
    [Theory]
    [InlineData("", "")]
    [InlineData("C4", "", 60)]
    [InlineData("A0", "", 21)]
    [InlineData("F♯", "Octave", 42, 54)]
    [InlineData("Major 3rd", "E  G♯", 64, 68)]
    [InlineData("Minor 6th", "G♯  E", 56, 64)]
    [InlineData("Fifth", "C  G", 36, 43, 48)]
    [InlineData("C", "C  G  E", 36, 55, 64, 72)]
    [InlineData("E/G♯", "G♯  B  E", 56, 59, 64)]
    [InlineData("Fm/A♭", "A♭  C  F", 56, 60, 65)]
    [InlineData("D♭", "D♭  F  A♭", 61, 65, 68)]
    [InlineData("C♯m", "C♯  E  G♯", 61, 64, 68)]
    [InlineData("Am/C", "C  E  A", 60, 64, 69)]
    [InlineData("C6", "C  E  G  A", 60, 64, 67, 69)]
    [InlineData("Am7", "A  C  E  G", 57, 60, 64, 67)]
    [InlineData("Am7/G", "G  A  C  E", 55, 57, 60, 64)]
    [InlineData("G7", "G  F  B", 43, 53, 59)]
    [InlineData("G7/B", "B  D  F  G", 59, 62, 65, 67)]
    [InlineData("Fm7♭5", "F  C♭  E♭  A♭", 53, 59, 63, 68)]
    [InlineData("G♯dim7", "G♯  B  D  F", 56, 59, 62, 65)]
    [InlineData("Caug", "C  E  G♯", 60, 64, 68)]
    [InlineData("Dsus4", "D  G  A", 62, 67, 69)]
    [InlineData("Gsus2", "G  A  D", 55, 57, 62)]
    [InlineData("B♭maj9", "B♭  D  A  C", 46, 62, 69, 72)]
    [InlineData("E7♯9", "E  G♯  D  G", 52, 56, 62, 67)]
    [InlineData("G13", "G  F  B  E", 43, 53, 59, 64)]
    [InlineData("", "C  C♯  D", 60, 61, 62)]
    public void Keys_are_named_as_a_lead_sheet_would(string name, string notes, params int[] keys) =>
        Assert.Equal(new ChordName(name, notes), ChordNames.Of(keys.Aggregate(default(KeySet), (set, key) => set.With(key, true))));

    [Fact]
    public void Whatever_is_held_each_of_its_notes_is_spelt_once_at_its_own_pitch()
    {
        static int PitchOf(string note) => ("C D EF G A B".IndexOf(note[0]) + (note[^1] == '♯' ? 1 : note[^1] == '♭' ? 11 : 0)) % 12;
        foreach (uint notes in Enumerable.Range(1, 4095).Select(bits => (uint)bits).Where(bits => !uint.IsPow2(bits)))
        {
            string[] spelt = ChordNames.Of(new KeySet((UInt128)notes << 60)).Notes.Split("  ");
            Assert.Equal(notes, (uint)spelt.Sum(note => 1 << PitchOf(note)));
        }
    }

    [AvaloniaFact]
    public void The_display_names_what_is_held_for_as_long_as_it_is_held()
    {
        using var desk = new Desk();
        desk.Down(PhysicalKey.Q).Run();
        Assert.Contains("C4", desk.Texts);
        desk.Down(PhysicalKey.N, PhysicalKey.E).Run();
        Assert.Contains("Am", desk.Texts);
        desk.Up(PhysicalKey.Q, PhysicalKey.N, PhysicalKey.E).Run();
        Assert.Equal("", desk.Piano.Display.Chord);
        Assert.Contains("D", desk.Send("90 3E 40", "90 42 40", "90 45 40").Texts);
    }
}
