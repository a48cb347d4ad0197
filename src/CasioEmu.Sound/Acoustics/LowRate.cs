using System.Numerics;
using CasioEmu.Sound.Primitives;

namespace CasioEmu.Sound.Acoustics;

/// <summary>
/// The rate at which strings and noises run. They have little to say above the highest key's pitch, so a quarter of 48 kHz serves.
/// </summary>
internal sealed class LowRate
{
    /// <summary>The length of the filter between the two rates, in frames of the low one.</summary>
    public const int FilterFrames = 16;

    private const int LeastHertz = 11000;

    public LowRate(int sampleRate)
    {
        SampleRate = sampleRate;
        Divisor = 1 << BitOperations.Log2((uint)Math.Max(sampleRate / LeastHertz, 1));
        Hertz = (double)sampleRate / Divisor;
        BlockFrames = Block.Frames / Divisor;
        Filter = new float[FilterFrames * Divisor];
        for (int i = 1; i < Filter.Length; i++)
        {
            // A sinc that ends at half the low rate, under a Blackman window.
            double x = ((double)i / Divisor) - (FilterFrames / 2), angle = Math.Tau * i / Filter.Length;
            double window = 0.42 - (0.5 * Math.Cos(angle)) + (0.08 * Math.Cos(2 * angle));
            Filter[i] = (float)(x == 0 ? 1 : window * double.SinPi(x) / (Math.PI * x));
        }

        Weights = new Vector<float>[Signal.VectorCount(Block.Frames)][];
        for (int v = 0; v < Weights.Length; v++)
        {
            Weights[v] = WeightsFor(v * Vector<float>.Count % Divisor);
        }
    }

    /// <summary>The full rate.</summary>
    public int SampleRate { get; }

    /// <summary>A power of two.</summary>
    public int Divisor { get; }

    public double Hertz { get; }

    public int BlockFrames { get; }

    /// <summary>The response, at the full rate, to one frame at the low rate.</summary>
    public float[] Filter { get; }

    /// <summary>For each vector of a full-rate block, the weights of the low-rate frames that reach it, oldest first.</summary>
    public Vector<float>[][] Weights { get; }

    private Vector<float>[] WeightsFor(int phase)
    {
        // The filter between two vectors of zeros, so that a vector can start before it or end after it.
        int width = Vector<float>.Count;
        float[] padded = new float[Filter.Length + (2 * width)];
        Filter.CopyTo(padded, width);
        var weights = new Vector<float>[FilterFrames + ((width - 1) / Divisor)];
        for (int frame = 0; frame < weights.Length; frame++)
        {
            weights[frame] = new(padded, width + phase + ((FilterFrames - 1 - frame) * Divisor));
        }

        return weights;
    }
}
