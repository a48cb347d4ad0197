using System.Reflection;
using CasioEmu.Desktop.Storage;

namespace CasioEmu.Desktop.ViewModels;

internal sealed record HelpLine(string Subject, string Text);

/// <summary>The Help view: the keys, the first steps, and what this program is.</summary>
internal sealed class HelpViewModel(UserFolder folder)
{
    public static IReadOnlyList<HelpLine> Keys { get; } =
    [
        new("Letters and numbers", "Play the piano, in two rows"),
        new("Space", "The damper pedal"),
        new("Page Up, Page Down", "Move those keys by an octave"),
        new("Esc", "Stop all sound"),
        new("Ctrl+O, Ctrl+P", "Open a song; play or pause it"),
        new("Ctrl+W, Ctrl+L", "Let the song wait for you; loop its bars"),
        new("Ctrl+Left, Ctrl+Right", "A bar back or forward"),
        new("Ctrl+R, Ctrl+M", "Recorder; metronome"),
        new("Ctrl+Z, Ctrl+Y", "Undo or redo a change of the panel"),
        new("Tab, Enter, arrows", "Work the controls. Enter types a number."),
        new("Ctrl+1 to Ctrl+8, F1", "The views; this one"),
    ];

    public static IReadOnlyList<HelpLine> Steps { get; } =
    [
        new("Play", "Plug in a MIDI keyboard at any time. Fit it to your hands under Settings, Touch curve."),
        new("Learn", "Drop a MIDI file on the window and go to Practice. The song can wait for each of your notes."),
        new("Listen", "What you play is in Takes, unless you switch that off there."),
        new("No sound?", "Choose the output in Devices. If it crackles, take a larger buffer."),
    ];

    public static string Version { get; } =
        $"CasioEmu {typeof(HelpViewModel).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()?.InformationalVersion.Split('+')[0]}";

    public string Files { get; } = $"Your settings, presets and takes are in {folder.Path}";
}
