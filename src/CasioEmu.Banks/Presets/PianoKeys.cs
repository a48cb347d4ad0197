using CasioEmu.Banks.Format;
using CasioEmu.Banks.Signals;
using CasioEmu.Banks.Writing;

namespace CasioEmu.Banks.Presets;

/// <summary>What the synthesized and the sampled pianos have in common: their levels, dampers and presets.</summary>
internal static class PianoKeys
{
    /// <summary>A note's level is its RMS over this time from its start.</summary>
    public const double LevelSeconds = 0.4;

    public const int LowestKey = 21;
    public const int HighestKey = 108;

    /// <summary>Where the concert bank has its second grand piano, as program 0.</summary>
    public const int SecondGrandBank = 3;

    private const int KeysPerSample = 3;
    private const int HonkyTonkCents = 9;
    private const double HonkyTonkDecibels = 4;

    // The time in which a damper takes 80 dB from a string. Heavy strings take longer to stop.
    private static readonly Curve ReleaseSeconds = new((21, 0.9), (48, 0.62), (72, 0.45), (88, 0.36));

    // The logarithm of a stiff string's B, by which its partial n lies at n f sqrt(1 + B n^2).
    private static readonly Curve LogInharmonicity = new((21, -3.6), (33, -4.05), (45, -4.05), (60, -3.5), (84, -2.6), (108, -1.8));

    /// <summary>The level in each channel at velocity 127. Treble notes are short, and the ear is keener there.</summary>
    public static Curve LevelDecibels { get; } = new((21, -19), (36, -18), (72, -18.5), (84, -20.5), (96, -23), (108, -26.5));

    /// <summary>How much louder the right channel is than the left, as the player hears it.</summary>
    public static Curve BalanceDecibels { get; } = new((21, -3), (60, 0), (96, 2.5));

    public static IReadOnlyList<int> Roots { get; } =
        [.. Enumerable.Range(0, ((HighestKey - LowestKey) / KeysPerSample) + 1).Select(i => LowestKey + (i * KeysPerSample))];

    /// <summary>Where a key's partial lies on a concert grand, when its fundamental is in equal temperament.</summary>
    public static double PartialHertz(int key, int n)
    {
        double stiffness = Math.Pow(10, LogInharmonicity[key]);
        return n * Units.Hertz(key) * Math.Sqrt((1 + (stiffness * n * n)) / (1 + stiffness));
    }

    /// <summary>Adds General MIDI's three acoustic pianos. The bright one gets its brightness from the tone's voicing.</summary>
    public static void AddPresets(FontBuilder font, IReadOnlyList<Zone> piano)
    {
        IEnumerable<Zone> Detuned(int cents) =>
            piano.Select(zone => ZoneBuilder.From(zone).Set(Generator.FineTune, cents).Attenuate(HonkyTonkDecibels).Global());

        font.AddPreset("Grand Piano", 0, 0, piano);
        font.AddPreset("Bright Piano", 0, 1, piano);
        font.AddPreset("Honky-tonk Piano", 0, 3, [.. Detuned(-HonkyTonkCents), .. Detuned(HonkyTonkCents)]);
    }

    /// <summary>The keys that are nearest to one of the roots. The outermost roots also serve the keys beyond the 88.</summary>
    public static ZoneBuilder Around(this ZoneBuilder zone, IReadOnlyList<int> roots, int index) => zone.Keys(
        index == 0 ? 0 : (roots[index - 1] + roots[index] + 1) / 2,
        index == roots.Count - 1 ? Units.HighestKey : (roots[index] + roots[index + 1] - 1) / 2);

    public static ZoneBuilder Damped(this ZoneBuilder zone, int root) => zone.Seconds(Generator.VolEnvRelease, ReleaseSeconds[root]);
}
