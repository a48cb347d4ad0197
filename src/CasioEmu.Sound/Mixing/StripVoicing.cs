namespace CasioEmu.Sound.Mixing;

/// <summary>The colour that a tone gives to its preset.</summary>
/// <param name="IsPiano">Whether the lid, the resonances and the noises apply.</param>
/// <param name="BassDecibels">A low shelf.</param>
/// <param name="MidDecibels">A broad bell at <paramref name="MidHertz"/>.</param>
/// <param name="MidHertz">The centre of the bell.</param>
/// <param name="TrebleDecibels">A high shelf.</param>
/// <param name="Width">0 is mono, 1 is as sampled.</param>
internal readonly record struct StripVoicing(
    bool IsPiano, float BassDecibels, float MidDecibels, float MidHertz, float TrebleDecibels, float Width)
{
    public static StripVoicing Neutral { get; } = new(false, 0, 0, 1000, 0, 1);
}
