namespace CasioEmu.Tuning;

/// <param name="Name">As the panel shows it.</param>
/// <param name="Cents">How far each semitone above the base note lies from equal temperament.</param>
internal sealed record Temperament(string Name, double[] Cents)
{
    private const int A = 9;

    /// <summary>A stays at the tuning, whatever the base note.</summary>
    public float CentsOf(int key, int baseNote) => (float)(Cents[(key + 12 - baseNote) % 12] - Cents[(A + 12 - baseNote) % 12]);
}

/// <summary>
/// The values of Temperament Type. The manuals give only the range, so the list is assumed. The historical ones come
/// from their ratios. The Arabic, Persian and Indian ones are common readings, with the base note as the tonic.
/// </summary>
internal static class Temperaments
{
    private static readonly double PureFifth = Cents(3.0 / 2);
    private static readonly double QuarterSyntonic = Cents(81.0 / 80) / 4;
    private static readonly double QuarterPythagorean = ((12 * PureFifth) - (7 * 1200)) / 4;
    private static readonly double Schisma = 4 * (QuarterPythagorean - QuarterSyntonic);

    public static IReadOnlyList<Temperament> All { get; } =
    [
        new("Equal", new double[12]),
        new("Pure Major", Ratios(1, 16.0 / 15, 9.0 / 8, 6.0 / 5, 5.0 / 4, 4.0 / 3, 45.0 / 32, 3.0 / 2, 8.0 / 5, 5.0 / 3, 16.0 / 9, 15.0 / 8)),
        new("Pure Minor", Ratios(1, 25.0 / 24, 9.0 / 8, 6.0 / 5, 5.0 / 4, 4.0 / 3, 36.0 / 25, 3.0 / 2, 8.0 / 5, 5.0 / 3, 9.0 / 5, 15.0 / 8)),
        new("Pythagorean", Fifths(0)),
        new("Kirnberger III", Fifths(0, 0, 0, QuarterSyntonic, QuarterSyntonic, QuarterSyntonic, QuarterSyntonic, 0, 0, Schisma, 0)),
        new("Werckmeister III", Fifths(0, 0, 0, QuarterPythagorean, QuarterPythagorean, QuarterPythagorean, 0, 0, QuarterPythagorean, 0, 0)),
        new("Meantone", Fifths(QuarterSyntonic)),
        new("Rast", [0, 0, 0, 0, -50, 0, 0, 0, 0, 0, 0, -50]),
        new("Bayati", [0, 0, -50, 0, 0, 0, 0, 0, 0, -50, 0, 0]),
        new("Hijaz", [0, 25, 0, 0, -15, 0, 0, 0, 0, -50, 0, 0]),
        new("Saba", [0, 0, -50, 0, 20, 0, 0, 0, 0, 0, 0, 0]),
        new("Dashti", [0, 0, -60, -10, 0, 0, 0, -40, -10, 0, 0, 0]),
        new("Chahargah", [0, 0, -65, 0, 10, 0, 0, 0, 0, -65, 0, 10]),
        new("Segah", [0, 50, 0, 50, 0, 0, 50, 0, 50, 0, 50, 0]),
        new("Gurjari Todi", Ratios(1, 256.0 / 243, 9.0 / 8, 32.0 / 27, 5.0 / 4, 4.0 / 3, 45.0 / 32, 3.0 / 2, 128.0 / 81, 5.0 / 3, 16.0 / 9, 15.0 / 8)),
        new("Chandrakauns", Ratios(1, 16.0 / 15, 10.0 / 9, 6.0 / 5, 5.0 / 4, 4.0 / 3, 64.0 / 45, 3.0 / 2, 8.0 / 5, 5.0 / 3, 9.0 / 5, 243.0 / 128)),
        new("Charukeshi", Ratios(1, 16.0 / 15, 9.0 / 8, 32.0 / 27, 5.0 / 4, 4.0 / 3, 45.0 / 32, 3.0 / 2, 8.0 / 5, 27.0 / 16, 9.0 / 5, 15.0 / 8)),
    ];

    private static double Cents(double ratio) => 1200 * Math.Log2(ratio);

    private static double[] Ratios(params double[] ratios)
    {
        double[] cents = new double[12];
        for (int semitone = 0; semitone < cents.Length; semitone++)
        {
            cents[semitone] = Cents(ratios[semitone]) - (100 * semitone);
        }

        return cents;
    }

    /// <summary>Tunes the chain Eb Bb F C G D A E B F# C# G#.</summary>
    /// <param name="narrowing">By how many cents each fifth is narrower than pure, or one figure for all eleven.</param>
    private static double[] Fifths(params double[] narrowing)
    {
        double[] cents = new double[12];
        int note = 3;
        for (int fifth = 0; fifth < cents.Length - 1; fifth++)
        {
            int next = (note + 7) % 12;
            cents[next] = cents[note] + PureFifth - narrowing[fifth % narrowing.Length] - 700;
            note = next;
        }

        return cents;
    }
}
