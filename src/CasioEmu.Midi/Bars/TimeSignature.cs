namespace CasioEmu.Midi.Bars;

/// <summary>
/// A time signature, from its tick on. A class, because lists over a struct are compiled afresh at every start.
/// </summary>
internal sealed record TimeSignature(long Tick, int Numerator, int Denominator)
{
    private const int MaxDenominatorPower = 7;

    /// <summary>What holds until a file says otherwise.</summary>
    public static TimeSignature Common { get; } = new(0, 4, 4);

    /// <summary>Compound time, such as 6/8 or 12/16, is counted in dotted notes.</summary>
    public int Beats => Denominator >= 8 && Numerator > 3 && Numerator % 3 == 0 ? Numerator / 3 : Numerator;

    public double QuartersPerBar => 4.0 * Numerator / Denominator;

    public bool IsLike(TimeSignature other) => (Numerator, Denominator) == (other.Numerator, other.Denominator);

    /// <summary>From the data of a meta event, or null if that is damaged.</summary>
    public static TimeSignature? Read(long tick, ReadOnlySpan<byte> data) =>
        data is [> 0 and var numerator, <= MaxDenominatorPower and var power, ..]
            ? new TimeSignature(tick, numerator, 1 << power)
            : null;
}
