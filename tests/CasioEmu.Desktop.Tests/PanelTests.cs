using Avalonia.Controls;
using Avalonia.Controls.Primitives;
using Avalonia.Input;
using CasioEmu.Desktop.Controls;
using CasioEmu.Desktop.ViewModels;
using CasioEmu.FrontPanel;

namespace CasioEmu.Desktop.Tests;

public sealed class PanelTests
{
    // Spec Tuning, 0214H: 442 Hz.
    private const string TuneTo442 = "F0 44 17 03 7F 01 2A 03 00 00 00 00 00 00 00 00 00 00 01 00 00 00 00 00 14 04 F7";
    private const string ChooseBerlinHall = "F0 44 17 03 7F 01 2A 03 00 00 00 00 00 00 00 00 00 00 3D 00 00 00 00 00 0A F7";

    [AvaloniaFact]
    public void The_tone_buttons_set_main_layer_and_split()
    {
        using var desk = new Desk();
        desk.Click("Vienna Grand Mellow", "Organ");
        Assert.Equal("Vienna Grand Mellow", desk.Instrument.GetParts()[0].Tone);
        foreach ((string zone, string family, string tone) in new[] { ("Layer", "Strings", "Strings 2"), ("Split", "Bass", "Acoustic Bass") })
        {
            desk.Find<ListBoxItem>(zone).IsSelected = true;
            desk.Run();
            desk.Click(family, tone);
        }

        Assert.Equal(["Vienna Grand Mellow", "Strings 2", "Acoustic Bass"], desk.Instrument.GetParts().Take(3).Select(part => part.Tone));
        Assert.Contains("with Strings 2  ·  Acoustic Bass below F#3", desk.Texts);
        ToggleButton layer = desk.Find<ToggleButton>("Layer");
        layer.Focus(NavigationMethod.Tab);
        desk.Tap(PhysicalKey.Enter);
        Assert.Equal("off", desk.Instrument.Get("layer"));
        desk.Tap(PhysicalKey.Enter);
        Assert.Equal("strings-2", desk.Instrument.Get("layer"));
    }

    [AvaloniaFact]
    public void The_volume_fader_moves_the_sound_and_the_meter()
    {
        using var desk = new Desk();
        desk.Choose("Hall", "Off");
        double loud = desk.Down(PhysicalKey.Y).Run(0.6).From(0.4).RmsDecibels();
        double meter = desk.Piano.Display.LeftLevel;
        desk.Click("Volume");
        Assert.InRange(desk.Run(0.8).From(0.6).RmsDecibels() - loud, -14, -10);
        Assert.InRange(48 * (desk.Piano.Display.LeftLevel - meter), -15, -9);
    }

    [AvaloniaFact]
    public void A_change_made_by_SysEx_shows_at_once_and_is_not_sent_back()
    {
        using var desk = new Desk();
        desk.Link.Posted.Clear();
        desk.Send(TuneTo442, ChooseBerlinHall);
        Assert.Equal("Berlin Hall", desk.Find<ComboBox>("Hall").SelectedItem);
        Assert.Contains(desk.Texts, text => text.Contains("A = 442.0 Hz", StringComparison.Ordinal));
        desk.Click("Settings", "Tuning");
        Assert.Equal("442.0 Hz", desk.Find<Stepper>("Pitch of A").Text);
        Assert.Empty(desk.Link.Posted);
    }

    [AvaloniaFact]
    public void A_snapshot_from_before_a_change_does_not_undo_it()
    {
        using var desk = new Desk();
        desk.Piano.Panel.Tempo.Value = 90;
        desk.Piano.Refresh();
        Assert.Equal(90, desk.Piano.Panel.Tempo.Value);
    }

    [AvaloniaTheory]
    [InlineData("gp-510bp")]
    [InlineData("cdp-s110")]
    public void Every_parameter_of_the_model_can_be_changed_from_the_keyboard_in_the_settings_view(string name)
    {
        using var desk = new Desk(preferences => preferences with { Model = PianoModel.Find(name) });
        desk.Click("Settings");
        var changed = new List<string>();
        foreach (TopicViewModel topic in desk.Piano.Panel.Topics)
        {
            desk.Piano.Panel.Page = topic;
            desk.Run();
            foreach (ParameterViewModel parameter in topic.Parameters.Where(parameter => !parameter.Row.IsReadOnly))
            {
                string before = desk.Instrument.Get(parameter.Row.Name);
                desk.All<Control>().Single(control => control.Focusable && control.DataContext == parameter).Focus(NavigationMethod.Tab);
                desk.Tap(parameter.IsSwitch ? PhysicalKey.Enter : parameter.IsChoice ? PhysicalKey.ArrowDown : PhysicalKey.Home);
                if (desk.Instrument.Get(parameter.Row.Name) == before)
                {
                    desk.Tap(PhysicalKey.ArrowUp);
                }

                Assert.NotEqual(before, desk.Instrument.Get(parameter.Row.Name));
                changed.Add(parameter.Row.Name);
            }
        }

        Assert.Equal(desk.Instrument.Model.Parameters.Where(row => !row.IsReadOnly).Select(row => row.Name).Order(), changed.Order());
    }

