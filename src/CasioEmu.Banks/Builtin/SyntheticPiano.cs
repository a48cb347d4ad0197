using CasioEmu.Banks.Format;
using CasioEmu.Banks.Presets;
using CasioEmu.Banks.Signals;
using CasioEmu.Banks.Writing;

namespace CasioEmu.Banks.Builtin;

/// <summary>A grand piano as a sum of decaying sines. Its samples are fortissimo, and a filter softens the hammer.</summary>
internal static class SyntheticPiano
{
    private const int SampleRate = 32_000;
    private const double HighestHertz = 11_000;
    private const int MostPartials = 90;
    private const double RiseSeconds = 0.001;
    private const double FadedShare = 0.45;
    private const int VelocitiesPerZone = 2;
    private const int SoundboardModes = 14;

    // The hammer meets the string near an eighth of its length, which weakens every eighth partial.
    private const double StrikePoint = 0.122;

    // The soundboard is too small to radiate below this.
    private const double SoundboardHertz = 110;

    // A pan of this many tenths of a percent makes one channel 1 dB louder than the other.
    private const double PanPerDecibel = 36.6;

    // By key.
    private static readonly Curve LengthSeconds = new((21, 11), (48, 9), (72, 6), (96, 2.8), (108, 2));
    private static readonly Curve PromptDecibelsPerSecond = new((21, 4), (48, 8), (60, 12), (72, 18), (84, 28), (108, 45));
    private static readonly Curve AftersoundShare = new((21, 0.35), (60, 0.24), (108, 0.08));
    private static readonly Curve SpectralSlope = new((21, 0.75), (48, 1.05), (60, 1.15), (72, 1.45), (84, 1.9), (96, 2.8));
    private static readonly Curve ThumpAmplitude = new((21, 0.01), (60, 0.022), (84, 0.05), (108, 0.075));
    private static readonly Curve SoftestCutoffHertz = new((21, 300), (60, 560), (72, 850), (84, 1600), (96, 3200), (108, 5600));

    // By velocity: how far the filter opens.
    private static readonly Curve HammerCents = new((1, 0), (30, 450), (64, 1500), (96, 2700), (127, 4300));

    public static void AddTo(FontBuilder font) => PianoKeys.AddPresets(font, [.. ByVelocity(AddInstrument(font))]);

    private static int AddInstrument(FontBuilder font)
    {
        float[] buffer = new float[(int)(LengthSeconds[0] * SampleRate)];
        var zones = new List<Zone>();
        for (int index = 0; index < PianoKeys.Roots.Count; index++)
        {
            int root = PianoKeys.Roots[index];
            Span<float> points = buffer.AsSpan(0, (int)(LengthSeconds[root] * SampleRate));
            Strike(root, points);
            float gain = 1 / Waveform.Peak(points);

            // One channel is shared between two.
            double power = Waveform.Power(points[..(int)(PianoKeys.LevelSeconds * SampleRate)]) / 2;
            double decibels = Units.PowerDecibels(power) + Units.Decibels(gain);
            zones.Add(ZoneBuilder.Instant.Around(PianoKeys.Roots, index).Damped(root)
                .Attenuate(Math.Max(0, decibels - PianoKeys.LevelDecibels[root]))
                .Hertz(Generator.FilterCutoff, SoftestCutoffHertz[root])
                .Set(Generator.Pan, PanPerDecibel * PianoKeys.BalanceDecibels[root])
                .Sample(font.AddSample($"Piano {root}", points, SampleRate, root, gain: gain)));
        }

        return font.AddInstrument("Piano", zones);
    }

    /// <summary>A preset's zones, brighter as velocity rises.</summary>
    private static IEnumerable<Zone> ByVelocity(int instrument)
    {
        for (int low = 0; low <= Units.HighestVelocity; low += VelocitiesPerZone)
        {
            int high = low + VelocitiesPerZone - 1;
            yield return ZoneBuilder.Empty.Velocities(low, high).Set(Generator.FilterCutoff, HammerCents[high])
                .Instrument(instrument);
        }
    }

    private static void Strike(int key, Span<float> points)
    {
        var chance = new Chance(key);
        points.Clear();
        foreach (Partial partial in Strings(key, chance).Concat(Thump(key, chance)))
        {
            partial.AddTo(points, SampleRate);
        }

        new NoiseBurst(Hertz: 1600, Q: 0.5, ThumpAmplitude[key], DecaySeconds: 0.07).AddTo(points, SampleRate, chance);
        Waveform.Ramp(points[..(int)(RiseSeconds * SampleRate)], 0, 1);
        Waveform.FadeOut(points[^(int)(FadedShare * points.Length)..]);
    }

    /// <summary>
    /// The strings of a unison first move together and lose energy fast (the prompt sound). Being slightly out of tune, they
    /// then beat against each other and ring on (the aftersound).
    /// </summary>
    private static IEnumerable<Partial> Strings(int key, Chance chance)
    {
        double detuneCents = chance.Between(0.45, 0.8);
        for (int n = 1; n <= MostPartials; n++)
        {
            double hertz = PianoKeys.PartialHertz(key, n);
            if (hertz > HighestHertz)
            {
                break;
            }

            double amplitude = Amplitude(key, n, hertz) * (n == 1 ? 1 : Units.Gain(chance.Between(-2.5, 2.5)));
            double promptSeconds = 60 / (PromptDecibelsPerSecond[key] * (1 + (hertz / 5000))
                * (n == 1 ? 1 : chance.Between(0.7, 1.4)));
            double afterSeconds = 60 / (1.6 + (hertz / 550) + Math.Pow(hertz / 2000, 2));
            double after = amplitude * AftersoundShare[key];
            double apart = Units.Ratio(detuneCents * chance.Between(0.7, 1.3));
            double phase = chance.Phase();
            yield return new Partial(hertz, amplitude - after, promptSeconds, phase);
            yield return new Partial(hertz * apart, 0.7 * after, afterSeconds, phase);
            yield return new Partial(hertz / apart, 0.3 * after, afterSeconds, phase);
        }
    }

    private static double Amplitude(int key, int n, double hertz)
    {
        double strike = (n == 1 ? 0.4 : 0.1) + Math.Abs(Math.Sin(Math.PI * n * StrikePoint));
        double hammer = 1 / (1 + Math.Pow(hertz / (2600 + (2 * Units.Hertz(key))), 2.5));
        double radiation = 1 / (1 + Math.Pow(SoundboardHertz / hertz, 2));
        return strike * hammer * radiation / Math.Pow(n, SpectralSlope[key]);
    }

    /// <summary>The knock of the hammer through the soundboard, whose modes are the same for every key.</summary>
    private static IEnumerable<Partial> Thump(int key, Chance chance) => Enumerable.Range(0, SoundboardModes).Select(mode =>
        new Partial(88 * Math.Pow(1.21, mode), ThumpAmplitude[key] * chance.Between(0.4, 1), 0.4 * Math.Pow(0.92, mode),
            chance.Phase()));
}
