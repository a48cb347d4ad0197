namespace CasioEmu.Parameters;

/// <summary>How the panel shows a parameter's stored values.</summary>
internal abstract class ValueScale(int lowest, int highest)
{
    public int Lowest => lowest;

    public int Highest => highest;

    /// <summary>False for a value in a gap of the scale. Safe on the audio thread.</summary>
    public virtual bool Has(int value) => true;

    /// <summary>The value for a display: "Berlin Hall", "+2", "442.0".</summary>
    public abstract string Label(int value);

    /// <summary>The value for a command line or a file. It parses back to the same value.</summary>
    public virtual string Format(int value) => Label(value);

    public abstract bool TryParse(string text, out int value);

    /// <summary>The values, for an error or a listing.</summary>
    public virtual string Describe() => $"{Format(lowest)} to {Format(highest)}";
}
