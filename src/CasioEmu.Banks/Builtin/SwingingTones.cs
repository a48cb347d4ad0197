using CasioEmu.Banks.Presets;
using CasioEmu.Banks.Signals;
using CasioEmu.Banks.Writing;

namespace CasioEmu.Banks.Builtin;

/// <summary>The tones that are modelled rather than recorded. All constants are assumed, and were set by measuring.</summary>
internal static class SwingingTones
{
    // By key: the hardest blow's swing. A tine's is in widths of its pickup's field, and a reed's in gaps to its plate.
    private static readonly Curve TineSwing = new((27, 2.6), (48, 1.8), (60, 1.5), (84, 1.35), (105, 1.4));
    private static readonly Curve ReedSwing = new((27, 0.9), (60, 0.87), (84, 0.94));

    private const double ReedDrive = 0.12;

    // By key, as on the synthesizers of the eighties: less modulation towards the top.
    private static readonly Curve ModulationIndex = new((27, 2.8), (60, 2.1), (105, 1.9));

    public static IReadOnlyList<SwingingTone> InBothBanks { get; } =
    [
        // A clamped bar's next modes lie near 6.3 and 17.5 times its first. The tuning spring moves them a little.
        new("Tine piano", 0, 4, Tine)
        {
            MellowSeconds = 3, DecaySeconds = 17, ReleaseSeconds = 0.25, QuieterDecibels = 3, CornerHertz = 7000,
            Modes = [(1, 0.3, 1), (7.1, 0.22, 0.9), (17.6, 0.07, 0.18)], Knock = new(260, 1, 0.12, 0.05), SoftBlowDecibels = 8,
        },
        new("Reed piano", 2, 4, Reed)
        {
            MellowSeconds = 3, DecaySeconds = 12, ReleaseSeconds = 0.15, QuieterDecibels = 1.5, CornerHertz = 6000,
            Modes = [(1, 0.25, 0.6), (6.3, 0.08, 0.15)], Knock = new(500, 1, 0.12, 0.04),
        },
        new("FM piano", 0, 5, (key, swing, phase) => Math.Sin(phase + (swing * ModulationIndex[key] * Modulators(phase, 1, 2))))
        {
            MellowSeconds = 2.6, DecaySeconds = 15, ReleaseSeconds = 0.35, QuieterDecibels = 3.5, DoubleCents = 4,
            Modes = [(13, 0.2, 1), (15, 0.18, 0.9), (27, 0.05, 0.3), (29, 0.04, 0.3)],
        },
        new("Glass piano", 1, 5, (key, swing, phase) => Math.Sin(phase + (0.7 * swing * ModulationIndex[key] * Modulators(phase, 3, 1))))
        {
            MellowSeconds = 2, DecaySeconds = 13, ReleaseSeconds = 0.45, QuieterDecibels = 3.5, DoubleCents = -5,
            Modes = [(4, 0.3, 1.1), (8, 0.3, 1), (11, 0.18, 0.8), (19, 0.08, 0.5)],
        },

        // A vibraphone's bars are carved so that their modes lie at 1, 4 and 10. A harder mallet stays on them for less time.
        new("Vibraphone", 0, 11, (_, swing, phase) => Math.Sin(phase) + (0.8 * swing * Math.Sin(4 * phase)))
        {
            MellowSeconds = 1.8, DecaySeconds = 12, ReleaseSeconds = 0.6, QuieterDecibels = 1.5,
            Modes = [(10.05, 0.25, 0.35), (17.9, 0.06, 0.1)], Knock = new(700, 1, 0.08, 0.03), SoftBlowDecibels = 24,
        },
    ];

    /// <summary>The concert bank has a recorded one.</summary>
    public static SwingingTone Bass { get; } = new("Acoustic Bass", 0, RideBass.Program, Plucked)
    {
        MellowSeconds = 1.2,
        DecaySeconds = 6,
        ReleaseSeconds = 0.2,
        QuieterDecibels = 0,
        CornerHertz = 4000,
        Modes = [(1, 0.3, 0.4), (2, 0.2, 0.3)],
        Knock = new(140, 1.5, 0.3, 0.09),
    };

    public static void AddTo(FontBuilder font, IEnumerable<SwingingTone> tones)
    {
        foreach (SwingingTone tone in tones)
        {
            tone.AddTo(font);
        }
    }

    /// <summary>
    /// The coil gives the rate at which the flux changes. The tine rests a little off the magnet's axis, so a small swing gives a
    /// sine, and a wide one crosses the axis twice a cycle and barks.
    /// </summary>
    private static double Tine(int key, double swing, double phase)
    {
        const double offAxis = 0.5;
        double place = offAxis - (swing * TineSwing[key] * Math.Cos(phase));
        return place / Math.Pow(1 + (place * place), 2.5) * Math.Sin(phase);
    }

    /// <summary>Reed and plate are a capacitor, whose charge changes ever faster as the gap closes. The amplifier rounds the peaks.</summary>
    private static double Reed(int key, double swing, double phase)
    {
        double gap = 1 - (swing * ReedSwing[key] * Math.Cos(phase));
        double current = ReedDrive * Math.Sin(phase) / (gap * gap);
        return Math.Asinh(current);
    }

    private static double Modulators(double phase, int ratio, int weakerRatio) =>
        Math.Sin(ratio * phase) + (0.3 * Math.Sin(weakerRatio * phase));

    /// <summary>Each harmonic is weaker than the last by one factor, which shrinks as the string's corner rounds off.</summary>
    private static double Plucked(int key, double swing, double phase)
    {
        double factor = 0.72 * Math.Pow(swing, 0.45);
        return Math.Sin(phase) / (1 - (2 * factor * Math.Cos(phase)) + (factor * factor));
    }
}
