namespace CasioEmu.Sound.Primitives;

internal static class Air
{
    /// <summary>The speed of sound at 20 °C.</summary>
    public const float MetresPerSecond = 343;
}
