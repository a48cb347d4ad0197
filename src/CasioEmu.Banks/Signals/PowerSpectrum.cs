using System.Numerics;
using System.Runtime.CompilerServices;
using NAudio.Dsp;

namespace CasioEmu.Banks.Signals;

/// <summary>The power of a stretch of stereo sound at each frequency, on an arbitrary scale.</summary>
internal sealed class PowerSpectrum
{
    private readonly double[] bins;
    private readonly double binHertz;

    /// <param name="sound">The whole of it is measured.</param>
    /// <param name="fadeInShare">How much of the start the window fades: 0 for a sound that starts from silence.</param>
    /// <param name="fadeOutShare">How much of the end it fades.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public PowerSpectrum(Stereo sound, double fadeInShare, double fadeOutShare)
    {
        var fft = new FftProcessor((int)BitOperations.RoundUpToPowerOf2((uint)sound.Frames), FftWindowType.None);
        float[] padded = new float[fft.FftSize];
        var spectrum = new NAudio.Dsp.Complex[fft.SpectrumLength];
        bins = new double[spectrum.Length];
        binHertz = (double)sound.SampleRate / fft.FftSize;
        foreach (Memory<float> channel in sound.Channels)
        {
            Span<float> points = padded.AsSpan(0, sound.Frames);
            channel.Span.CopyTo(points);
            Waveform.FadeIn(points[..(int)(fadeInShare * points.Length)]);
            Waveform.FadeOut(points[^(int)(fadeOutShare * points.Length)..]);
            fft.RealForward(padded, spectrum);
            for (int i = 0; i < bins.Length; i++)
            {
                bins[i] += (spectrum[i].X * spectrum[i].X) + (spectrum[i].Y * spectrum[i].Y);
            }
        }
    }

    public double Total => Band(0, double.MaxValue).Power;

    /// <summary>The power between two frequencies, and the frequency at its centre of gravity.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (double Hertz, double Power) Band(double fromHertz, double toHertz)
    {
        (double power, double moment) = (0, 0);
        for (int i = Bin(fromHertz), end = Bin(toHertz); i < end; i++)
        {
            power += bins[i];
            moment += bins[i] * i;
        }

        return (power > 0 ? binHertz * moment / power : fromHertz, power);
    }

    /// <summary>The highest peak between two frequencies, placed between its bins by a parabola.</summary>
    public double StrongestHertz(double fromHertz, double toHertz)
    {
        int peak = Enumerable.Range(Bin(fromHertz), Bin(toHertz) - Bin(fromHertz)).MaxBy(i => bins[i]);
        (double below, double above) = (Math.Log(bins[peak - 1] / bins[peak]), Math.Log(bins[peak + 1] / bins[peak]));
        return binHertz * (peak + Math.Clamp((below - above) / (2 * (below + above)), -0.5, 0.5));
    }

    private int Bin(double hertz) => (int)Math.Min(bins.Length, Math.Ceiling(hertz / binHertz));
}
