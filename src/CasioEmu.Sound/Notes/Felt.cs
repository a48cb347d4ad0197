namespace CasioEmu.Sound.Notes;

/// <summary>A damper takes a string's high partials first. All of this is assumed.</summary>
internal static class Felt
{
    // Once a note has been damped by this much, a low-pass filter has closed to about its fourth partial, or to 500 Hz.
    private const float ReachedDecibels = 12;
    private const float AboveFundamentalCents = 2400;
    private const float LowestCents = 7100;

    // It closes on with each doubling of the damping, but never onto the fundamental.
    private const float CentsPerDoubling = 900, FurthestCents = 1200;

    /// <summary>
    /// How far below <see cref="Cutoff.OpenCents"/> the filter is. It follows the damping so far, so a pedal that catches a note
    /// keeps it as dull as it has become.
    /// </summary>
    public static float DullCents(int key, float dampedDecibels)
    {
        float closedCents = Math.Min(CentsPerDoubling * MathF.Log2(dampedDecibels / ReachedDecibels), FurthestCents);
        return Math.Max(0, Cutoff.OpenCents - Math.Max(LowestCents, (100 * key) + AboveFundamentalCents) + closedCents);
    }
}
