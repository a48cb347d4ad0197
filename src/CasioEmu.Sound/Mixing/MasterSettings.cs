namespace CasioEmu.Sound.Mixing;

/// <param name="Gain">Linear, applied before the limiter. The only setting that acts on a dry mixer.</param>
/// <param name="Brilliance">Treble, from -3 to 3.</param>
/// <param name="LoudnessLift">A lift of bass and treble for quiet listening, from 0 to 1.</param>
/// <param name="Crossfeed">Lets each ear of a pair of headphones hear the other channel, as it would in a room.</param>
internal readonly record struct MasterSettings(float Gain, int Brilliance, float LoudnessLift, bool Crossfeed)
{
    public static MasterSettings Default { get; } = new(1, 0, 0, false);
}
