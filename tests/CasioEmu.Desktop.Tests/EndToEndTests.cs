using System.Text.RegularExpressions;
using CasioEmu.Midi;
using CasioEmu.Midi.Messages;

namespace CasioEmu.Desktop.Tests;

public sealed class EndToEndTests : IDisposable
{
    // X key codes are positions: these are Y, Z and Q on a US keyboard.
    private const string A4 = "29", C3 = "52", C4 = "24";

    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Fact]
    public void A_real_key_sounds_its_note_and_SIGTERM_ends_the_recording_whole()
    {
        var pulse = new PulseServer(sandbox);
        var window = new RealWindow(sandbox);
        Assert.Contains("Geometry: 1024x608", window.Do("getwindowgeometry", window.Id));
        PulseRecorder speakers = pulse.Record();
        window.Do("key", "ctrl+r");
        window.Record("keydown", A4);
        Assert.InRange(Pitch.Cents(speakers.WaitForPitchHertz(seconds: 1.5), 440), -10, 10);

        // By now the X server has been repeating the key for most of a second.
        window.Program.Signal("TERM");
        Assert.Equal((0, ""), (window.Program.WaitForExit(), window.Program.Errors));
        MidiSong take = window.ReadTake(Assert.Fail);
        Assert.Equal([69], take.KeysStruck());
        Assert.True(take.Messages().Single(at => at.Message.IsNoteOff).Seconds > 1);
    }

    [Fact]
    public void With_no_audio_device_it_plays_by_position_lets_go_with_the_focus_and_keeps_the_take_when_killed()
    {
        string setxkbmap = Needs.Program("setxkbmap");
        var window = new RealWindow(sandbox);
        window.Do("key", "ctrl+r");
        sandbox.Run(setxkbmap, "de");
        window.Record("keydown", C3);
        sandbox.Run(setxkbmap, "fr");
        window.Record("keydown", C4);
        window.Record("keydown", "space");

        string root = Regex.Match(window.Do("getmouselocation"), @"window:(\d+)").Groups[1].Value;
        window.Record("windowfocus", root);
        window.Do("keyup", C3, "keyup", C4, "keyup", "space", "windowfocus", "--sync", window.Id);
        window.Record("keydown", A4);
        Thread.Sleep(TimeSpan.FromSeconds(1));
        window.Program.Signal("KILL");
        window.Program.WaitForExit();

        var notices = new List<string>();
        MidiSong take = window.ReadTake(notices.Add);
        Assert.Contains("recovered", Assert.Single(notices));
        Assert.Equal([48, 60, 69], take.KeysStruck());
        ShortMessage[] beforeLastNote =
            [.. take.Messages().Select(at => at.Message).TakeWhile(message => !message.IsNoteOn || message.Data1 != 69)];
        Assert.Equal(2, beforeLastNote.Count(message => message.IsNoteOff));
        Assert.Equal([127, 0], beforeLastNote.Where(message => message.IsPedal).Select(message => message.Data2));
    }

    [Theory]
    [InlineData("")]
    [InlineData("not a display")]
    public void With_no_display_one_line_points_to_serve_and_render(string display)
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Only on Linux does a variable name the display.");
        sandbox.Environment["DISPLAY"] = display;
        RunningProgram program = RealWindow.Start(sandbox);
        Assert.Equal(1, program.WaitForExit());
        Assert.Matches("^[^\n]*display[^\n]*casioemu serve[^\n]*casioemu render[^\n]*\n$", program.Errors);
    }

    [Fact]
    public void Serve_neither_reads_the_settings_nor_loads_the_window()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "The test reads /proc.");
        string settings = RealWindow.FolderIn(sandbox).SettingsFile;
        Directory.CreateDirectory(Path.GetDirectoryName(settings)!);
        File.WriteAllText(settings, "damaged");
        RunningProgram serve = sandbox.Start(
            "sh", "-c", "echo $$; exec \"$0\" serve --audio null --soundfont builtin", Path.Combine(AppContext.BaseDirectory, "casioemu"));
        serve.WaitFor("Ready.");
        string mapped = File.ReadAllText($"/proc/{serve.Output.Split('\n')[0]}/maps");
        Assert.Contains("CasioEmu.Devices.dll", mapped);
        Assert.DoesNotContain("Avalonia", mapped);
        Assert.Equal("damaged", File.ReadAllText(settings));
    }
}
