using CasioEmu.Files.Text;

namespace CasioEmu.Midi.Tests;

public sealed class SafeTextTests
{
    [Theory]
    [InlineData("\e]0;title\a", "?]0;title?")]
    [InlineData("\u009B31m\u007F\b", "?31m??")]
    [InlineData("one\r\ntwo\u2028three\t", "one  two three ")]
    [InlineData("song\u202Edim.exe", "song?dim.exe")]
    [InlineData("Für Elise 曲 🎹 [red]", "Für Elise 曲 🎹 [red]")]
    public void Text_stays_one_line_of_text(string text, string expected) => Assert.Equal(expected, SafeText.Clean(text));
}
