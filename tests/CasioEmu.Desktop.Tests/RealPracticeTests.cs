using CasioEmu.Desktop.Practice;

namespace CasioEmu.Desktop.Tests;

public sealed class RealPracticeTests
{
    [Fact]
    public void Four_bars_are_played_in_wait_mode_with_real_key_presses()
    {
        // The player has the left hand, on the lowest row of letters. X key codes are positions.
        const string WrongKey = "58";
        Dictionary<int, string> codes = new() { [48] = "52", [50] = "53", [52] = "54", [53] = "55", [55] = "56" };
        int[] left = [48, 52, 55, 53, 53, 50, 52, 55, 48, 50, 55, 48];
        int[] right = [.. Enumerable.Range(0, left.Length).Select(beat => 76 + (2 * beat))];
        using var sandbox = new Sandbox();
        string song = sandbox.File("lesson.mid"), folder = RealWindow.FolderIn(sandbox).Path;
        File.WriteAllBytes(song, Smf.Song(
            Staff.Time(3, 4) + Staff.Tempo(240),
            Staff.Notes(0, [.. right.Select((key, beat) => ((double)beat, beat < 11 ? 1.0 : 8, key))]),
            Staff.Line(0, left)));
        Directory.CreateDirectory(folder);
        File.WriteAllText(
            Path.Combine(folder, PracticeFormat.FileName),
            $$"""
            {
              "version": 1,
              "songs": { "1": { "file": "/other.mid" }, "2": { "file": "{{song}}", "hands": "left", "wait": true } }
            }
            """);

        PulseRecorder speakers = new PulseServer(sandbox).Record();
        var window = new RealWindow(sandbox, song);
        bool Sounds(int key) => speakers.WaitForSound(0) is { Seconds: > 0.1 } heard
            && heard.From(heard.Seconds - 0.1).DecibelsAt(Pitch.OfKey(key)) > -50;

        // Opening the song moves it to the top, and so writes the list again with all its entries.
        window.Program.WaitUntil(
            () => File.ReadAllText(Path.Combine(folder, PracticeFormat.FileName)).Contains("tempo"), "the song");
        for (int beat = 0; beat < left.Length; beat++)
        {
            // Longer than a beat, so that a song that did not wait would be heard.
            window.Do("key", WrongKey, "sleep", "0.4");
            Assert.False(Sounds(right[beat]), $"The song did not wait at beat {beat + 1}.");
            window.Do("keydown", codes[left[beat]]);
            window.Program.WaitUntil(() => Sounds(right[beat]), $"the right hand's note on beat {beat + 1}");
            window.Do("keyup", codes[left[beat]]);
        }

        window.Program.Signal("TERM");
        Assert.Equal((0, ""), (window.Program.WaitForExit(), window.Program.Errors));
    }
}
