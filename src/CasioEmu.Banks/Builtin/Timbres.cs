namespace CasioEmu.Banks.Builtin;

/// <summary>The raw sounds that the melodic programs are shaped from.</summary>
internal static class Timbres
{
    // Struck tines and bars. A free bar's modes lie at 1, 2.76, 5.4 and 8.9; tuned ones are carved to 1, 4 and 10 or 1 and 3.
    public static Timbre Tine { get; } = new("Tine", Listed(1, 0.28, 0.1, 0.04, 0.015))
    {
        Modes = [(2, 0.3, 1.2), (3, 0.22, 1), (4, 0.12, 0.8), (5, 0.07, 0.6), (7.1, 0.16, 0.5), (17.6, 0.04, 0.12)],
    };

    public static Timbre GlassTine { get; } = new("Glass tine", Listed(1, 0.08, 0.4, 0.3, 0, 0.05, 0, 0.12))
    {
        Modes = [(4, 0.35, 1.2), (8, 0.3, 1), (11, 0.18, 0.8), (19, 0.08, 0.5)],
    };

    public static Timbre Vibraphone { get; } =
        new("Vibraphone", Listed(1, 0, 0, 0.05)) { Modes = [(4, 0.45, 1.2), (10.05, 0.14, 0.3)] };

    public static Timbre Marimba { get; } =
        new("Marimba", Listed(1)) { Modes = [(3.96, 0.6, 0.25), (9.6, 0.25, 0.08)], Chiff = new(900, 1, 0.2, 0.03) };

    public static Timbre Xylophone { get; } =
        new("Xylophone", Listed(1)) { Modes = [(3, 0.9, 0.3), (6.2, 0.5, 0.12)], Chiff = new(2500, 1, 0.4, 0.03) };

    public static Timbre Bar { get; } = new("Bar", Listed(1)) { Modes = [(2.76, 0.5, 1), (5.4, 0.4, 0.6), (8.93, 0.25, 0.3)] };

    public static Timbre Bell { get; } = new("Bell", Listed(0.5, 0.8, 0.5, 0.25))
    {
        Modes = [(0.61, 0.25, 2), (1.22, 0.45, 2), (4.17, 0.5, 1.6), (5.43, 0.35, 1.1), (6.8, 0.2, 0.7)],
    };

    public static Timbre Pan { get; } =
        new("Steel pan", Listed(1, 0.7, 0.2, 0.1)) { Modes = [(2.01, 0.4, 0.7), (3.03, 0.4, 0.5), (4.9, 0.2, 0.3)] };

    public static Timbre Membrane { get; } = new("Membrane", Listed(1))
    {
        Modes = [(1.5, 0.6, 0.6), (1.98, 0.4, 0.5), (2.44, 0.25, 0.35), (0.83, 0.7, 0.15)],
        Chiff = new(300, 0.6, 0.6, 0.1),
    };

    // Plucked strings. Plucking at a fraction of the length removes the harmonics that have a node there.
    public static Timbre Harpsichord { get; } = new("Harpsichord", Quill) { Chiff = new(3500, 0.7, 0.15, 0.03) };

    public static Timbre Nylon { get; } =
        new("Nylon", (n, hertz) => Plucked(n, 0.21, 1.5) * Peak(hertz, 200, 1)) { Chiff = new(160, 2, 0.2, 0.1) };

    public static Timbre Steel { get; } =
        new("Steel", (n, hertz) => Plucked(n, 0.14, 1.15) * Peak(hertz, 2800, 1)) { Chiff = new(3000, 1, 0.08, 0.03) };

    public static Timbre Twang { get; } =
        new("Twang", (n, hertz) => Plucked(n, 0.06, 0.7) * Peak(hertz, 1600, 1.5)) { Chiff = new(2000, 1, 0.2, 0.02) };

    public static Timbre Overdrive { get; } =
        new("Overdrive", (n, hertz) => Slope(n, 0.8) * Evens(n, 0.6) * Peak(hertz, 2200, 2) * Below(hertz, 4000));

    public static Timbre ElectricBass { get; } =
        new("Electric bass", (n, _) => Plucked(n, 0.17, 1.35)) { Chiff = new(1200, 1, 0.06, 0.02) };

    // Organs. The nine drawbars sound harmonics 1, 3, 2, 4, 6, 8, 10, 12 and 16 of the octave below the key.
    public static Timbre JazzDrawbars { get; } = Drawbars("Jazz drawbars", "768000000") with { Modes = [(3, 0.8, 0.7)] };

    public static Timbre MellowDrawbars { get; } = Drawbars("Mellow drawbars", "648642000");

    public static Timbre FullDrawbars { get; } = Drawbars("Full drawbars", "768767667");

