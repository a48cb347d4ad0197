using System.ComponentModel;
using CommunityToolkit.Mvvm.ComponentModel;

namespace CasioEmu.Desktop.ViewModels;

internal sealed record ToneChoice(int Number, string Name)
{
    public override string ToString() => Name;
}

internal sealed record FamilyChoice(string Name, IReadOnlyList<ToneChoice> Tones)
{
    public override string ToString() => Name;
}

/// <summary>The tone buttons, family by family.</summary>
internal sealed class TonesViewModel : ObservableObject
{
    private ZoneViewModel zone;
    private FamilyChoice family;

    public TonesViewModel(
        PianoModel model, ParameterViewModel main, ParameterViewModel layer, ParameterViewModel? split, ParameterViewModel? duet)
    {
        int FirstOf(string wanted) => model.Tones.FirstOrDefault(tone => tone.Family == wanted)?.Number ?? 1;

        Families =
        [
            .. model.Tones
                .GroupBy(tone => tone.Family, tone => new ToneChoice(tone.Number, tone.Name))
                .Select(tones => new FamilyChoice(NameOf(tones.Key), [.. tones])),
        ];
        (zone, family) = (new ZoneViewModel("Main", main, 1, null), Families[0]);
        Layer = new ZoneViewModel("Layer", layer, FirstOf("Strings"), duet);
        Split = split is null ? null : new ZoneViewModel("Split", split, FirstOf("Bass"), duet);
        Zones = Split is null ? [zone, Layer] : [zone, Layer, Split];
        foreach (ZoneViewModel each in Zones)
        {
            each.Tone.PropertyChanged += (_, change) => Follow(each, change);
            duet?.PropertyChanged += (_, change) => Follow(each, change);
        }
    }

    public IReadOnlyList<ZoneViewModel> Zones { get; }

    public ZoneViewModel Layer { get; }

    public ZoneViewModel? Split { get; }

    public IReadOnlyList<FamilyChoice> Families { get; }

    /// <summary>The zone that the buttons set.</summary>
    public ZoneViewModel? Zone
    {
        get => zone;
        set
        {
            if (value is not null && Zones.Contains(value) && SetProperty(ref zone, value))
            {
                ShowTone();
            }
        }
    }

    /// <summary>The family on show. Looking through the families changes no sound.</summary>
    public FamilyChoice? Family
    {
        get => family;
        set
        {
            if (value is not null && Families.Contains(value) && SetProperty(ref family, value))
            {
                OnPropertyChanged(nameof(Tone));
            }
        }
    }

    /// <summary>Null while the zone is off, or its tone is of another family.</summary>
    public ToneChoice? Tone
    {
        get => family.Tones.FirstOrDefault(tone => zone.IsOn && tone.Number == zone.Tone.Value);
        set
        {
            if (value is not null && family.Tones.Contains(value))
            {
                zone.Play(value.Number);
            }
        }
    }

    private static string NameOf(string family) => family == "Electric Piano" ? "E. Piano" : family;

    private void Follow(ZoneViewModel changed, PropertyChangedEventArgs change)
    {
        if (change.PropertyName == nameof(ParameterViewModel.Value))
        {
            changed.ToneChanged();
            if (changed == zone)
            {
                ShowTone();
            }
        }
    }

    private void ShowTone()
    {
        Family = Families.FirstOrDefault(each => each.Tones.Any(tone => tone.Number == zone.Tone.Value));
        OnPropertyChanged(nameof(Tone));
    }
}
