using System.Numerics;
using NAudio.Dsp;
using Complex = System.Numerics.Complex;

namespace CasioEmu.TestKit;

/// <summary>What frequencies a recording holds. It is seen through one Hann window, so its two ends count for little.</summary>
public static class Spectrum
{
    /// <summary>The amplitude of the sine at exactly this frequency. A full-scale sine in both channels is 0 dB.</summary>
    public static double DecibelsAt(this Recording audio, double hertz)
    {
        double radians = 2 * Math.PI * hertz / audio.SampleRate;
        return Loudness.PowerToDecibels((PowerAt(audio.Left, radians) + PowerAt(audio.Right, radians)) / 2);
    }

    /// <summary>The part of the energy that lies in a band, from 0 to 1.</summary>
    public static double BandShare(this Recording audio, double fromHertz, double toHertz)
    {
        (double Hertz, double Power)[] bins = Bins(audio);
        return bins.Where(bin => bin.Hertz >= fromHertz && bin.Hertz < toHertz).Sum(bin => bin.Power) / bins.Sum(bin => bin.Power);
    }

    /// <summary>The RMS level of a band.</summary>
    public static double BandDecibels(this Recording audio, double fromHertz, double toHertz) =>
        Loudness.PowerToDecibels(Bins(audio).Where(bin => bin.Hertz >= fromHertz && bin.Hertz < toHertz).Sum(bin => bin.Power));

    /// <summary>Brightness: the mean frequency, weighted by power.</summary>
    public static double CentroidHertz(this Recording audio)
    {
        (double Hertz, double Power)[] bins = Bins(audio);
        return bins.Sum(bin => bin.Hertz * bin.Power) / bins.Sum(bin => bin.Power);
    }

    /// <summary>The power spectrum, scaled so that it sums to the mean power of a steady sound.</summary>
    public static (double Hertz, double Power)[] Bins(this Recording audio)
    {
        const double HannMeanSquare = 0.375;
        int size = (int)BitOperations.RoundUpToPowerOf2((uint)audio.Frames);
        var data = new NAudio.Dsp.Complex[size];
        for (int i = 0; i < audio.Frames; i++)
        {
            float window = (float)Hann(i, audio.Frames);
            data[i].X = audio.Left[i] * window;
            data[i].Y = audio.Right[i] * window;
        }

        // With one channel as the imaginary part, a bin and its mirror image together hold the power of both.
        FastFourierTransform.FFT(true, BitOperations.Log2((uint)size), data);
        double scale = size / (2 * HannMeanSquare * audio.Frames);
        double Power(int bin) => ((double)data[bin].X * data[bin].X) + ((double)data[bin].Y * data[bin].Y);
        return [.. Enumerable.Range(0, size / 2)
            .Select(bin => ((double)bin * audio.SampleRate / size, scale * (Power(bin) + (bin == 0 ? 0 : Power(size - bin)))))];
    }

    private static double PowerAt(ReadOnlySpan<float> samples, double radiansPerFrame)
    {
        Complex turn = Complex.FromPolarCoordinates(1, radiansPerFrame);
        Complex windowTurn = Complex.FromPolarCoordinates(1, 2 * Math.PI / samples.Length);
        Complex phase = 1, windowPhase = 1, sum = 0;
        foreach (float sample in samples)
        {
            sum += phase * (sample * (1 - windowPhase.Real));
            phase *= turn;
            windowPhase *= windowTurn;
        }

        return Math.Pow(2 * sum.Magnitude / samples.Length, 2);
    }

    private static double Hann(int frame, int frames) => 0.5 - (0.5 * Math.Cos(2 * Math.PI * frame / frames));
}
