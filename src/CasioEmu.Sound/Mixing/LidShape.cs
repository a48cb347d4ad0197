namespace CasioEmu.Sound.Mixing;

/// <summary>What a position of the lid adds to a piano's voicing.</summary>
internal readonly record struct LidShape(float Decibels, float BassDecibels, float TrebleDecibels, float Width)
{
    // Assumed: a lid shades the treble and narrows the source. Default is the piano as it was recorded.
    public static LidShape Of(Lid lid) => lid switch
    {
        Lid.Closed => new(-2.5f, 2, -11, 0.6f),
        Lid.SemiOpen => new(-1, 0.8f, -4.5f, 0.82f),
        Lid.FullOpen => new(0.3f, 0, 1.2f, 1.04f),
        Lid.Removed => new(0.5f, -1.5f, 3, 1.18f),
        _ => new(0, 0, 0, 1),
    };
}
