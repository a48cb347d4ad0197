using CasioEmu.Banks.Format;
using CasioEmu.Banks.Signals;
using CasioEmu.Banks.Writing;

namespace CasioEmu.Banks.Builtin;

/// <summary>One percussion sound: ringing modes and bands of noise.</summary>
internal sealed record Drum(Partial[] Modes, params NoiseBurst[] Noises)
{
    private const int SampleRate = 44_100;
    private const double RiseSeconds = 0.0003;

    // In tenths of a percent.
    private const int FullFall = 1000;

    // A drum rings out whenever its key lifts.
    private const double ReleaseSeconds = 20;

    /// <summary>The sound starts this much sharp, as a stretched skin does, and settles in <see cref="SlideSeconds"/>.</summary>
    public double SlideCents { get; init; }

    public double SlideSeconds { get; init; } = 0.12;

    /// <summary>Adds the sample at full scale, and returns the zone that plays it unchanged on one key.</summary>
    public Zone AddTo(FontBuilder font, string name, int key, ZoneBuilder zone)
    {
        double seconds = Modes.Select(mode => mode.DecaySeconds).Concat(Noises.Select(noise => noise.EndSeconds)).Max();
        float[] points = new float[(int)(seconds * SampleRate)];
        var chance = new Chance(key);
        foreach (Partial mode in Modes)
        {
            mode.AddTo(points, SampleRate);
        }

        foreach (NoiseBurst noise in Noises)
        {
            noise.AddTo(points, SampleRate, chance);
        }

        Waveform.Ramp(points.AsSpan(0, (int)(RiseSeconds * SampleRate)), 0, 1);
        Waveform.FadeOut(points.AsSpan(points.Length * 3 / 4));
        return zone.Keys(key, key).Seconds(Generator.VolEnvRelease, ReleaseSeconds)
            .Set(Generator.ModEnvToPitch, SlideCents).Seconds(Generator.ModEnvDelay, 0).Seconds(Generator.ModEnvAttack, 0)
            .Seconds(Generator.ModEnvDecay, SlideSeconds).Set(Generator.ModEnvSustain, FullFall)
            .Seconds(Generator.ModEnvRelease, SlideSeconds)
            .Sample(font.AddSample(name, points, SampleRate, key, gain: 1 / Waveform.Peak(points)));
    }
}
