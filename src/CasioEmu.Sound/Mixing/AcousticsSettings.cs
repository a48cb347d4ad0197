namespace CasioEmu.Sound.Mixing;

internal enum Lid
{
    Default,
    Closed,
    SemiOpen,
    FullOpen,
    Removed,
}

/// <summary>What a piano adds to its notes. Each level runs from 0, which is off, to 1; about 0.5 is natural.</summary>
internal readonly record struct AcousticsSettings(
    Lid Lid,
    float DamperResonance,
    float StringResonance,
    float OpenStringResonance,
    float AliquotResonance,
    float DamperNoise,
    float PedalActionNoise,
    float KeyOnNoise,
    float KeyOffNoise);
