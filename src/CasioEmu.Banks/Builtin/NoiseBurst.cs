using System.Runtime.CompilerServices;
using CasioEmu.Banks.Signals;
using NAudio.Dsp;

namespace CasioEmu.Banks.Builtin;

/// <summary>A band of noise that starts as loud as a sine of the given amplitude, and falls by 60 dB in a given time.</summary>
internal readonly record struct NoiseBurst(double Hertz, double Q, double Amplitude, double DecaySeconds, double DelaySeconds = 0)
{
    // Uniform noise has a power of 1/3, and a sine of 1/2.
    private const double SineToUniformPower = 1.5;

    public double EndSeconds => DelaySeconds + DecaySeconds;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddTo(Span<float> points, double sampleRate, Chance chance)
    {
        // Two filters in a row, since the skirts of one leave a hiss around a low band.
        var first = BiQuadFilter.BandPassFilterConstantPeakGain((float)sampleRate, (float)Hertz, (float)Q);
        var second = BiQuadFilter.BandPassFilterConstantPeakGain((float)sampleRate, (float)Hertz, (float)Q);
        double passedShare = Math.Min(1, Math.PI * Hertz / (2 * Q * sampleRate));
        double size = Amplitude * Math.Sqrt(SineToUniformPower / passedShare);
        double fall = Units.Gain(-60 / (DecaySeconds * sampleRate));
        foreach (ref float point in points[(int)(DelaySeconds * sampleRate)..(int)Math.Min(points.Length, EndSeconds * sampleRate)])
        {
            point += (float)size * second.Transform(first.Transform((float)chance.Between(-1, 1)));
            size *= fall;
        }
    }
}
