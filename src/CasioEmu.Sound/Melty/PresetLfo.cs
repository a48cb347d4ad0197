using System.Runtime.CompilerServices;
using CasioEmu.Sound.Notes;

namespace CasioEmu.Sound.Melty;

/// <summary>
/// Follows one of MeltySynth's two LFOs, which no message can change. A bend by the distance from its swing to the wanted
/// one has the same effect.
/// </summary>
internal struct PresetLfo(float cents, float hertz, float delaySeconds)
{
    /// <summary>MeltySynth stops an LFO that is slower than this. One that is faster than a sound is no vibrato.</summary>
    private const float SlowestHertz = 0.001f, FastestHertz = 200;

    private double seconds;
    private double wantedDelaySeconds;
    private double turnsAhead;

    public readonly bool Swings => cents != 0 && hertz is > SlowestHertz and < FastestHertz;

    /// <summary>The bend for the next block, which is exactly 0 while nothing is changed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public float NextBlock(in VibratoChange change, double blockSeconds)
    {
        if (seconds == 0)
        {
            wantedDelaySeconds = change.DelayOf(delaySeconds);
        }

        seconds += blockSeconds;
        turnsAhead += (change.RateScale - 1) * hertz * Math.Clamp(seconds - wantedDelaySeconds, 0, blockSeconds);
        double played = Triangle(hertz * Math.Max(0, seconds - delaySeconds));
        double wanted = Triangle((hertz * Math.Max(0, seconds - wantedDelaySeconds)) + turnsAhead);
        return (float)(cents * ((change.DepthScale * wanted) - played));
    }

    /// <summary>Starts from 0, upwards.</summary>
    private static double Triangle(double turns) => 1 - (4 * Math.Abs(turns - 0.25 - Math.Round(turns - 0.25)));
}