    // A principal chorus: ranks at the octaves and fifths above the key.
    public static Timbre Pipes { get; } = new("Pipes",
        Listed(1, 0.75, 0.35, 0.55, 0.08, 0.3, 0.04, 0.35, 0.05, 0.04, 0, 0.18, 0, 0, 0, 0.16))
    {
        SpreadCents = 2,
        Chiff = new(2200, 1.5, 0.08, 0.12),
    };

    // Bowed, blown and sung. Formants stay where they are whatever the pitch.
    public static Timbre Bowed { get; } = new("Bowed", Violin) { Chiff = new(3000, 0.8, 0.04, 0.15) };

    public static Timbre Section { get; } = new("Section", Violin) { SpreadCents = 9 };

    public static Timbre Choir { get; } = new("Choir", Aah) { SpreadCents = 11 };

    public static Timbre Brass { get; } = new("Brass", (n, hertz) => Slope(n, 0.7) * Peak(hertz, 1200, 1.5) * Below(hertz, 3000));

    public static Timbre Saxophone { get; } = new("Saxophone", SingleReed) { Chiff = new(2500, 1, 0.05, 0.12) };

    public static Timbre DoubleReed { get; } =
        new("Double reed", (n, hertz) => Slope(n, 0.9) * Peak(hertz, 1150, 6) * Peak(hertz, 3000, 2) * Below(hertz, 3500));

    public static Timbre FreeReed { get; } = new("Free reed", (n, hertz) => Slope(n, 0.75) * Evens(n, 0.65) * Below(hertz, 4500));

    public static Timbre Clarinet { get; } =
        new("Clarinet", (n, hertz) => Slope(n, 0.9) * Evens(n, hertz < 1500 ? 0.06 : 0.5) * Below(hertz, 2500));

    public static Timbre Flute { get; } = new("Flute", Listed(1, 0.35, 0.16, 0.05, 0.025)) { Chiff = new(1800, 1, 0.12, 0.25) };

    public static Timbre Bottle { get; } = new("Bottle", Listed(1, 0.03, 0.2, 0, 0.04)) { Chiff = new(1300, 0.8, 0.45, 0.4) };

    // Oscillators.
    public static Timbre Sine { get; } = new("Sine", Listed(1, 0.02));

    public static Timbre Saw { get; } = new("Saw", (n, _) => Slope(n, 1));

    public static Timbre Square { get; } = new("Square", (n, _) => Slope(n, 1) * Evens(n, 0));

    public static Timbre Saws { get; } = new("Saws", (n, _) => Slope(n, 1)) { SpreadCents = 13 };

    // Harmonics spread so far that no pitch is left.
    public static Timbre Rush { get; } = new("Rush", (n, _) => Slope(n, 0.2)) { SpreadCents = 300, Undertone = 8 };

    private static Timbre Drawbars(string name, string settings)
    {
        int[] harmonics = [1, 3, 2, 4, 6, 8, 10, 12, 16];

        // Each step of a drawbar is 3 dB.
        double Amplitude(int n, double hertz) =>
            Array.IndexOf(harmonics, n) is >= 0 and int bar && settings[bar] != '0' ? Math.Pow(2, (settings[bar] - '8') / 2.0) : 0;
        return new Timbre(name, Amplitude) { Undertone = 2, Chiff = new(2500, 0.7, 0.3, 0.015) };
    }

    private static double Violin(int n, double hertz) =>
        Slope(n, 1.1) * Peak(hertz, 450, 1) * Peak(hertz, 2600, 2) * Below(hertz, 4500);

    private static double Quill(int n, double hertz) => Plucked(n, 0.09, 0.85) * Evens(n, 1.3) * Below(hertz, 7000);

    private static double Aah(int n, double hertz) =>
        Slope(n, 1.5) * Peak(hertz, 700, 4) * Peak(hertz, 1100, 4) * Peak(hertz, 2800, 4) * Below(hertz, 3200);

    private static double SingleReed(int n, double hertz) =>
        Slope(n, 1.1) * Peak(hertz, 650, 1.5) * Peak(hertz, 2300, 2) * Below(hertz, 4500);

    private static Func<int, double, double> Listed(params double[] amplitudes) =>
        (n, _) => n <= amplitudes.Length ? amplitudes[n - 1] : 0;

    private static double Slope(int n, double power) => Math.Pow(n, -power);

    private static double Evens(int n, double gain) => n % 2 == 0 ? gain : 1;

    private static double Plucked(int n, double point, double power) =>
        Math.Abs(Math.Sin(Math.PI * n * point)) / Math.Sin(Math.PI * point) * Slope(n, power + 0.3);

    private static double Below(double hertz, double cornerHertz) => 1 / (1 + Math.Pow(hertz / cornerHertz, 3));

    private static double Peak(double hertz, double centreHertz, double gain) =>
        1 + (gain / (1 + Math.Pow(4 * Math.Log2(hertz / centreHertz), 2)));
}
