using System.Globalization;
using CasioEmu.Naming;

namespace CasioEmu.Parameters;

/// <summary>A value with its name, and another spelling of it where there is one.</summary>
internal sealed record Choice(int Value, string Label, string? Alias = null);

/// <summary>A list of named values.</summary>
/// <param name="choices">In the order that the panel offers them.</param>
/// <param name="takesNumbers">The stored value may be typed in place of the name, where that cannot mislead.</param>
internal sealed class ChoiceScale(Choice[] choices, bool takesNumbers = false)
    : ValueScale(choices.Min(choice => choice.Value), choices.Max(choice => choice.Value))
{
    public static ChoiceScale Switch { get; } = Counted(["Off", "On"], takesNumbers: true);

    public IReadOnlyList<Choice> Choices => choices;

    /// <summary>Names for the values from 0 up.</summary>
    public static ChoiceScale Counted(IEnumerable<string> labels, bool takesNumbers = false) =>
        new([.. labels.Select((label, value) => new Choice(value, label))], takesNumbers);

    public override bool Has(int value)
    {
        foreach (Choice choice in choices)
        {
            if (choice.Value == value)
            {
                return true;
            }
        }

        return false;
    }

    public override string Label(int value) =>
        Has(value) ? choices.First(choice => choice.Value == value).Label : value.ToString(CultureInfo.InvariantCulture);

    public override string Format(int value) => Names.Kebab(Label(value));

    public override bool TryParse(string text, out int value)
    {
        int index = Array.FindIndex(choices, choice => Names.Match(text, choice.Label) || Names.Match(text, choice.Alias ?? choice.Label));
        value = index < 0 ? 0 : choices[index].Value;
        return index >= 0 || (takesNumbers && int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out value) && Has(value));
    }

    public override string Describe() => string.Join(", ", choices.Select(choice => Format(choice.Value)));
}
