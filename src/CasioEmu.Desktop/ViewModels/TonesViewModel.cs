using System.ComponentModel;
using CasioEmu.Models;
using CasioEmu.Parameters;
using CasioEmu.Tones;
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

/// <summary>Main, Layer or Split: a tone that the tone buttons can set.</summary>
internal sealed class ZoneViewModel(string name, ParameterViewModel tone, int firstTone) : ObservableObject
{
    private int lastTone = firstTone;

    public ParameterViewModel Tone => tone;

    /// <summary>Switching it on brings back the tone that it had.</summary>
    public bool IsOn
    {
        get => tone.Value != PanelParameters.NoTone;
        set => tone.Value = value ? lastTone : PanelParameters.NoTone;
    }

    public override string ToString() => name;

    public void ToneChanged()
    {
        lastTone = IsOn ? tone.Value : lastTone;
        OnPropertyChanged(nameof(IsOn));
    }
}

/// <summary>The tone buttons, family by family.</summary>
internal sealed class TonesViewModel : ObservableObject
{
    private ZoneViewModel zone;
    private FamilyChoice family;

    public TonesViewModel(Model model, ParameterViewModel main, ParameterViewModel layer, ParameterViewModel? split)
    {
        int FirstOf(ToneFamily wanted) => model.Tones.Panel.FirstOrDefault(tone => tone.Family == wanted)?.Number ?? 1;

        Families =
        [
            .. model.Tones.Panel
                .GroupBy(tone => tone.Family, tone => new ToneChoice(tone.Number, tone.Name))
                .Select(tones => new FamilyChoice(NameOf(tones.Key), [.. tones])),
        ];
        (zone, family) = (new ZoneViewModel("Main", main, 1), Families[0]);
        Layer = new ZoneViewModel("Layer", layer, FirstOf(ToneFamily.Strings));
        Split = split is null ? null : new ZoneViewModel("Split", split, FirstOf(ToneFamily.Bass));
        Zones = Split is null ? [zone, Layer] : [zone, Layer, Split];
        foreach (ZoneViewModel each in Zones)
        {
            each.Tone.PropertyChanged += (_, change) => Follow(each, change);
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
        get => family.Tones.FirstOrDefault(tone => tone.Number == zone.Tone.Value);
        set => zone.Tone.Value = value is not null && family.Tones.Contains(value) ? value.Number : zone.Tone.Value;
    }

    private static string NameOf(ToneFamily family) => family switch
    {
        ToneFamily.GrandPiano => "Grand Piano",
        ToneFamily.ElectricPiano => "E. Piano",
        _ => family.ToString(),
    };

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
