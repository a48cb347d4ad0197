using CommunityToolkit.Mvvm.ComponentModel;

namespace CasioEmu.Desktop.ViewModels;

/// <summary>Main, Layer or Split: a tone that the tone buttons can set.</summary>
/// <param name="name">As its button says.</param>
/// <param name="tone">Its setting.</param>
/// <param name="firstTone">What it plays when it is first switched on.</param>
/// <param name="duet">The setting that takes this zone's place, if one does.</param>
internal sealed class ZoneViewModel(string name, ParameterViewModel tone, int firstTone, ParameterViewModel? duet) : ObservableObject
{
    /// <summary>The value of Layer and Split while they are off.</summary>
    public const int NoTone = 0;

    private int lastTone = firstTone;

    public ParameterViewModel Tone => tone;

    /// <summary>Whether it sounds. Switching it on brings back the tone that it had.</summary>
    public bool IsOn
    {
        get => tone.Value != NoTone && duet?.IsOn != true;
        set
        {
            if (value != IsOn)
            {
                Play(value ? lastTone : NoTone);
            }
        }
    }

    public override string ToString() => name;

    /// <summary>Ends a duet, in which the tone would not be heard.</summary>
    public void Play(int number)
    {
        duet?.IsOn = false;
        tone.Value = number;
    }

    public void ToneChanged()
    {
        lastTone = tone.Value == NoTone ? lastTone : tone.Value;
        OnPropertyChanged(nameof(IsOn));
    }
}
