using Avalonia.Controls;
using Avalonia.Input;
using CasioEmu.Desktop.Presets;

namespace CasioEmu.Desktop.Tests;

public sealed class PresetTests
{
    [AvaloniaFact]
    public void A_built_in_preset_sets_the_whole_panel_but_the_volume_and_one_undo_takes_it_back()
    {
        using var desk = new Desk();
        desk.Piano.Panel.Transpose.Value += 2;
        desk.Run();
        desk.Click("Volume", "Vienna Grand");
        string volume = desk.Instrument.Get("volume");
        desk.Choose("Preset", "Baroque");
        Assert.Equal(["harpsichord", "0", "werckmeister-iii", volume], Get(desk, "tone", "transpose", "temperament", "volume"));
        desk.Down(PhysicalKey.Y).Run(0.4).AssertPitch(68);

        desk.Click("Undo");
        Assert.Equal(["vienna-grand", "+2", "440.0", "equal"], Get(desk, "tone", "transpose", "tuning", "temperament"));
        Assert.Contains("Baroque, changed", desk.Texts);
        desk.Up(PhysicalKey.Y).Tap(PhysicalKey.Y, RawInputModifiers.Control);
        Assert.Equal("Baroque", desk.Find<ComboBox>("Preset").SelectedItem?.ToString());
    }

    [Fact]
    public void Every_model_has_several_presets_that_differ_and_the_flagship_has_every_setting_of_each()
    {
        using var folder = new TemporaryFolder();
        foreach (PianoModel model in PianoModel.All)
        {
            List<Preset> presets = new PresetFolder(folder.Path, model, Assert.Fail).Read();
            Assert.InRange(presets.DistinctBy(preset => string.Join(' ', preset.Values)).Count(), Math.Max(6, presets.Count), 12);
        }

        Assert.Equal([5, 4, 5, 4, 5, 3, 5, 3], BuiltInPresets.For(PianoModel.All[0]).Select(preset => preset.Settings.Length));
    }

    [AvaloniaTheory]
    [InlineData("Evening")]
    [InlineData("../Flügel: 100%?")]
    public void A_saved_preset_is_a_state_that_the_library_loads_and_it_outlasts_the_window(string name)
    {
        using var desk = new Desk();
        desk.Click("Hamburg Grand").Choose("Hall", "Off");
        Save(desk, name);
        Assert.Empty(desk.Link.Played);
        var other = new Instrument(SoundBank.Silent);
        other.LoadState(File.ReadAllText(Assert.Single(Directory.GetFiles(FolderOf(desk)))));
        Assert.Equal("hamburg-grand", other.Get("tone"));

        desk.Choose("Preset", "Nocturne");
        desk.Restart();
        desk.Choose("Preset", name);
        Assert.Equal(["hamburg-grand", "off", "default"], Get(desk, "tone", "hall", "damper-noise"));
        Assert.Contains(desk.Texts, text => text.StartsWith("No reverb", StringComparison.Ordinal));
    }

    [AvaloniaFact]
    public void A_preset_that_was_replaced_or_deleted_can_be_brought_back()
    {
        using var desk = new Desk();
        Save(desk.Click("Hamburg Grand"), "Mine");
        string path = Assert.Single(Directory.GetFiles(FolderOf(desk)));
        Save(desk.Click("Vienna Grand"), "mine");
        Assert.Contains("\"tone\": \"vienna-grand\"", File.ReadAllText(path));
        desk.Click("Bring it back").Until(() => desk.Piano.Panel.Presets.List.Selected is null, "the earlier one");
        desk.Choose("Preset", "Mine");
        Assert.Equal("hamburg-grand", desk.Instrument.Get("tone"));

        desk.Click("Delete the preset").Until(() => desk.Notice.Contains("deleted", StringComparison.Ordinal), "the deletion");
        Assert.False(File.Exists(path));
        desk.Run();
        desk.Click("Bring it back").Until(() => desk.Piano.Panel.Presets.CanDelete, "the preset");
        Assert.True(File.Exists(path));
    }

    [AvaloniaFact]
    public void A_damaged_preset_is_set_aside_a_newer_one_is_left_alone_and_the_others_load()
    {
        using var desk = new Desk();
        Save(desk.Click("Hamburg Grand"), "Good");
        string good = File.ReadAllText(Path.Combine(FolderOf(desk), "Good.json")), newer = good.Replace("\"version\": 1", "\"version\": 2");
        File.WriteAllText(Path.Combine(FolderOf(desk), "Cut.json"), good[..200]);
        File.WriteAllText(Path.Combine(FolderOf(desk), "Later.json"), newer);
        desk.Restart();
        Assert.Contains(desk.Texts, text => text.Contains("Cut.json.damaged-1", StringComparison.Ordinal));
        Assert.Contains(desk.Texts, text => text.Contains("newer CasioEmu", StringComparison.Ordinal));
        Assert.Equal(good[..200], File.ReadAllText(Path.Combine(FolderOf(desk), "Cut.json.damaged-1")));
        Assert.Equal("Good", desk.Find<ComboBox>("Preset").SelectedItem?.ToString());

        desk.Piano.Notices.Withdraw(_ => true);
        desk.Click("Save as a preset").Type("Later").Until(
            () => desk.Notice.Contains("another name", StringComparison.Ordinal), "the refusal");
        Assert.Equal(newer, File.ReadAllText(Path.Combine(FolderOf(desk), "Later.json")));
    }

    [AvaloniaFact]
    public void Reset_all_settings_can_be_undone()
    {
        using var desk = new Desk();
        desk.Choose("Preset", "Piano and strings");
        string[] names = [.. desk.Instrument.Model.Parameters.Select(row => row.Name)];
        string[] before = Get(desk, names);
        desk.Click("Settings", "Reset all settings");
        Assert.Equal(["berlin-grand", "off"], Get(desk, "tone", "layer"));
        desk.Click("Undo");
        Assert.Equal(before, Get(desk, names));
    }

    [AvaloniaFact]
    public void One_movement_of_a_fader_is_one_step_and_undo_leaves_the_metronome_running()
    {
        using var desk = new Desk();
        desk.Click("Vienna Grand", "Metronome");
        foreach (int tempo in new[] { 110, 100, 90 })
        {
            desk.Piano.Panel.Tempo.Value = tempo;
            desk.Run();
        }

        desk.Tap(PhysicalKey.Z, RawInputModifiers.Control);
        Assert.Equal(["120", "vienna-grand", "on"], Get(desk, "tempo", "tone", "metronome"));
        desk.Tap(PhysicalKey.Z, RawInputModifiers.Control);
        Assert.Equal(["berlin-grand", "on"], Get(desk, "tone", "metronome"));
        Assert.False(desk.Find<Button>("Undo").IsEffectivelyEnabled);
    }

    private static string[] Get(Desk desk, params string[] names) => Array.ConvertAll(names, desk.Instrument.Get);

    private static string FolderOf(Desk desk) => Path.Combine(desk.UserFolder.Presets, "gp-510bp");

    private static void Save(Desk desk, string name)
    {
        desk.Click("Save as a preset").Tap(PhysicalKey.Q).Type(name).Until(() => !desk.Piano.Panel.Presets.IsNaming, "the preset");
        desk.Run();
    }
}
