namespace CasioEmu.Sound.Mixing;

/// <summary>What a strip's DSP line carries.</summary>
internal enum DspEffect
{
    None,
    DamperResonance,
    Tremolo,
    VibraphoneTremolo,
    RotarySlow,
    RotaryFast,
}
