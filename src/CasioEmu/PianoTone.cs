using CasioEmu.Explaining;
using CasioEmu.Tones;

namespace CasioEmu;

/// <summary>One tone of a model's panel.</summary>
public sealed class PianoTone
{
    private readonly Tone row;

    internal PianoTone(Tone row) => this.row = row;

    /// <summary>Its number on the panel, from 1. It is the stored value of <c>tone</c>, <c>layer</c> and <c>split</c>.</summary>
    public int Number => row.Number;

    /// <summary>As the display shows it, and as <see cref="Choices.Tone"/> takes it: "Vienna Grand".</summary>
    public string Name => row.Name;

    /// <summary>Its group on the panel: "Grand Piano", "Electric Piano", "Organ" and so on.</summary>
    public string Family => Words.Of(row.Family);

    /// <summary>The Bank Select MSB that selects it.</summary>
    public int Bank => row.Bank;

    /// <summary>The program that selects it, counted from 0.</summary>
    public int Program => row.Program;

    /// <summary>How many DSP lines it takes.</summary>
    public int DspLines => row.DspLines;

    /// <inheritdoc/>
    public override string ToString() => Name;
}
