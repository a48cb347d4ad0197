using CasioEmu.Desktop.Presets;
using CasioEmu.Files.Text;
using CommunityToolkit.Mvvm.ComponentModel;
using CommunityToolkit.Mvvm.Input;

namespace CasioEmu.Desktop.ViewModels;

/// <summary>One model's presets. The list shows the one that the panel stands at, if any.</summary>
internal sealed partial class PresetsViewModel : ObservableObject
{
    public const int LongestName = PresetFolder.LongestName;

    private readonly PanelEditor editor;
    private readonly NoticesViewModel notices;
    private readonly PresetFolder folder;
    private List<Preset> presets = [];
    private Preset? last;
    private Task? reading;

    public PresetsViewModel(PanelEditor editor, Services services)
    {
        (this.editor, notices) = (editor, services.Notices);
        folder = new PresetFolder(services.Folder.Presets, editor.Model, notices.Pin);
        List = new Picker<Preset?>(preset => editor.Adopt((last = preset!).Values));
        editor.Changed += Show;
    }

    public Picker<Preset?> List { get; }

    /// <summary>What the list says while the panel stands at no preset.</summary>
    [ObservableProperty]
    public partial string Placeholder { get; private set; } = "Choose a preset";

    [ObservableProperty]
    public partial bool CanDelete { get; private set; }

    [ObservableProperty]
    public partial bool IsNaming { get; private set; }

    [ObservableProperty]
    public partial string Name { get; set; } = "";

    /// <summary>Reads the presets, once.</summary>
    public Task ReadAsync() => reading ??= notices.TryAsync(async () =>
    {
        presets = await Task.Run(folder.Read);
        Show();
    });

    private void Show()
    {
        Preset? current = last is not null && editor.IsAt(last.Values) ? last : presets.FindLast(preset => editor.IsAt(preset.Values));
        last = current ?? last;
        List.Show(presets.Select(preset => new Option<Preset?>(SafeText.Clean(preset.Name), preset)), current);
        Placeholder = last is null ? "Choose a preset" : $"{SafeText.Clean(last.Name)}, changed";
        CanDelete = current?.Path is not null;
    }

    [RelayCommand]
    private void StartNaming() => (Name, IsNaming) = (last?.Path is null ? "" : last.Name, true);

    [RelayCommand]
    private void CancelNaming() => IsNaming = false;

    [RelayCommand]
    private async Task SaveAsync()
    {
        await ReadAsync();
        string name = Name.Trim();
        Preset? namesake = presets.FindLast(preset => preset.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
        if (name.Length == 0 || namesake is { Path: null })
        {
            notices.Note(name.Length == 0 ? "Type a name for the preset." : $"\"{name}\" is built in. Choose another name.");
        }
        else if (await StoreAsync(new Preset(namesake?.Name ?? name, [.. editor.Values], namesake?.Path)))
        {
            IsNaming = false;
            OfferBack(namesake, "replaced");
        }
    }

    [RelayCommand]
    private async Task DeleteAsync()
    {
        if (List.Selected?.Value is { Path: string path } preset && await notices.TryAsync(() => Task.Run(() => File.Delete(path))))
        {
            presets.Remove(preset);
            last = null;
            Show();
            OfferBack(preset, "deleted");
        }
    }

    private void OfferBack(Preset? lost, string fate)
    {
        if (lost is not null)
        {
            notices.Offer($"The preset \"{lost.Name}\" is {fate}.", "Bring it back", () => StoreAsync(lost));
        }
    }

    private Task<bool> StoreAsync(Preset preset) => notices.TryAsync(async () =>
    {
        Preset saved = last = await Task.Run(() => folder.Save(preset));
        IEnumerable<Preset> all = presets.Where(other => other.Path != saved.Path).Append(saved);
        presets = [.. all.OrderBy(each => each.Path is null ? "" : each.Name, StringComparer.OrdinalIgnoreCase)];
        Show();
    });
}
