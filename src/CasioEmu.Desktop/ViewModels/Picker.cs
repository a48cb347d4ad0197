using CommunityToolkit.Mvvm.ComponentModel;

namespace CasioEmu.Desktop.ViewModels;

/// <summary>A drop-down list whose entries come and go. Only the user's own choice reaches <paramref name="choose"/>.</summary>
internal sealed partial class Picker<T>(Action<T> choose) : ObservableObject
{
    private bool isFilling;

    [ObservableProperty]
    public partial IReadOnlyList<Option<T>> Options { get; private set; } = [];

    [ObservableProperty]
    public partial Option<T>? Selected { get; set; }

    /// <summary>Of several options with one value, the first counts.</summary>
    public void Show(IEnumerable<Option<T>> options, T value)
    {
        isFilling = true;
        Option<T>[] distinct = [.. options.DistinctBy(option => option.Value)];
        if (!Options.SequenceEqual(distinct))
        {
            (Selected, Options) = (null, distinct);
        }

        Selected = Options.FirstOrDefault(option => EqualityComparer<T>.Default.Equals(option.Value, value));
        isFilling = false;
    }

    partial void OnSelectedChanged(Option<T>? value)
    {
        if (!isFilling && value is not null)
        {
            choose(value.Value);
        }
    }
}
