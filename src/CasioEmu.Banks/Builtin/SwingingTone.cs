using CasioEmu.Banks.Format;
using CasioEmu.Banks.Presets;
using CasioEmu.Banks.Signals;
using CasioEmu.Banks.Writing;

namespace CasioEmu.Banks.Builtin;

/// <summary>
/// A struck tone whose waveform depends only on how far it still swings, as a tine's does in front of its pickup. A soft note
/// is then a hard one that has partly died away. So one sample of steady loudness runs from the widest swing to almost none,
/// each of 32 layers of velocity enters it at its own point, and the volume envelope supplies the decay.
/// </summary>
/// <param name="Name">Names the preset and its samples.</param>
/// <param name="Bank">The preset's bank.</param>
/// <param name="Program">The preset's program.</param>
/// <param name="Wave">The output, given the key, the swing from 0 to 1, and the phase, of which it is an odd function.</param>
internal sealed record SwingingTone(string Name, int Bank, int Program, Func<int, double, double, double> Wave)
{
    private const int VelocitiesPerLayer = 4;
    private const int WaveformCount = 20;
    private const int AnalysisPoints = 128;
    private const double HighestHertz = 10_000;
    private const double LeastRate = 32_000;
    private const int LeastCyclePoints = 44;
    private const double LoopSeconds = 0.02;

    // The swing that the sample ends with.
    private const double LastSwingDecibels = -28;

    // Of the steady part, which leaves room for the peaks of a bark.
    private const double SampleDecibels = -14;

    // In centibels, and in tenths of a percent.
    private const int FullFall = 1000, DoubledPan = 200;
    private const double SecondVoiceDecibels = 5;

    private static readonly int[] Roots = [.. Enumerable.Range(0, 14).Select(i => 27 + (6 * i))];

    /// <summary>By key, as a multiple of the times at middle C.</summary>
    private static readonly Curve Slowness = new((27, 1.5), (60, 1), (84, 0.75), (105, 0.5));

    /// <summary>By velocity: the swing that a note starts with.</summary>
    private static readonly Curve BlowDecibels = new((3, -22), (30, -14), (64, -6.5), (96, -2.3), (127, 0));

    private static readonly float[][] Sines = [.. Enumerable.Range(1, (AnalysisPoints / 2) - 1).Select(n =>
        Enumerable.Range(0, AnalysisPoints).Select(i => (float)Math.Sin(Math.Tau * n * i / AnalysisPoints)).ToArray())];

    /// <summary>The time in which the hardest note mellows completely, at middle C.</summary>
    public required double MellowSeconds { get; init; }

    /// <summary>The time to silence at middle C.</summary>
    public required double DecaySeconds { get; init; }

    public required double ReleaseSeconds { get; init; }

    /// <summary>Found by measuring, to make the tone as loud as the piano.</summary>
    public required double QuieterDecibels { get; init; }

    /// <summary>Where the coil and the amplifier begin to lose treble.</summary>
    public double CornerHertz { get; init; } = HighestHertz;

    /// <summary>What rings only after the blow. Frequencies are multiples of the fundamental, whose steady amplitude is 1.</summary>
    public (double Ratio, double Amplitude, double DecaySeconds)[] Modes { get; init; } = [];

    /// <summary>The hammer's or the finger's own sound.</summary>
    public NoiseBurst? Knock { get; init; }

    /// <summary>How much weaker the modes and the knock are in the softest note.</summary>
    public double SoftBlowDecibels { get; init; } = 14;

    /// <summary>The distance of a second, quieter voice from the first, or 0 for none.</summary>
    public double DoubleCents { get; init; }

    public void AddTo(FontBuilder font)
    {
        ZoneBuilder both = ZoneBuilder.Instant.Seconds(Generator.VolEnvRelease, ReleaseSeconds);

        // The attack hides the corner where a layer enters the sample.
        var swings = new List<Zone>
        {
            both.Looped().Seconds(Generator.VolEnvAttack, 0.001).Seconds(Generator.VolEnvDecay, DecaySeconds)
                .Set(Generator.KeyToVolEnvDecay, 30).Set(Generator.VolEnvSustain, FullFall).Global(),
        };
        var blows = new List<Zone> { both.Global() };
        foreach ((int index, int root) in Roots.Index())
        {
            // The rate is bent so that a cycle has a whole number of points. Every layer then enters in step with the blow.
            int cyclePoints = Math.Max(LeastCyclePoints, (int)Math.Round(LeastRate / Units.Hertz(root)));
            int cycles = (int)(MellowSeconds * Slowness[root] * Units.Hertz(root));
            int rate = (int)Math.Round(cyclePoints * Units.Hertz(root));
            ZoneBuilder keys = ZoneBuilder.Empty.Around(Roots, index);
            int sample = font.AddSample($"{Name} {root}", Swing(root, cyclePoints, cycles), rate, root, (cycles * cyclePoints)..);
            swings.AddRange(Layers().Select(layer => keys.Velocities(layer.Low, layer.High)
                .StartingAt(cyclePoints * (int)(cycles * ShareOfTime(BlowDecibels[layer.High]))).Sample(sample)));
            blows.Add(keys.Sample(font.AddSample($"{Name} {root}b", Blow(root, rate), rate, root)));
        }

        font.AddPreset(Name, Bank, Program, PresetZones(font.AddInstrument(Name, swings), font.AddInstrument($"{Name} blow", blows)));
    }

