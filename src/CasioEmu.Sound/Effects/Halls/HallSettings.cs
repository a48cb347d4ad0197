namespace CasioEmu.Sound.Effects.Halls;

internal enum Hall
{
    Off,
    Room,
    Salon,
    NewYorkClub,
    ScoringStage,
    DutchChurch,
    StandardHall,
    OperaHall,
    VienneseHall,
    LosAngelesHall,
    BerlinHall,
    FrenchCathedral,
    BritishStadium,
    Reverb1,
    Reverb2,
    Reverb3,
    VirtualHall,
}

/// <summary>Each control runs from 0 to 1. At the defaults a hall has its own character.</summary>
/// <param name="Hall">The space.</param>
/// <param name="Time">Scales the decay time.</param>
/// <param name="EarlyReflection">The level of the first echoes.</param>
/// <param name="HighDamp">Higher values let the treble ring longer.</param>
/// <param name="Tone">Higher values are brighter from the first echo on.</param>
internal readonly record struct HallSettings(Hall Hall, float Time, float EarlyReflection, float HighDamp, float Tone)
{
    public static HallSettings Default { get; } = new(Hall.StandardHall, 64 / 127f, 64 / 127f, 103 / 127f, 101 / 127f);
}
