using System.Text;
using System.Text.Json;
using CasioEmu.Desktop.Storage;
using CasioEmu.Files.SafeWriting;
using CasioEmu.FrontPanel;

namespace CasioEmu.Desktop.Presets;

/// <summary>
/// One model's presets. Each of the user's is a file of its own that holds what <see cref="Instrument.SaveState"/> gives,
/// so a damaged one costs no other. Any thread but the window's.
/// </summary>
internal sealed class PresetFolder(string allModels, PianoModel model, Action<string> warn)
{
    public const int LongestName = 40;

    private const string Extension = ".json";
    private const int LargestFileBytes = 1 << 20;

    /// <summary>What some system refuses in a file's name, and the sign that stands for them.</summary>
    private const string Unsafe = "%<>:\"/\\|?*";

    private readonly string folder = Path.Combine(allModels, model.Name);

    /// <summary>Those that are built in, then the user's by name.</summary>
    public List<Preset> Read()
    {
        Instrument silent = NewInstrument();
        string powerOn = silent.SaveState();
        var presets = new List<Preset>();
        foreach ((string name, (PianoParameter, int)[] settings) in BuiltInPresets.For(model))
        {
            silent.LoadState(powerOn);
            foreach ((PianoParameter parameter, int value) in settings)
            {
                silent.Set(parameter, value);
            }

            presets.Add(new Preset(name, PanelOf(silent)));
        }

        string[] paths = [];
        Try(folder, () => paths = Directory.Exists(folder) ? Directory.GetFiles(folder, "*" + Extension) : []);
        foreach (string path in paths.OrderBy(NameOf, StringComparer.OrdinalIgnoreCase))
        {
            Try(path, () => presets.AddRange(ReadOne(path, silent, powerOn) is { } preset ? [preset] : []));
        }

        return presets;
    }

    /// <summary>Writes a preset to its file, or to a new one if it has none.</summary>
    /// <exception cref="IOException">It cannot be written, or a file that is not this preset's has its name.</exception>
    public Preset Save(Preset preset)
    {
        Instrument silent = NewInstrument();
        StoredPanel.Of(model, preset.Values).RestoreTo(silent);
        string path = preset.Path ?? Path.Combine(folder, FileNameOf(preset.Name) + Extension);
        if (preset.Path is null && Path.Exists(path))
        {
            throw new IOException($"{path} is there already, and stays as it is. Choose another name.");
        }

        Directory.CreateDirectory(folder);
        AtomicFile.WriteAllBytes(path, Encoding.UTF8.GetBytes(silent.SaveState()));
        return preset with { Path = path };
    }

    private static string NameOf(string path) => Uri.UnescapeDataString(Path.GetFileNameWithoutExtension(path));

    private static string FileNameOf(string name) => string.Concat(name.Select((letter, i) =>
        Unsafe.Contains(letter, StringComparison.Ordinal) || letter < ' ' || (i == 0 && letter == '.') ? $"%{(int)letter:X2}" : $"{letter}"));

    private static int[] PanelOf(Instrument instrument)
    {
        var snapshot = new Snapshot();
        instrument.Capture(snapshot);
        return [.. snapshot.PanelValues];
    }

    /// <summary>Whole, but for a later version or another model than the state that it is compared with.</summary>
    private static bool IsForAnother(string text, string ownState)
    {
        try
        {
            Entries file = new(Entries.Parse(text), _ => { }), own = new(Entries.Parse(ownState), _ => { });
            return file.Number("version", 0, 1, int.MaxValue) > own.Number("version", 0, 1, int.MaxValue)
                || PianoModel.All.Any(other => other.Name == file.Text("model") && other.Name != own.Text("model"));
        }
        catch (JsonException)
        {
            return false;
        }
    }

    private Preset? ReadOne(string path, Instrument silent, string powerOn)
    {
        string text = new FileInfo(path).Length > LargestFileBytes ? "" : File.ReadAllText(path);
        try
        {
            silent.LoadState(text);
            return new Preset(NameOf(path), PanelOf(silent), path);
        }
        catch (InvalidDataException refusal)
        {
            string? aside = IsForAnother(text, powerOn) ? null : DamagedFile.SetAside(path);
            string fate = aside is null ? $"{path} stays as it is" : $"It has been set aside as {aside}";
            warn($"The preset \"{NameOf(path)}\" is left out. {refusal.Message} {fate}.");
            return null;
        }
    }

    private void Try(string path, Action read)
    {
        try
        {
            read();
        }
        catch (Exception fault) when (FileFailure.Is(fault))
        {
            warn($"{path} cannot be read, so some presets are missing: {FileFailure.Cause(fault)}.");
        }
    }

    private Instrument NewInstrument() => new(SoundBank.Silent, new() { Model = model.Name, Dry = true });
}
