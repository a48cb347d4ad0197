using System.Globalization;
using CasioEmu.Naming;

namespace CasioEmu.Parameters;

/// <summary>A value with its name, and another spelling of it where there is one.</summary>
internal sealed record NamedValue(int Value, string Label, string? Alias = null);

/// <summary>A list of named values.</summary>
/// <param name="choices">In the order that the panel offers them.</param>
/// <param name="takesNumbers">The stored value may be typed in place of the name, where that cannot mislead.</param>
internal sealed class ChoiceScale(NamedValue[] choices, bool takesNumbers = false)
    : ValueScale(choices.Min(choice => choice.Value), choices.Max(choice => choice.Value))
{
    private readonly string[] words = Array.ConvertAll(choices, choice => Names.Kebab(choice.Label));

    public static ChoiceScale Switch { get; } = Counted(["Off", "On"], takesNumbers: true);

    public IReadOnlyList<NamedValue> Choices => choices;

    /// <summary>Names for the values from 0 up.</summary>
    public static ChoiceScale Counted(IEnumerable<string> labels, bool takesNumbers = false) =>
        new([.. labels.Select((label, value) => new NamedValue(value, label))], takesNumbers);

    public override bool Has(int value) => IndexOf(value) >= 0;

    public override string Label(int value) =>
        IndexOf(value) is >= 0 and int index ? choices[index].Label : value.ToString(CultureInfo.InvariantCulture);

    // This and the next allocate nothing for a value of the list, so that the audio thread can take a choice by its name.
    public override string Format(int value) => IndexOf(value) is >= 0 and int index ? words[index] : Label(value);

    public override bool TryParse(string text, out int value)
    {
        foreach (NamedValue choice in choices)
        {
            if (Names.Match(text, choice.Label) || Names.Match(text, choice.Alias ?? choice.Label))
            {
                value = choice.Value;
                return true;
            }
        }

        value = 0;
        return takesNumbers && int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out value) && Has(value);
    }

    public override string Describe() => string.Join(", ", words);

    private int IndexOf(int value)
    {
        int index = choices.Length - 1;
        while (index >= 0 && choices[index].Value != value)
        {
            index--;
        }

        return index;
    }
}
