using CasioEmu.Desktop.Wording;
using CasioEmu.FrontPanel;
using CommunityToolkit.Mvvm.ComponentModel;
using CommunityToolkit.Mvvm.Input;

namespace CasioEmu.Desktop.ViewModels;

/// <summary>One setting of a model, in the shapes that a switch, a list and a fader each bind to.</summary>
internal sealed partial class ParameterViewModel(PianoParameter row, PanelEditor editor, NoticesViewModel notices) : ObservableObject
{
    private readonly int[] choices = row.IsList ? [.. row.Values] : [];
    private int stored = row.Default;
    private Echo echo;

    public PianoParameter Row => row;

    public SettingWords Words { get; } = SettingTopics.WordsFor(row.Key);

    public string Title => Words.Title;

    /// <summary>For those who have the manual open, or the command line.</summary>
    public string OtherNames => row.IsReadOnly ? row.Title : $"Casio calls it {row.Title}. The command line has --set {row.Name}.";

    public bool IsSwitch => Labels is ["Off", "On"];

    public bool IsChoice => row.IsList && !IsSwitch;

    public bool IsNumber => !row.IsList && !row.IsReadOnly;

    public double Minimum => row.Values[0];

    public double Maximum => row.Values[^1];

    /// <summary>Where a fader's bar starts: at the default of a setting that goes both ways, else at the bottom.</summary>
    public double Origin => row.Key == ParameterId.Tuning || row.Label(row.Values[0]).StartsWith('-') ? row.Default : Minimum;

    public IReadOnlyList<string> Labels => field ??= Array.ConvertAll(choices, value => SettingWords.Label(row, value));

    public string Text => $"{SettingWords.Label(row, stored)} {row.Unit}".TrimEnd();

    /// <summary>The stored value. Setting it is what pressing the panel's button would be.</summary>
    public int Value
    {
        get => stored;
        set
        {
            if (value != stored && row.Accepts(value))
            {
                editor.Set(row, value);
                echo.Expect();
                Show(value);
            }
        }
    }

    public double Position
    {
        get => stored;
        set => Value = (int)Math.Round(value);
    }

    public bool IsOn
    {
        get => stored != 0;
        set => Value = value ? 1 : 0;
    }

    public int ChoiceIndex
    {
        get => Array.IndexOf(choices, stored);
        set => Value = value >= 0 && value < choices.Length ? choices[value] : stored;
    }

    public void Refresh(Snapshot snapshot)
    {
        int actual = snapshot[row.Key];
        if (echo.IsOver(actual == stored) && actual != stored)
        {
            Show(actual);
        }
    }

    [RelayCommand]
    private void Type(string text)
    {
        try
        {
            // Much of the world writes 442,5.
            Value = row.Parse(text.Replace(',', '.'));
        }
        catch (ArgumentException)
        {
            notices.Note($"{Title} stays at {Text}. It takes {row.Range}.");
        }
    }

    private void Show(int value)
    {
        stored = value;
        foreach (string name in (ReadOnlySpan<string>)[nameof(Value), nameof(Position), nameof(IsOn), nameof(ChoiceIndex), nameof(Text)])
        {
            OnPropertyChanged(name);
        }
    }
}
