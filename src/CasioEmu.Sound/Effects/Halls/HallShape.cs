using System.Numerics;

namespace CasioEmu.Sound.Effects.Halls;

/// <summary>A hall with every control at its default.</summary>
/// <param name="Metres">Width, length and height, which place the early reflections.</param>
/// <param name="DecaySeconds">The time in which the bass and middle fall by 60 dB.</param>
/// <param name="TrebleDecayRatio">The same at 4 kHz, as a share of it.</param>
/// <param name="ToneHertz">Where the walls start to dull the sound.</param>
/// <param name="BassDecibels">A shelf on all that the hall returns.</param>
/// <param name="EarlyDecibels">The energy of the early reflections, relative to the send.</param>
/// <param name="TailDecibels">The energy of the tail, relative to the send.</param>
internal readonly record struct HallShape(
    Vector3 Metres, float DecaySeconds, float TrebleDecayRatio, float ToneHertz,
    float BassDecibels, float EarlyDecibels, float TailDecibels)
{
    /// <summary>The longest decay of any hall, which sizes the delay lines.</summary>
    public const float LongestDecaySeconds = 6.2f;

    // Assumed: the manuals only name the halls. These are typical of each kind of building, not measurements of one.
    public static HallShape Of(Hall hall) => hall switch
    {
        Hall.Room => new(new(5.2f, 7, 3), 0.5f, 0.7f, 6000, -4, -4, -4),
        Hall.Salon => new(new(9, 14, 5), 0.95f, 0.62f, 5200, -2, -4.5f, -3),
        Hall.NewYorkClub => new(new(12, 19, 4), 0.75f, 0.5f, 3600, 0, -3, -3.5f),
        Hall.ScoringStage => new(new(19, 27, 11), 1.3f, 0.76f, 9000, -4, -4.5f, -2.5f),
        Hall.DutchChurch => new(new(15, 40, 19), 3.4f, 0.52f, 6200, -4, -7, 0.5f),
        Hall.StandardHall => new(new(22, 40, 15), 1.8f, 0.64f, 6500, -3, -7, -1),
        Hall.OperaHall => new(new(25, 31, 20), 1.5f, 0.54f, 4300, -2, -5.5f, -2),
        Hall.VienneseHall => new(new(19.5f, 48, 17.5f), 2.3f, 0.58f, 5000, 0, -5.5f, 0),
        Hall.LosAngelesHall => new(new(32, 46, 16), 1.95f, 0.76f, 9500, -4.5f, -6, -1.2f),
        Hall.BerlinHall => new(new(40, 52, 21), 2.1f, 0.66f, 7400, -1.5f, -7.5f, -0.5f),
        Hall.FrenchCathedral => new(new(30, 110, 33), LongestDecaySeconds, 0.4f, 4200, -3, -9, 2),
        Hall.BritishStadium => new(new(95, 130, 42), 4.2f, 0.34f, 3000, -6, -4, -1),
        Hall.Reverb1 => new(new(6.5f, 9, 3.4f), 0.62f, 0.66f, 7000, -3, -5, -3.5f),
        Hall.Reverb2 => new(new(14, 22, 8), 1.15f, 0.64f, 6000, -3, -6, -2),
        Hall.Reverb3 => new(new(27, 44, 17), 2.6f, 0.6f, 5600, -2.5f, -7, 0),
        Hall.VirtualHall => new(new(48, 70, 26), 3.0f, 0.72f, 8200, -3.5f, -6, 0.5f),
        _ => throw new ArgumentOutOfRangeException(nameof(hall)),
    };
}
