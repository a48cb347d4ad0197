namespace CasioEmu.Sound.Acoustics;

/// <summary>What keeps a string quiet when it is not played.</summary>
internal enum StringKind
{
    Damped,
    Open,
    Aliquot,
}

/// <summary>One way in which a string vibrates.</summary>
/// <param name="Hertz">In equal temperament at 440 Hz.</param>
/// <param name="DecaySeconds">The time to fall by 60 dB with the damper off.</param>
/// <param name="Weight">How readily the bridge moves it.</param>
internal sealed record StringMode(double Hertz, double DecaySeconds, float Weight);

/// <summary>A length of wire, whose modes lie side by side in <see cref="StringScale.Modes"/>.</summary>
internal sealed record PianoString(int Key, StringKind Kind, int FirstMode, int ModeCount);

/// <summary>The strings of a concert grand. Assumed: typical figures for such an instrument.</summary>
internal static class StringScale
{
    public const int LowestKey = 21;
    public const int HighestKey = 108;
    public const int FirstOpenKey = 89;

    private const int FirstAliquotKey = 72, LastAliquotKey = 95;
    private const int PartialsPerString = 8;
    private const double HighestHertz = 4400;
    private const double LowestAliquotHertz = 2000;
    private const double AliquotDecaySeconds = 0.8;
    private const double SamePitchShare = 0.02;

    static StringScale()
    {
        List<PianoString> strings = [];
        List<StringMode> modes = [];
        for (int key = LowestKey; key <= HighestKey; key++)
        {
            int count = PartialsBelow(key, HighestHertz);
            strings.Add(new(key, key < FirstOpenKey ? StringKind.Damped : StringKind.Open, modes.Count, count));
            for (int i = 0; i < count; i++)
            {
                // A mode's place decides where it is heard between left and right, so each string starts at another partial.
                int partial = 1 + ((i + key) % count);
                double hertz = HertzOf(key, partial);
                modes.Add(new(hertz, DecaySeconds: 9 / (1 + (hertz / 450)), Weight: 1 / MathF.Sqrt(partial)));
            }
        }

        // The short end of a treble string, beyond the bridge, is tuned to one of that string's overtones.
        // Those of one pitch share its weight, or the top key of that pitch would stand out from its neighbours.
        double[] aliquots = [.. Enumerable.Range(FirstAliquotKey, LastAliquotKey - FirstAliquotKey + 1)
            .Select(key => HertzOf(key, PartialsBelow(key, LowestAliquotHertz) + 1))];
        foreach ((int index, double hertz) in aliquots.Index())
        {
            int sharing = aliquots.Count(other => Math.Abs((other / hertz) - 1) < SamePitchShare);
            strings.Add(new(FirstAliquotKey + index, StringKind.Aliquot, modes.Count, 1));
            modes.Add(new(hertz, AliquotDecaySeconds, 1 / MathF.Sqrt(sharing)));
        }

        (Strings, Modes) = ([.. strings], [.. modes]);
    }

    /// <summary>A string for each key from the lowest up, and then the aliquots.</summary>
    public static PianoString[] Strings { get; }

    public static StringMode[] Modes { get; }

    private static int PartialsBelow(int key, double hertz)
    {
        int count = 0;
        while (count < PartialsPerString && HertzOf(key, count + 1) < hertz)
        {
            count++;
        }

        return count;
    }

    private static double HertzOf(int key, int partial)
    {
        // Stiffness sharpens the partials. This curve is fitted to the Salamander samples, and rises at both ends of the keyboard.
        double stiffness = (2.85e-4 * Math.Exp((key - 60) * 0.088)) + (2.8e-4 * Math.Exp((LowestKey - key) * 0.13));
        return partial * 440 * Math.Pow(2, (key - 69) / 12.0) * Math.Sqrt((1 + (stiffness * partial * partial)) / (1 + stiffness));
    }
}
