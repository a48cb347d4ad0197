namespace CasioEmu.Sound.Notes;

/// <summary>A low-pass filter's frequency as a SoundFont counts it: in cents above key 0 (SoundFont 2.04, 8.1.2).</summary>
internal static class Cutoff
{
    public const float HertzAtZeroCents = 8.175799f;
    public const float LowestCents = 1500;
    public const float OpenCents = 13500;
}
