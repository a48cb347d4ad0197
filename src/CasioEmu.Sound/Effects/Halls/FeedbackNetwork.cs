using System.Numerics;
using System.Runtime.CompilerServices;
using CasioEmu.Sound.Primitives;
using CasioEmu.Sound.Simd;

namespace CasioEmu.Sound.Effects.Halls;

/// <summary>
/// A hall's tail: sixteen delay lines, each of which feeds all the others through a Hadamard matrix. Nothing in it is
/// modulated, since a piano's steady partials would wobble; it has enough modes not to need that.
/// </summary>
internal sealed class FeedbackNetwork
{
    // The lines form a square. Mixing along its rows and then along its columns mixes all with all.
    private const int Side = 4;
    private const int LineCount = Side * Side;
    private const float MatrixGain = 1f / Side;
    private const float TrebleHertz = 4000;
    private const float HighestShareOfRate = 0.4f;

    // Each line's delay as a share of the mean pass: unevenly spaced, with short and long ones in every row and column.
    private static readonly float[] Shares =
    [
        0.412f, 1.131f, 0.707f, 1.593f, 1.439f, 0.641f, 1.237f, 0.463f,
        0.947f, 1.741f, 0.509f, 0.859f, 0.787f, 0.577f, 1.523f, 1.033f,
    ];

    // The line that each output of the matrix feeds, and each line's polarity. A plain Hadamard matrix is symmetric, so its
    // paths arrive in pairs and colour the tail. These are the best of a search for the evenest spectrum.
    private static readonly int[] Routes = [9, 11, 5, 13, 8, 3, 4, 10, 15, 2, 12, 14, 6, 1, 0, 7];
    private static readonly int[] Signs = [1, 1, -1, 1, 1, -1, -1, -1, -1, 1, 1, -1, 1, 1, 1, -1];

    private readonly DelayLine[] lines;
    private readonly OnePole[] losses = [.. Shares.Select(_ => new OnePole())];
    private readonly int[] delays = new int[LineCount];
    private readonly AlignedBuffer<float> cells = new(LineCount * Block.Frames);
    private readonly int sampleRate;

    public FeedbackNetwork(int sampleRate, int maxPassFrames)
    {
        this.sampleRate = sampleRate;
        lines = [.. Shares.Select(share => new DelayLine((int)(share * maxPassFrames) + (2 * Block.Frames)))];
    }

    public int LongestDelayFrames { get; private set; }

    /// <summary>The energy that comes out of each channel for a unit that goes into both.</summary>
    public static float EnergyGain(float passSeconds, float decaySeconds)
    {
        float kept = Signal.Gain(-2 * 60 * passSeconds / decaySeconds);
        return 2 * kept / (1 - kept);
    }

    public void Resize(float passFrames)
    {
        LongestDelayFrames = 0;
        for (int i = 0; i < LineCount; i++)
        {
            delays[i] = Primes.Above(Math.Max((int)(Shares[i] * passFrames), Block.Frames));
            LongestDelayFrames = Math.Max(LongestDelayFrames, delays[i]);
        }
    }

    public void Reset()
    {
        for (int i = 0; i < LineCount; i++)
        {
            lines[i].Reset(delays[i]);
            losses[i].Reset();
        }
    }

    /// <summary>Each line loses in proportion to its length, so that no mode outlasts its neighbours and rings.</summary>
    public void SetDecay(float decaySeconds, float trebleDecaySeconds)
    {
        double cos = Math.Cos(Math.Tau * Math.Min(TrebleHertz / sampleRate, HighestShareOfRate));
        for (int i = 0; i < LineCount; i++)
        {
            float decibels = -60f * delays[i] / sampleRate;
            double treblePower = Signal.Gain(2 * decibels * ((1 / trebleDecaySeconds) - (1 / decaySeconds)));
            double middle = (1 - (treblePower * cos)) / (1 - treblePower);
            float pole = (float)(middle - Math.Sqrt((middle * middle) - 1));
            losses[i].Set(pole, Signs[i] * MatrixGain * Signal.Gain(decibels / decaySeconds));
        }
    }

    /// <summary>Takes in a block of each channel and replaces it with the tail.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Process(Span<float> left, Span<float> right)
    {
        for (int i = 0; i < LineCount; i++)
        {
            losses[i].Process(lines[i].Past(delays[i]), Cell(i));
        }

        for (int i = 0; i < LineCount; i += Side)
        {
            Mix(Cell(i), Cell(i + 1), Cell(i + 2), Cell(i + 3), Cell(i), Cell(i + 1), Cell(i + 2), Cell(i + 3));
        }

        // Halfway through the matrix, one cell from each row and column hears every line and feeds every line.
        Exchange(left, Cell(0), Cell(5), Cell(10), Cell(15));
        Exchange(right, Cell(2), Cell(7), Cell(9), Cell(12));
        for (int i = 0; i < Side; i++)
        {
            int second = i + Side, third = second + Side, fourth = third + Side;
            Mix(Cell(i), Cell(second), Cell(third), Cell(fourth), Route(i), Route(second), Route(third), Route(fourth));
        }

        foreach (DelayLine line in lines)
        {
            line.Advance();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Mix(
        Span<float> a, Span<float> b, Span<float> c, Span<float> d, Span<float> w, Span<float> x, Span<float> y, Span<float> z)
    {
        for (int v = 0; v < Block.Frames / Vector<float>.Count; v++)
        {
            Vector<float> sumAB = a.Vectors()[v] + b.Vectors()[v], differenceAB = a.Vectors()[v] - b.Vectors()[v];
            Vector<float> sumCD = c.Vectors()[v] + d.Vectors()[v], differenceCD = c.Vectors()[v] - d.Vectors()[v];
            w.Vectors()[v] = sumAB + sumCD;
            x.Vectors()[v] = differenceAB + differenceCD;
            y.Vectors()[v] = sumAB - sumCD;
            z.Vectors()[v] = differenceAB - differenceCD;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Exchange(Span<float> channel, Span<float> a, Span<float> b, Span<float> c, Span<float> d)
    {
        Span<Vector<float>> port = channel.BlockVectors(), w = a.Vectors(), x = b.Vectors(), y = c.Vectors(), z = d.Vectors();
        for (int v = 0; v < port.Length; v++)
        {
            Vector<float> input = port[v] * MatrixGain;
            port[v] = (w[v] + x[v] + (y[v] - z[v])) * Side;
            w[v] += input;
            x[v] -= input;
            y[v] += input;
            z[v] += input;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<float> Route(int output) => lines[Routes[output]].Next;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<float> Cell(int index) => cells.Span.Slice(index * Block.Frames, Block.Frames);
}
