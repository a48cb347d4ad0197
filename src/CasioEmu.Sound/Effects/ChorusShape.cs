namespace CasioEmu.Sound.Effects;

/// <summary>A kind of chorus with every control at its default.</summary>
/// <param name="DelayMilliseconds">The shortest delay of the sweep.</param>
/// <param name="SweepMilliseconds">How much longer the delay gets.</param>
/// <param name="Hertz">The speed of the sweep.</param>
/// <param name="Feedback">The share of the output that goes round again.</param>
/// <param name="SecondVoice">The level of a later copy that sweeps the other way, and thickens the sound.</param>
internal readonly record struct ChorusShape(
    float DelayMilliseconds, float SweepMilliseconds, float Hertz, float Feedback, float SecondVoice)
{
    // Assumed: the manuals only name the kinds.
    public static ChorusShape Of(ChorusKind kind) => kind switch
    {
        ChorusKind.Light => new(9, 1.6f, 0.55f, 0, 0),
        ChorusKind.Chorus => new(12, 3.2f, 0.62f, 0.05f, 0.6f),
        ChorusKind.Deep => new(16, 6, 0.7f, 0.12f, 0.9f),
        ChorusKind.Flanger => new(1.6f, 3.4f, 0.16f, 0.68f, 0),
        ChorusKind.Chorus1 => new(8, 1.9f, 0.4f, 0, 0.3f),
        ChorusKind.Chorus2 => new(11, 2.6f, 1.1f, 0.04f, 0.5f),
        ChorusKind.Chorus3 => new(14, 6.3f, 0.4f, 0.06f, 0.7f),
        ChorusKind.Chorus4 => new(18, 4.2f, 1.15f, 0.12f, 0.9f),
        ChorusKind.FeedbackChorus => new(10, 7, 0.25f, 0.5f, 0),
        ChorusKind.ShortFlanger => new(1.5f, 1.8f, 0.28f, 0.76f, 0),
        _ => throw new ArgumentOutOfRangeException(nameof(kind)),
    };
}
