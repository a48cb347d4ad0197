namespace CasioEmu.Sound.Effects;

internal enum ChorusKind
{
    Light,
    Chorus,
    Deep,
    Flanger,
    Chorus1,
    Chorus2,
    Chorus3,
    Chorus4,
    FeedbackChorus,
    ShortFlanger,
}

/// <summary>Each control runs from 0 to 1. At the defaults a kind has its own character.</summary>
internal readonly record struct ChorusSettings(
    ChorusKind Kind, float Rate, float Depth, float Feedback, float Tone, float SendToReverb)
{
    public static ChorusSettings Default { get; } = new(ChorusKind.Chorus, 3 / 127f, 19 / 127f, 0, 1, 0);
}
