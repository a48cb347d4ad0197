using Avalonia.Controls;
using Avalonia.Controls.Primitives;
using Avalonia.Input;
using CasioEmu.Desktop.Controls;
using CasioEmu.Desktop.ViewModels;
using CasioEmu.Desktop.Wording;
using CasioEmu.Devices.Audio;

namespace CasioEmu.Desktop.Tests;

/// <summary>The window says what is so, in words that a pianist knows.</summary>
public sealed class PlainWordsTests
{
    [AvaloniaFact]
    public void Every_setting_has_a_line_of_help_and_the_protocols_own_sit_under_Advanced()
    {
        using var desk = new Desk();
        desk.Click("Settings");
        foreach (TopicViewModel topic in desk.Piano.Panel.Topics)
        {
            desk.Piano.Panel.Page = topic;
            desk.Run();
            Assert.All(topic.Parameters, parameter => Assert.Contains(parameter.Words.Help, desk.Texts));
            Assert.DoesNotMatch(@"Type\d|OnOff|Simulator|Reso ", string.Join('|', [.. desk.Texts, .. topic.Parameters.SelectMany(row => row.Labels)]));
        }

        string[] advanced = [.. desk.Piano.Panel.Topics.Where(topic => topic.Topic.Title.StartsWith("Advanced", StringComparison.Ordinal))
            .SelectMany(topic => topic.Parameters, (_, parameter) => parameter.Row.Name)];
        Assert.Empty(new[] { "model", "master-volume", "reverb-type", "chorus-type", "portamento-onoff" }.Except(advanced));
        Assert.All(PianoModel.All.SelectMany(model => model.Parameters), row => Assert.EndsWith(".", SettingTopics.WordsFor(row.Key).Help));
    }

    [AvaloniaFact]
    public void A_number_is_typed_without_playing_a_note_and_a_wrong_one_says_what_would_do()
    {
        using var desk = new Desk();
        desk.Click("Settings", "Tuning").Find<Stepper>("Pitch of A").Focus(NavigationMethod.Tab);
        desk.Tap(PhysicalKey.Enter).Tap(PhysicalKey.Digit2).Type("442,5");
        Assert.Equal("442.5", desk.Instrument.Get("tuning"));
        Assert.Empty(desk.Link.Played);
        desk.Click("Pitch of A").Type("500");
        Assert.Equal("Pitch of A stays at 442.5 Hz. It takes 415.5 to 465.9 Hz.", desk.Notice);
        desk.Tap(PhysicalKey.Enter).Window.KeyTextInput("430");
        desk.Tap(PhysicalKey.Escape).Tap(PhysicalKey.Digit2);
        Assert.Equal(("442.5", 2), (desk.Instrument.Get("tuning"), desk.Link.Played.Count));
    }

    [AvaloniaFact]
    public void Escape_silences_the_metronome_whose_switch_bears_its_name()
    {
        using var desk = new Desk(preferences => preferences with { SoundFont = "builtin" });
        Assert.Equal("Metronome", desk.Find<ToggleButton>("Metronome").Content);
        desk.Click("Metronome");
        Assert.True(desk.Run(0.6).PeakDecibels() > -40);
        Assert.True(desk.Tap(PhysicalKey.Escape).Run(1.2).PeakDecibels() < -80);
        Assert.False(desk.Find<ToggleButton>("Metronome").IsChecked);
    }

    [AvaloniaFact]
    public void A_duet_puts_out_the_lights_of_layer_and_split_and_either_of_them_ends_it()
    {
        using var desk = new Desk();
        desk.Piano.Panel.Tones.Layer.IsOn = desk.Piano.Panel.Tones.Split!.IsOn = true;
        (bool?, bool?) Lights() => (desk.Find<ToggleButton>("Layer").IsChecked, desk.Find<ToggleButton>("Split").IsChecked);
        desk.Click("Duet");
        Assert.Equal((false, false), Lights());
        desk.Find<ToggleButton>("Layer").Focus(NavigationMethod.Tab);
        desk.Tap(PhysicalKey.Enter);
        Assert.Equal(((true, true), "off"), (Lights(), desk.Instrument.Get("duet")));
    }

    [AvaloniaFact]
    public void No_later_notice_hides_one_about_a_recovery()
    {
        using var desk = new Desk();
        desk.Click("Record").Tap(PhysicalKey.Q).Restart(meanwhile: () =>
        {
            string take = Directory.GetFiles(desk.UserFolder.Recordings, "*.take").Single();
            File.WriteAllBytes(take, File.ReadAllBytes(take)[..^12]);
        });
        Array.ForEach([.. Enumerable.Range(1, 30).Select(count => $"Warning {count}")], desk.Piano.Notices.Warn);
        desk.Run();
        Assert.Contains("Track 1 was recovered from a recording that was cut short.", desk.Texts);
        Assert.Contains("Warning 30", desk.Texts);
        Assert.DoesNotContain(desk.Click("Dismiss the notice").Texts, text => text.Contains("recovered", StringComparison.Ordinal));
    }

    [AvaloniaFact]
    public void The_buffer_shows_what_a_JACK_server_runs_at()
    {
        using var desk = new Desk(preferences => preferences with { Audio = new AudioRequest(BufferFrames: 512) });
        desk.Click("Devices").Devices.Audio = new AudioInfo(new(AudioBackend.Jack, "JACK", "default"), 48_000, 1024, 1024);
        desk.Run();
        ComboBox buffer = desk.Find<ComboBox>("Buffer size");
        Assert.Equal(("1024 frames", false), (buffer.SelectedItem?.ToString(), buffer.IsEnabled));
        Assert.Equal(512, desk.Piano.Store.Current.Audio.BufferFrames);
    }

    [AvaloniaFact]
    public void Where_MIDI_is_unavailable_it_says_why_and_invites_no_keyboard()
    {
        using var desk =
            new Desk(plug: devices => (devices.MidiPorts, devices.MidiProblem) = (new([], [], null), "There is no sequencer."));
        Assert.Contains("There is no sequencer.", desk.Click("Devices").Texts);
        Assert.DoesNotContain(desk.Texts, text => text.StartsWith("Plug in", StringComparison.Ordinal));
    }

    [AvaloniaFact]
    public void F1_shows_the_keys_the_version_and_where_the_files_are()
    {
        using var desk = new Desk();
        string shown = string.Join('\n', desk.Tap(PhysicalKey.F1).Texts);
        Assert.Matches(@"CasioEmu \d+\.\d+\.\d+\n", shown);
        Assert.All(new[] { "Stop all sound", "Salamander", desk.UserFolder.Path }, text => Assert.Contains(text, shown));
    }
}
