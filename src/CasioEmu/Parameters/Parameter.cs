using CasioEmu.FrontPanel;
using CasioEmu.Naming;

namespace CasioEmu.Parameters;

/// <summary>The manuals' parameter categories, by their ID in an IPR or IPS (Celviano 11.3.6).</summary>
internal enum Category
{
    System = 0x00,
    Patch = 0x02,
    Spec = 0x2A,

    /// <summary>A setting that no IPR or IPS reaches.</summary>
    Panel = -1,
}

/// <summary>The heading that a setting stands under in a list.</summary>
internal enum Topic
{
    System,
    Keyboard,
    Tuning,
    Acoustics,
    Reverb,
    Chorus,
    Output,
    Metronome,
    Midi,
}

/// <summary>One row of a parameter list. Values are the stored ones; <see cref="Scale"/> turns them into the panel's.</summary>
internal sealed record Parameter(ParameterId Id, string Title, Topic Topic, ValueScale Scale, int Default)
{
    /// <summary>The title in kebab case, as <c>--set</c> takes it.</summary>
    public string Name => Names.Kebab(Title);

    /// <summary>Other names that people know the setting by.</summary>
    public IReadOnlyList<string> Aliases { get; init; } = [];

    public Category Category { get; init; } = Category.Panel;

    /// <summary>The ID in an IPR or IPS.</summary>
    public int WireId { get; init; }

    public int Bits { get; init; }

    /// <summary>The stored range as the manual prints it, which can be wider than the panel's.</summary>
    public int Min { get; init; } = Scale.Lowest;

    /// <inheritdoc cref="Min"/>
    public int Max { get; init; } = Scale.Highest;

    public bool IsReadOnly { get; init; }

    public bool Accepts(int value) => value >= Min && value <= Max && Scale.Has(value);

    /// <exception cref="ArgumentException">The text is not one of the values. The message lists them.</exception>
    public int Parse(string text) =>
        Scale.TryParse(text.Trim(), out int value)
            ? value
            : throw new ArgumentException($"'{text}' is not a value of {Name}. It takes {Scale.Describe()}.");

    /// <summary>The same row as IPR and IPS reach it.</summary>
    public Parameter At(Category category, int wireId, int bits) => this with { Category = category, WireId = wireId, Bits = bits };
}
