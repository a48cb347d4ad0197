using CasioEmu.Banks.Format;
using CasioEmu.Banks.Signals;
using CasioEmu.Banks.Writing;

namespace CasioEmu.Banks.Builtin;

/// <summary>The raw sound of a family of instruments: a loop of steady harmonics, and modes that die away at its start.</summary>
/// <param name="Name">Names the instrument and its samples.</param>
/// <param name="Harmonic">The steady amplitude of a harmonic, given its number and frequency.</param>
internal sealed record Timbre(string Name, Func<int, double, double> Harmonic)
{
    /// <summary>The filter's cutoff at middle C, from which a <see cref="Patch"/> counts. It follows half of the pitch.</summary>
    public const double CutoffHertz = 1000;

    private const double NominalRate = 32_000;
    private const int LowestRoot = 30;
    private const int HighestRoot = 102;
    private const int KeysPerSample = 12;
    private const int KeysPerZone = 4;
    private const int MostHarmonics = 64;
    private const double HighestHertz = 9000;
    private const double ShortLoopSeconds = 0.02;
    private const double LongLoopSeconds = 0.9;
    private const double RiseSeconds = 0.0007;
    private const double LevelSeconds = 0.3;
    private const double LevelDecibels = -9;

    /// <summary>Frequencies are multiples of the fundamental. Decay times are those at middle C, and shorten with height.</summary>
    public (double Ratio, double Amplitude, double DecaySeconds)[] Modes { get; init; } = [];

    /// <summary>A pick, mallet or breath at the start.</summary>
    public NoiseBurst? Chiff { get; init; }

    /// <summary>For several players: how far the others stray to each side of the first.</summary>
    public double SpreadCents { get; init; }

    /// <summary>Cycles of the fundamental in one of the waveform. With 2, harmonic 2 is the fundamental.</summary>
    public int Undertone { get; init; } = 1;

    /// <summary>
    /// Returns the instrument's number. Its envelope times are all 1 s, so that the times in a preset, which multiply them,
    /// stand as written.
    /// </summary>
    public int AddTo(FontBuilder font)
    {
        var zones = new List<Zone> { Patch.UnitTimes.Looped().Global() };
        for (int root = LowestRoot; root <= HighestRoot; root += KeysPerSample)
        {
            int sample = AddSample(font, root);
            int first = root == LowestRoot ? 0 : root - (KeysPerSample / 2);
            int last = root == HighestRoot ? Units.HighestKey : root + (KeysPerSample / 2) - 1;
            for (int low = first; low < last; low += KeysPerZone)
            {
                double cutoff = CutoffHertz * Math.Sqrt(Units.Hertz(low) / Units.Hertz(Units.MiddleC));
                zones.Add(ZoneBuilder.Empty.Keys(low, low + KeysPerZone - 1).Hertz(Generator.FilterCutoff, cutoff).Sample(sample));
            }
        }

        return font.AddInstrument(Name, zones);
    }

    private int AddSample(FontBuilder font, int root)
    {
        // The rate is bent so that a cycle has a whole number of points, and the loop is then exactly in tune.
        double cycleHertz = Units.Hertz(root) / Undertone;
        int cyclePoints = (int)Math.Round(NominalRate / cycleHertz);
        double rate = cyclePoints * cycleHertz;
        var chance = new Chance(root);
        float[] loop = Loop(cycleHertz, cyclePoints, chance);

        double slowness = Math.Min(1.3, Math.Pow(Units.Hertz(Units.MiddleC) / Units.Hertz(root), 0.4));
        double startSeconds = Modes.Select(mode => mode.DecaySeconds * slowness).Append(Chiff?.EndSeconds ?? RiseSeconds).Max();
        int loopStart = (int)(startSeconds * rate);
        float[] points = new float[loopStart + loop.Length];
        Span<float> start = points.AsSpan(0, loopStart);
        double highestRatio = HighestHertz / Units.Hertz(root);
        foreach ((double ratio, double amplitude, double seconds) in Modes.Where(mode => mode.Ratio < highestRatio))
        {
            new Partial(ratio * Units.Hertz(root), amplitude, seconds * slowness, StartPhase(ratio * Undertone)).AddTo(start, rate);
        }

        Chiff?.AddTo(start, rate, chance);
        Waveform.FadeOut(start[(loopStart * 3 / 4)..]);
        for (int offset = 0; offset < points.Length; offset += loop.Length)
        {
            Waveform.Add(loop.AsSpan(0, Math.Min(loop.Length, points.Length - offset)), points.AsSpan(offset));
        }

        Waveform.Ramp(points.AsSpan(0, (int)(RiseSeconds * rate)), 0, 1);
        double power = Waveform.Power(points.AsSpan(0, Math.Min(points.Length, (int)(LevelSeconds * rate))));
        float gain = (float)Math.Min(1 / Waveform.Peak(points), Units.Gain(LevelDecibels) / Math.Sqrt(power));
        return font.AddSample($"{Name} {root}", points, (int)Math.Round(rate), root, loopStart.., gain);
    }

    private float[] Loop(double cycleHertz, int cyclePoints, Chance chance)
    {
        int cycles = (int)Math.Ceiling((SpreadCents > 0 ? LongLoopSeconds : ShortLoopSeconds) * cycleHertz);
        float[] loop = new float[cycles * cyclePoints];
        for (int n = 1; n <= MostHarmonics && n * cycleHertz < HighestHertz; n++)
        {
            double amplitude = Harmonic(n, n * cycleHertz);
            AddSine(n * cycles, amplitude, StartPhase(n));
            for (int side = -1; side <= 1 && SpreadCents > 0; side += 2)
            {
                double stray = Math.Max(1, Math.Round(n * cycles * (Units.Ratio(SpreadCents * chance.Between(0.5, 1.5)) - 1)));

                // The lowest harmonics stray least, which keeps the pitch and the level steady.
                AddSine((n * cycles) + (side * stray), Math.Min(0.7, 0.12 * n) * amplitude, chance.Phase());
            }
        }

        return loop;

        // A whole number of cycles joins without a seam.
        void AddSine(double cyclesInLoop, double amplitude, double phase) =>
            new Partial(cyclesInLoop, amplitude, double.PositiveInfinity, phase).AddTo(loop, loop.Length);
    }

    /// <summary>Phases that grow with the square of the frequency keep the peak low (Schroeder).</summary>
    private static double StartPhase(double harmonic) => 0.45 * (harmonic - 1) * (harmonic - 1);
}
