using CasioEmu.Desktop.Links;
using CasioEmu.FrontPanel;
using CasioEmu.Parameters;
using CommunityToolkit.Mvvm.ComponentModel;

namespace CasioEmu.Desktop.ViewModels;

/// <summary>One row of a model's table, in the shapes that a switch, a list and a fader each bind to.</summary>
internal sealed class ParameterViewModel(Parameter row, IInstrumentLink link) : ObservableObject
{
    private readonly NamedValue[] choices = row.Scale is ChoiceScale scale ? [.. scale.Choices] : [];
    private int stored = row.Default;
    private Echo echo;

    public Parameter Row => row;

    public string Title => row.Title;

    public bool IsSwitch => row.Scale == ChoiceScale.Switch;

    public bool IsChoice => choices.Length > 0 && !IsSwitch;

    public bool IsNumber => choices.Length == 0 && !row.IsReadOnly;

    public double Minimum => row.Scale.Lowest;

    public double Maximum => row.Scale.Highest;

    /// <summary>Where a fader's bar starts: at the default of a setting that goes both ways, else at the bottom.</summary>
    public double Origin => row.Topic == Topic.Tuning || row.Scale.Label(row.Scale.Lowest).StartsWith('-') ? row.Default : Minimum;

    public IReadOnlyList<string> Labels => field ??= Array.ConvertAll(choices, choice => choice.Label);

    public string Text => row.Scale is NumberScale { Unit: [_, ..] unit } ? $"{row.Scale.Label(stored)} {unit}" : row.Scale.Label(stored);

    /// <summary>The stored value. Setting it is what pressing the panel's button would be.</summary>
    public int Value
    {
        get => stored;
        set
        {
            if (value != stored && row.Accepts(value))
            {
                link.Post(Command.Set(row.Id, value));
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
        get => Array.FindIndex(choices, choice => choice.Value == stored);
        set => Value = value >= 0 && value < choices.Length ? choices[value].Value : stored;
    }

    public void Refresh(Snapshot snapshot)
    {
        int actual = snapshot[row.Id];
        if (echo.IsOver(actual == stored) && actual != stored)
        {
            Show(actual);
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
