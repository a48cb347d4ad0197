using System.Text;
using CasioEmu.Desktop.Storage;
using CasioEmu.Devices.Audio;
using CasioEmu.Devices.RealTime;
using CasioEmu.FrontPanel;
using CasioEmu.Tests.Rig;
using CsCheck;

namespace CasioEmu.Desktop.Tests;

public sealed class SettingsFileTests : IDisposable
{
    private static readonly string Version1 = File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "Support/settings-version-1.json"));

    private readonly TemporaryFolder folder = new();
    private readonly List<string> notices = [];

    private string SettingsFile => folder.File("settings.json");

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    public void A_version_1_file_is_read_as_it_was_meant(string encoding)
    {
        Preferences read = Open(Version1.ReplaceLineEndings("\r\n"), Encoding.GetEncoding(encoding)).Current;
        Assert.Empty(notices);
        Assert.Equal(("ap-710", "/home/zoë/Flügel.sf2", true), (read.Model.Name, read.SoundFont, read.Headphones));
        Assert.Equal(new AudioRequest(AudioBackend.MiniAudio, "USB Interface", 128), read.Audio);
        Assert.Equal((InputRoute.MidiIn, "USB Keyboard"), (read.MidiInputs["USB Keyboard"], read.MidiOutput));
        Assert.Equal((2, 100, 'Y'), (read.KeyOctave, read.KeyVelocity, read.KeyLabels[0]));
        Assert.Equal((1400, 800, true), (read.WindowWidth, read.WindowHeight, read.IsMaximized));
        Assert.Equal(
            ["442.0", "-2", "vienna-grand", "90"], new[] { "tuning", "transpose", "tone", "reverb-time" }.Select(Restored(read).Get));
    }

    [Fact]
    public async Task Wrong_and_unknown_entries_are_named_and_cost_no_other()
    {
        PreferencesStore store = Open("""
            { // Edited by hand.
              "Model": "GP 300", "buffer": "many", "key-octave": "4", "colour": ["red"], "midi-inputs": 3,
              "panels": { "gp-300": { "tuning": 443, "hall": "nowhere", "wings": 2 }, "gp-900": { "tone": "1" } },
            }
            """);
        Assert.All(
            new[] { "buffer", "colour", "midi-inputs", "hall", "wings", "gp-900" },
            name => Assert.Single(notices, notice => notice.Contains($"\"{name}\" is ignored", StringComparison.Ordinal)));
        Assert.Equal(("gp-300", 256, 4), (store.Current.Model.Name, store.Current.Audio.BufferFrames, store.Current.KeyOctave));
        await Change(store);
        Assert.All(new[] { "colour", "wings", "gp-900", "443.0" }, kept => Assert.Contains(kept, File.ReadAllText(SettingsFile)));
    }

    [Fact]
    public void A_name_in_a_legacy_code_page_is_refused_rather_than_misread()
    {
        Preferences read = Open(Version1, Encoding.Latin1).Current;
        Assert.Equal((null, "ap-710"), (read.SoundFont, read.Model.Name));
        Assert.Contains(notices, notice => notice.Contains("UTF-8", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("")]
    [InlineData("{ \"version\": 1, \"model\": \"ap-7")]
    [InlineData("[1, 2]")]
    [InlineData("{ \"model\": \"\\uD800\" }")]
    public async Task A_damaged_file_is_set_aside_beside_earlier_ones(string damaged)
    {
        File.WriteAllText(SettingsFile + ".damaged-1", "earlier");
        await Change(Open(damaged));
        Assert.Contains("settings.json.damaged-2", Assert.Single(notices));
        Assert.Equal(("earlier", damaged), (File.ReadAllText(SettingsFile + ".damaged-1"), File.ReadAllText(SettingsFile + ".damaged-2")));
        Assert.Equal(33, new PreferencesStore(SettingsFile, Assert.Fail).Current.KeyVelocity);
    }

    [Theory]
    [InlineData("""{ "version": 2, "model": { "id": 7 } }""")]
    [InlineData("""{ "version": "2.0.1" }""")]
    public async Task A_file_from_a_newer_version_is_never_written_over(string newer)
    {
        await Change(Open(newer));
        Assert.Contains("newer", Assert.Single(notices));
        Assert.Equal(newer, File.ReadAllText(SettingsFile));
    }

    [Fact]
    public async Task A_folder_that_cannot_be_written_is_reported_once()
    {
        File.WriteAllText(SettingsFile, "");
        var store = new PreferencesStore(Path.Combine(SettingsFile, "settings.json"), notices.Add);
        await Change(store);
        await Change(store, velocity: 34);
        Assert.StartsWith("The settings are not saved.", Assert.Single(notices));
    }

    [Fact]
    public void Any_panel_of_any_model_comes_back_from_the_file()
    {
        Gen.Select(Gen.Int[0, PianoModel.All.Count - 1], Gen.Select(Gen.Int[0, 99], Gen.Int[0, 1023]).Array[0, 60]).ForSeeds(
            count: 30,
            input =>
            {
                (int modelIndex, (int, int)[] presses) = input;
                PianoModel model = PianoModel.All[modelIndex];
                Instrument before = Restored(new Preferences { Model = model });
                PianoParameter[] rows =
                    [.. model.Parameters.Where(row => !row.IsReadOnly && row.Name is not ("metronome" or "master-volume"))];
                foreach ((int index, int value) in presses)
                {
                    PianoParameter row = rows[index % rows.Length];
                    before.Apply(Command.Set(row.Key, row.Values[value % row.Values.Count]));
                }

                var snapshot = new Snapshot();
                before.Capture(snapshot);
                var stored = new Preferences { Model = model };
                stored = stored with { Panels = stored.Panels.Add(model.Name, StoredPanel.Of(model, snapshot.Values)) };
                Instrument after = Restored(Open(PreferencesFormat.Write(stored, Entries.NewObject()).ToJsonString()).Current);
                Assert.Equal(rows.Select(row => before.Get(row.Name)), rows.Select(row => after.Get(row.Name)));
            });
        Assert.Empty(notices);
    }

    [AvaloniaFact]
    public void The_window_comes_back_as_it_was_left_but_with_the_metronome_off()
    {
        using var desk = new Desk();
        desk.Choose("Model", "GP-300");
        desk.Click("Vienna Grand", "Metronome", "Duet");
        desk.Restart();
        Assert.Equal("gp-300", desk.Instrument.Options.Model);
        Assert.Equal(["vienna-grand", "on", "off"], new[] { "tone", "duet", "metronome" }.Select(desk.Instrument.Get));
    }

    private static Task Change(PreferencesStore store, int velocity = 33)
    {
        store.Current = store.Current with { KeyVelocity = velocity };
        return store.SaveAsync();
    }

    private static Instrument Restored(Preferences preferences)
    {
        var instrument = new Instrument(SoundBank.Silent, new() { Model = preferences.Model.Name, Dry = true });
        preferences.PanelOf(preferences.Model).RestoreTo(instrument);
        return instrument;
    }

    private PreferencesStore Open(string text, Encoding? encoding = null)
    {
        File.WriteAllText(SettingsFile, text, encoding ?? new UTF8Encoding());
        return new PreferencesStore(SettingsFile, notices.Add);
    }
}