    private static IEnumerable<(int Low, int High, double Softness)> Layers() =>
        Enumerable.Range(0, (Units.HighestVelocity + 1) / VelocitiesPerLayer).Select(layer => (layer + 1) * VelocitiesPerLayer)
            .Select(end => (end - VelocitiesPerLayer, end - 1, 1 - ((end - 1.0) / Units.HighestVelocity)));

    /// <summary>A wide swing is lost fastest, and the last of it so slowly that the loop goes unnoticed.</summary>
    private static double SwingDecibels(double shareOfTime) => LastSwingDecibels * shareOfTime * (2 - shareOfTime);

    private static double ShareOfTime(double swingDecibels) => 1 - Math.Sqrt(1 - (swingDecibels / LastSwingDecibels));

    private IEnumerable<Zone> PresetZones(int swing, int blow)
    {
        ZoneBuilder zone = ZoneBuilder.Empty.Attenuate(QuieterDecibels);
        yield return zone.Set(Generator.Pan, DoubleCents == 0 ? 0 : -DoubledPan / 2).Instrument(swing);
        if (DoubleCents != 0)
        {
            yield return zone.Set(Generator.Pan, DoubledPan).Set(Generator.FineTune, DoubleCents).Attenuate(SecondVoiceDecibels)
                .Instrument(swing);
        }

        foreach ((int low, int high, double softness) in Layers())
        {
            yield return zone.Velocities(low, high).Attenuate(softness * SoftBlowDecibels).Instrument(blow);
        }
    }

    /// <summary>Fades from each waveform to the next, and ends with a loop of the last.</summary>
    private float[] Swing(int root, int cyclePoints, int cycles)
    {
        float[][] waveforms = [.. Enumerable.Range(0, WaveformCount + 1)
            .Select(step => Cycle(root, Units.Gain(SwingDecibels((double)step / WaveformCount)), cyclePoints))];
        float[] points = new float[(cycles + (int)Math.Ceiling(LoopSeconds * Units.Hertz(root))) * cyclePoints];
        for (int cycle = 0; cycle * cyclePoints < points.Length; cycle++)
        {
            double place = Math.Min(WaveformCount, (double)cycle * WaveformCount / cycles);
            int before = Math.Min((int)place, WaveformCount - 1);
            Span<float> span = points.AsSpan(cycle * cyclePoints, cyclePoints);
            Waveform.Add(waveforms[before], span, (float)(before + 1 - place));
            Waveform.Add(waveforms[before + 1], span, (float)(place - before));
        }

        return points;
    }

    /// <summary>Built from its harmonics, so that none folds back. It starts at 0, which is where the swing turns.</summary>
    private float[] Cycle(int root, double swing, int cyclePoints)
    {
        float[] wave = [.. Enumerable.Range(0, AnalysisPoints).Select(i => (float)Wave(root, swing, Math.Tau * i / AnalysisPoints))];
        float[] cycle = new float[cyclePoints];
        double size = Math.Sqrt(Waveform.Power(wave));
        for (int n = 1; n <= Sines.Length && n * Units.Hertz(root) < HighestHertz; n++)
        {
            double amplitude =
                Waveform.MeanProduct(wave, Sines[n - 1]) / size * Math.Sqrt(Filters.Passed(n * Units.Hertz(root), CornerHertz));
            new Partial(n, Math.Abs(amplitude), double.PositiveInfinity, amplitude < 0 ? Math.PI : 0).AddTo(cycle, cyclePoints);
        }

        double gain = Units.Gain(SampleDecibels) / Math.Sqrt(Waveform.Power(cycle));
        Waveform.Ramp(cycle, gain, gain);
        return cycle;
    }

    private float[] Blow(int root, int rate)
    {
        double seconds = Math.Max(Knock?.EndSeconds ?? 0, Modes.Max(mode => mode.DecaySeconds) * Slowness[root]);
        float[] points = new float[(int)(seconds * rate)];
        foreach ((double ratio, double amplitude, double decaySeconds) in Modes.Where(mode => mode.Ratio * Units.Hertz(root) < HighestHertz))
        {
            new Partial(ratio * Units.Hertz(root), amplitude, decaySeconds * Slowness[root]).AddTo(points, rate);
        }

        Knock?.AddTo(points, rate, new Chance(root));
        double gain = Math.Sqrt(2) * Units.Gain(SampleDecibels);
        Waveform.Glide(points, (0, 0), (rate / 1000, gain));
        Waveform.FadeOut(points.AsSpan(points.Length * 3 / 4));
        return points;
    }
}
