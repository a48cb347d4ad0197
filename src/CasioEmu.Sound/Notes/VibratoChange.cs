namespace CasioEmu.Sound.Notes;

/// <summary>What a part's controllers do to the vibrato that a preset has of its own: either LFO, where it moves the pitch.</summary>
/// <param name="DepthScale">Follows while the note sounds.</param>
/// <param name="RateScale">Follows while the note sounds.</param>
/// <param name="DelayScale">Taken when the note starts.</param>
/// <param name="ExtraDelaySeconds">Added to the delay, since no factor makes a vibrato wait that starts at once.</param>
internal readonly record struct VibratoChange(float DepthScale, float RateScale, float DelayScale, float ExtraDelaySeconds)
{
    public static VibratoChange None => new(1, 1, 1, 0);

    public float DelayOf(float presetSeconds) => (presetSeconds * DelayScale) + ExtraDelaySeconds;
}
