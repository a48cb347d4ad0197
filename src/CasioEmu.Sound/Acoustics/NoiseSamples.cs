using CasioEmu.Sound.Primitives;
using NAudio.Dsp;

namespace CasioEmu.Sound.Acoustics;

internal enum Noise
{
    DampersLift,
    DampersFall,
    PedalDown,
    PedalUp,
    KeyDown,
    KeyUp,
}

/// <summary>
/// The sounds of a piano's mechanism, made from seeded noise. Each has several takes, so that a repeat is not a copy.
/// </summary>
internal sealed class NoiseSamples
{
    public const int Takes = 4;

    private const int Seed = 88;
    private const float ButterworthQ = 0.707f;

    // Assumed, in the order of Noise: felt brushes the strings, the pedal knocks on the case, and a key meets its stops.
    // The levels lie 38 to 50 dB under a performance on the concert bank.
    private static readonly Recipe[] Recipes =
    [
        new(LowHertz: 350, HighHertz: 2600, RiseSeconds: 0.035, DecaySeconds: 0.6, Decibels: -58),
        new(LowHertz: 140, HighHertz: 900, RiseSeconds: 0.012, DecaySeconds: 0.35, Decibels: -58),
        new(LowHertz: 45, HighHertz: 150, RiseSeconds: 0.008, DecaySeconds: 0.3, Decibels: -53),
        new(LowHertz: 55, HighHertz: 220, RiseSeconds: 0.005, DecaySeconds: 0.25, Decibels: -53),
        new(LowHertz: 80, HighHertz: 600, RiseSeconds: 0.002, DecaySeconds: 0.13, Decibels: -43),
        new(LowHertz: 120, HighHertz: 1100, RiseSeconds: 0.006, DecaySeconds: 0.16, Decibels: -55),
    ];

    private readonly float[][] takes;

    public NoiseSamples(LowRate rate)
    {
        SampleRate = rate.SampleRate;
        var random = new Random(Seed);
        takes = [.. Recipes.SelectMany(recipe => Enumerable.Range(0, Takes).Select(_ => Make(recipe, rate, random)))];
    }

    /// <summary>The full rate that they were made for.</summary>
    public int SampleRate { get; }

    /// <summary>Whole blocks at the low rate.</summary>
    public float[] this[Noise noise, int take] => takes[((int)noise * Takes) + take];

    private static float[] Make(Recipe recipe, LowRate rate, Random random)
    {
        BiQuadFilter highPass = BiQuadFilter.HighPassFilter((float)rate.Hertz, recipe.LowHertz, ButterworthQ);
        BiQuadFilter lowPass = BiQuadFilter.LowPassFilter((float)rate.Hertz, recipe.HighHertz, ButterworthQ);
        double riseFrames = recipe.RiseSeconds * rate.Hertz, decayFrames = recipe.DecaySeconds * rate.Hertz;
        float[] samples = new float[((int)(decayFrames / rate.BlockFrames) + 1) * rate.BlockFrames];
        double fall = Math.Pow(0.001, 1 / decayFrames), level = 1, energy = 0, envelopeEnergy = 0;
        for (int i = 0; i < samples.Length; i++, level *= fall)
        {
            double envelope = Math.Min(i / riseFrames, 1) * level * Math.Min((samples.Length - i) / riseFrames, 1);
            samples[i] = lowPass.Transform(highPass.Transform((float)(envelope * (random.NextDouble() - 0.5))));
            energy += samples[i] * samples[i];
            envelopeEnergy += envelope * envelope;
        }

        float gain = Signal.Gain(recipe.Decibels) * (float)Math.Sqrt(envelopeEnergy / energy);
        foreach (ref float sample in samples.AsSpan())
        {
            sample *= gain;
        }

        return samples;
    }

    /// <summary>
    /// A band of noise that rises, and then falls by 60 dB. Its level is the RMS at the top, for the fastest movement.
    /// </summary>
    private sealed record Recipe(float LowHertz, float HighHertz, double RiseSeconds, double DecaySeconds, float Decibels);
}