    [AvaloniaFact]
    public void Each_model_shows_its_own_panel_and_keeps_its_own_settings()
    {
        using var desk = new Desk();
        desk.Choose("Hall", "French Cathedral");
        desk.Click("Hamburg Grand");
        desk.Link.Posted.Clear();
        desk.Choose("Model", "CDP-S110");
        Assert.Contains("Grand Piano Standard", desk.Texts);
        Assert.False(desk.Find<Button>("Record").IsEffectivelyEnabled);
        Assert.False(desk.Find<ToggleButton>("Split").IsEffectivelyEnabled);
        desk.Choose("Model", "GP-510BP");
        Assert.Equal(("hamburg-grand", "french-cathedral"), (desk.Instrument.Get("tone"), desk.Instrument.Get("hall")));
        Assert.DoesNotContain(desk.Link.Posted, command => command.Kind == CommandKind.Set);
    }

    [AvaloniaFact]
    public void Parameters_come_back_from_a_syx_file_after_a_reset()
    {
        using var desk = new Desk();
        desk.Send(TuneTo442, ChooseBerlinHall).Click("Settings").Chosen = desk.File("my piano.syx");
        desk.Click("Save all parameters").Until(() => desk.Notice.StartsWith("Saved", StringComparison.Ordinal), "the file");
        Assert.Contains(TuneTo442.Replace(" ", ""), Convert.ToHexString(File.ReadAllBytes(desk.Chosen!)));
        desk.Click("Reset all settings");
        Assert.Equal("440.0", desk.Instrument.Get("tuning"));
        desk.Click("Load parameters").Until(() => desk.Notice.StartsWith("Loaded", StringComparison.Ordinal), "the file");
        Assert.Equal(("442.0", "berlin-hall"), (desk.Instrument.Get("tuning"), desk.Instrument.Get("hall")));
        desk.Choose("Model", "CDP-S160");
        desk.Drop(() => desk.Notice.Contains("The CDP-S160 ignores", StringComparison.Ordinal), desk.Chosen!);
    }

    [AvaloniaFact]
    public void The_parts_view_shows_tones_activity_and_who_holds_the_DSP_lines()
    {
        using var desk = new Desk();
        desk.Click("Parts").Send("C0 0B", "C1 10", "C2 11", "C3 0B", "C4 13", "94 3C 64");
        PartsViewModel parts = desk.Piano.Parts;
        Assert.Equal(["B01", "B02", "B03", "B04"], parts.DspLines.Select(line => line.Holder[..3]));
        Assert.Contains("B03  Jazz Organ", desk.Texts);
        Assert.Equal(["B05"], parts.Parts.Where(part => part.Activity > 0).Select(part => part.Name));
        Assert.Equal("Pipe Organ", parts.Parts[20].Tone);
    }

    [AvaloniaFact]
    public void The_monitor_explains_what_came_before_it_was_opened_and_follows_the_newest_line()
    {
        using var desk = new Desk();
        desk.Send(["B0 65 00", "B0 64 00", "B0 06 0C", .. Enumerable.Repeat("B1 07 40", 1500), "FE", "E0 00 00", "B0 4A 10"]);
        desk.Click("Monitor").Run(0.3);
        Assert.Contains(desk.Texts, text => text.Contains("-12 semitones", StringComparison.Ordinal));
        Assert.Contains(desk.Texts, text => text.Contains("ignored", StringComparison.Ordinal));
        Assert.DoesNotContain(desk.Piano.Monitor.Lines, line => line.Words.Hex == "FE");
        for (int volume = 100; volume < 104; volume++)
        {
            desk.Send([.. Enumerable.Repeat($"B1 07 {volume:X2}", 30), $"B2 07 {volume:X2}"]).Run(0.3);
            Assert.Contains($"B2 07 {volume:X2}", desk.Texts);
        }

        desk.Tap(PhysicalKey.Q).Click("MIDI IN").Run(0.3);
        Assert.Equal(["KEYS", "OUT"], desk.Piano.Monitor.Lines.Select(line => line.Way).Distinct());
    }

    [AvaloniaFact]
    public void Refreshing_makes_no_garbage_while_nothing_on_show_changes()
    {
        using var desk = new Desk();
        desk.Send("90 45 64").Run(1);
        foreach (PageId page in new[] { PageId.Piano, PageId.Settings, PageId.Parts })
        {
            desk.Piano.Page = page;
            desk.Run(0.5);
            desk.Finish(desk.Piano.Store.SaveAsync());
            long before = GC.GetAllocatedBytesForCurrentThread();
            for (int i = 0; i < 100; i++)
            {
                desk.Link.SendToMidiIn([0xB1, 0x07, 0x40]);
                desk.Piano.Refresh();
            }

            Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
        }
    }
}
