using System.Collections.Immutable;
using System.Globalization;
using System.Text.Json.Nodes;
using CasioEmu.Desktop.Playing;
using CasioEmu.Devices.Audio;
using CasioEmu.Devices.RealTime;
using CasioEmu.FrontPanel;
using CasioEmu.Midi.Messages;

namespace CasioEmu.Desktop.Storage;

/// <summary>The entries of the settings file. Names and values are spelt as on the command line.</summary>
internal static class PreferencesFormat
{
    private const int LargestWindow = 16384;

    public static JsonFormat<Preferences> Format { get; } =
        new("settings", Version: 1, new Preferences(), Read, (preferences, file) => Write(preferences, file));

    public static Preferences Read(Entries file)
    {
        var standard = new Preferences();
        Entries inputs = file.Group("midi-inputs");
        Entries curves = file.Group("touch-curves");
        Entries panels = file.Group("panels");
        JsonObject known = Write(standard, Entries.NewObject());
        known[PreferencesStore.VersionName] = Format.Version;
        foreach (string name in file.Keys.Where(name => !known.ContainsKey(name)))
        {
            file.Ignore(name, "There is no such setting.");
        }

        return new Preferences
        {
            Model = file.Read("model", standard.Model, PianoModel.Find),
            SoundFont = file.Text("soundfont"),
            Headphones = file.Switch("headphones"),
            Audio = new AudioRequest(
                file.Choice("audio", AudioBackend.Auto),
                file.Text("audio-device"),
                file.Number("buffer", standard.Audio.BufferFrames, AudioRequest.MinBufferFrames, AudioRequest.MaxBufferFrames)),
            MidiInputs = inputs.Keys.ToImmutableDictionary(name => name, name => inputs.Choice(name, InputRoute.Keyboard)),
            TouchCurves = curves.Keys.ToImmutableDictionary(name => name, name => curves.Read(name, VelocityCurve.Straight, ParseCurve)),
            KeepsAll = file.Switch("keep-all-playing", standard.KeepsAll),
            MidiOutput = file.Text("midi-out"),
            KeyOctave = file.Number("key-octave", standard.KeyOctave, KeyLayout.LowestOctave, KeyLayout.HighestOctave),
            KeyVelocity = file.Number("key-velocity", standard.KeyVelocity, 1, MidiValue.Max),
            KeyLabels = file.Read("key-labels", standard.KeyLabels, KeyLayout.CheckLabels),
            WindowWidth = file.Number("window-width", standard.WindowWidth, 1, LargestWindow),
            WindowHeight = file.Number("window-height", standard.WindowHeight, 1, LargestWindow),
            IsMaximized = file.Switch("maximized"),
            Panels = ReadPanels(panels),
        };
    }

    /// <summary>Writes over what was read, so that entries which mean nothing to this version stay.</summary>
    public static JsonObject Write(Preferences preferences, JsonObject file)
    {
        file["model"] = preferences.Model.Name;
        file["soundfont"] = preferences.SoundFont;
        file["headphones"] = preferences.Headphones;
        file["audio"] = preferences.Audio.Backend.ToString().ToLowerInvariant();
        file["audio-device"] = preferences.Audio.Device;
        file["buffer"] = preferences.Audio.BufferFrames;
        file["midi-inputs"] = new JsonObject(preferences.MidiInputs
            .OrderBy(input => input.Key, StringComparer.Ordinal)
            .Select(input => KeyValuePair.Create<string, JsonNode?>(input.Key, Entries.Spell(input.Value))));
        file["touch-curves"] = new JsonObject(preferences.TouchCurves
            .OrderBy(input => input.Key, StringComparer.Ordinal)
            .Select(input => KeyValuePair.Create<string, JsonNode?>(input.Key, string.Join(' ', input.Value.Points))));
        file["keep-all-playing"] = preferences.KeepsAll;
        file["midi-out"] = preferences.MidiOutput;
        file["key-octave"] = preferences.KeyOctave;
        file["key-velocity"] = preferences.KeyVelocity;
        file["key-labels"] = preferences.KeyLabels;
        file["window-width"] = preferences.WindowWidth;
        file["window-height"] = preferences.WindowHeight;
        file["maximized"] = preferences.IsMaximized;
        JsonObject panels = GroupIn(file, "panels");
        foreach (PianoModel model in PianoModel.All.Where(model => preferences.Panels.ContainsKey(model.Name)))
        {
            WritePanel(model, preferences.PanelOf(model), GroupIn(panels, SpellingOf(model, panels)));
        }

        return file;
    }

    private static VelocityCurve ParseCurve(string text) => new(text
        .Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
        .Select(word => int.TryParse(word, CultureInfo.InvariantCulture, out int point) ? point : -1));

    private static ImmutableDictionary<string, StoredPanel> ReadPanels(Entries panels)
    {
        ImmutableDictionary<string, StoredPanel> read = [];
        foreach (string name in panels.Keys)
        {
            if (Named(name, PianoModel.Find) is { } model)
            {
                read = read.SetItem(model.Name, ReadPanel(model, panels.Group(name)));
            }
            else
            {
                panels.Ignore(name, "There is no such model.");
            }
        }

        return read;
    }

    private static StoredPanel ReadPanel(PianoModel model, Entries panel)
    {
        var changes = new Dictionary<ParameterId, int>();
        foreach (string name in panel.Keys)
        {
            if (RowNamed(name, model) is not { } row)
            {
                panel.Ignore(name, $"The {model.Title} has no such setting.");
            }
            else if (panel.Read<int?>(name, null, text => row.Parse(text)) is int value)
            {
                changes[row.Key] = value;
            }
        }

        return new StoredPanel(model, changes);
    }

    private static void WritePanel(PianoModel model, StoredPanel stored, JsonObject panel)
    {
        foreach (string name in panel.Select(entry => entry.Key).Where(name => RowNamed(name, model) is not null).ToArray())
        {
            panel.Remove(name);
        }

        foreach ((PianoParameter parameter, int value) in stored.Changes)
        {
            panel[parameter.Name] = parameter.Format(value);
        }
    }

    private static PianoParameter? RowNamed(string name, PianoModel model) =>
        Named(name, model.GetParameter) is { IsReadOnly: false } row ? row : null;

    private static T? Named<T>(string name, Func<string, T> find)
        where T : class
    {
        try
        {
            return find(name);
        }
        catch (ArgumentException)
        {
            return null;
        }
    }

    private static string SpellingOf(PianoModel model, JsonObject panels) =>
        panels.Select(entry => entry.Key).LastOrDefault(name => Named(name, PianoModel.Find) == model, model.Name);

    private static JsonObject GroupIn(JsonObject parent, string name) =>
        parent[name] as JsonObject ?? (JsonObject)(parent[name] = Entries.NewObject());
}
