using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace CasioEmu.Banks.Builtin;

/// <summary>A sine that falls by 60 dB in a given time, which may be infinite. An amplitude of 1 is a loud one.</summary>
internal readonly record struct Partial(double Hertz, double Amplitude, double DecaySeconds, double Phase = 0)
{
    private const double InaudibleAmplitude = 2e-4;
    private const int Width = 16;

    private static readonly double LogOf60Decibels = Math.Log(1000);

    /// <summary>Adds the sine to the points, until it is too quiet to matter.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddTo(Span<float> points, double sampleRate)
    {
        double turn = Math.Tau * Hertz / sampleRate;
        double fall = LogOf60Decibels / (DecaySeconds * sampleRate);
        if (Amplitude <= InaudibleAmplitude || turn >= Math.PI)
        {
            return;
        }

        // Each lane is a phasor, one point ahead of the last, and one complex product moves it on by a whole vector.
        Span<float> sines = stackalloc float[Width];
        Span<float> cosines = stackalloc float[Width];
        for (int i = 0; i < Width; i++)
        {
            (double sin, double cos) = Math.SinCos(Phase + (turn * i));
            double size = Amplitude * Math.Exp(-fall * i);
            (sines[i], cosines[i]) = ((float)(size * sin), (float)(size * cos));
        }

        var sine = Vector512.Create<float>(sines);
        var cosine = Vector512.Create<float>(cosines);
        var stepSine = Vector512.Create((float)(Math.Exp(-fall * Width) * Math.Sin(turn * Width)));
        var stepCosine = Vector512.Create((float)(Math.Exp(-fall * Width) * Math.Cos(turn * Width)));
        points = points[..(int)Math.Min(points.Length, Math.Log(Amplitude / InaudibleAmplitude) / fall)];
        foreach (ref Vector512<float> block in MemoryMarshal.Cast<float, Vector512<float>>(points))
        {
            block += sine;
            (sine, cosine) = ((sine * stepCosine) + (cosine * stepSine), (cosine * stepCosine) - (sine * stepSine));
        }

        sine.CopyTo(sines);
        Span<float> rest = points[(points.Length / Width * Width)..];
        for (int i = 0; i < rest.Length; i++)
        {
            rest[i] += sines[i];
        }
    }
}
