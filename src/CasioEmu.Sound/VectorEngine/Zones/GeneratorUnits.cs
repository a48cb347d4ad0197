using CasioEmu.Sound.Notes;

namespace CasioEmu.Sound.VectorEngine.Zones;

/// <summary>The units of SoundFont 2.04, section 9.</summary>
internal static class GeneratorUnits
{
    public const float CentsPerOctave = 1200;
    public const int CentsPerSemitone = 100;
    public const float DecibelsPerDoubling = 6.0206f;

    /// <summary>The fall that a decay or release time stands for, and the range of the concave and convex curves.</summary>
    public const float EnvelopeDecibels = 96;

    /// <summary>The convex curve is 1 + this × log2(x), which makes amplitude follow the square of a controller.</summary>
    public const float CurvePerDoubling = 2 * DecibelsPerDoubling / EnvelopeDecibels;

    /// <summary>Also turns timecents into seconds.</summary>
    public static float Ratio(float cents) => MathF.Exp(cents * (0.69314718f / CentsPerOctave));

    public static float Hertz(float cents) => Cutoff.HertzAtZeroCents * Ratio(cents);

    public static float Gain(float decibels) => Ratio(decibels * (CentsPerOctave / DecibelsPerDoubling));
}
