using CasioEmu.Banks.Format;
using CasioEmu.Banks.Signals;
using CasioEmu.Banks.Writing;

namespace CasioEmu.Banks;

/// <summary>What the synthesized and the sampled piano have in common: one sample for every third key, at the same levels.</summary>
internal static class PianoKeys
{
    /// <summary>A note's level is its RMS over this time from its start.</summary>
    public const double LevelSeconds = 0.4;

    private const int LowestKey = 21;
    private const int HighestKey = 108;
    private const int KeysPerSample = 3;

    // The time in which a damper takes 80 dB from a string. Heavy strings take longer to stop.
    private static readonly Curve ReleaseSeconds = new((21, 0.9), (48, 0.62), (72, 0.45), (88, 0.36));

    /// <summary>The level in each channel at velocity 127. Treble notes are short, and the ear is keener there.</summary>
    public static Curve LevelDecibels { get; } = new((21, -19), (36, -18), (72, -18.5), (84, -20.5), (96, -23), (108, -26.5));

    /// <summary>How much louder the right channel is than the left, as the player hears it.</summary>
    public static Curve BalanceDecibels { get; } = new((21, -3), (60, 0), (96, 2.5));

    public static IEnumerable<int> Roots =>
        Enumerable.Range(0, ((HighestKey - LowestKey) / KeysPerSample) + 1).Select(i => LowestKey + (i * KeysPerSample));

    /// <summary>The keys that play a root's sample. The outermost samples also serve the keys beyond the 88.</summary>
    public static ZoneBuilder Around(this ZoneBuilder zone, int root) =>
        zone.Keys(root == LowestKey ? 0 : root - 1, root == HighestKey ? Units.HighestKey : root + 1);

    public static ZoneBuilder Damped(this ZoneBuilder zone, int root) => zone.Seconds(Generator.VolEnvRelease, ReleaseSeconds[root]);
}
