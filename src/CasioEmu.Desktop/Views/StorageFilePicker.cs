using Avalonia.Controls;
using Avalonia.Platform.Storage;
using CasioEmu.Desktop.Links;

namespace CasioEmu.Desktop.Views;

/// <summary>The system's file dialogs.</summary>
internal sealed class StorageFilePicker : IFilePicker
{
    /// <summary>The window that they belong to. Set it before the first is shown.</summary>
    public TopLevel? Owner { get; set; }

    public async Task<IReadOnlyList<string>> OpenAsync(string title, FileKind kind, bool allowsSeveral = false)
    {
        IReadOnlyList<IStorageFile> files = await Owner!.StorageProvider.OpenFilePickerAsync(
            new() { Title = title, AllowMultiple = allowsSeveral, FileTypeFilter = [TypeOf(kind), FilePickerFileTypes.All] });
        return [.. files.Select(file => file.TryGetLocalPath()).OfType<string>()];
    }

    public async Task<string?> SaveAsync(string title, FileKind kind, string suggestedName)
    {
        IStorageFile? file = await Owner!.StorageProvider.SaveFilePickerAsync(new()
        {
            Title = title,
            SuggestedFileName = $"{suggestedName}.{kind.Extensions[0]}",
            DefaultExtension = kind.Extensions[0],
            FileTypeChoices = [TypeOf(kind)],
            ShowOverwritePrompt = true,
        });
        return file?.TryGetLocalPath();
    }

    // Linux matches patterns by case, and old songs often have upper-case names.
    private static FilePickerFileType TypeOf(FileKind kind) => new(kind.Name)
    {
        Patterns = [.. kind.Extensions.SelectMany(extension => new[] { $"*.{extension}", $"*.{extension.ToUpperInvariant()}" })],
    };
}
