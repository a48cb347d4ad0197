using System.Numerics;
using System.Runtime.CompilerServices;
using CasioEmu.Sound.Primitives;

namespace CasioEmu.Sound.Acoustics;

/// <summary>Takes a block down to the low rate as mono, and brings a stereo block back up.</summary>
internal sealed class RateConverter(LowRate rate)
{
    private const int Past = LowRate.FilterFrames - 1;

    private readonly float[] mono = new float[rate.Filter.Length + Block.Frames];
    private readonly float[] left = new float[Past + rate.BlockFrames];
    private readonly float[] right = new float[Past + rate.BlockFrames];

    /// <summary>The low-rate block to add to before <see cref="Up"/>.</summary>
    public Span<float> Left => left.AsSpan(Past);

    public Span<float> Right => right.AsSpan(Past);

    public void Clear()
    {
        Array.Clear(mono);
        Array.Clear(left);
        Array.Clear(right);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Down(StereoBus input, Span<float> output)
    {
        mono.AsSpan(Block.Frames).CopyTo(mono);
        Span<float> newest = mono.AsSpan(rate.Filter.Length);
        input.Left.CopyTo(newest);
        Signal.Add(input.Right, 1, newest);
        Span<Vector<float>> filter = rate.Filter.Vectors();
        float gain = 0.5f / rate.Divisor;
        for (int i = 0; i < output.Length; i += 2)
        {
            Span<Vector<float>> first = mono.AsSpan((i + 1) * rate.Divisor).Vectors();
            Span<Vector<float>> second = mono.AsSpan((i + 2) * rate.Divisor).Vectors();
            Vector<float> firstSum = Vector<float>.Zero, secondSum = Vector<float>.Zero;
            for (int v = 0; v < filter.Length; v++)
            {
                firstSum = Vector.MultiplyAddEstimate(first[v], filter[v], firstSum);
                secondSum = Vector.MultiplyAddEstimate(second[v], filter[v], secondSum);
            }

            output[i] = Vector.Sum(firstSum) * gain;
            output[i + 1] = Vector.Sum(secondSum) * gain;
        }
    }

    /// <summary>Overwrites the full-rate blocks, and empties the low-rate ones.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Up(Span<float> outputLeft, Span<float> outputRight)
    {
        for (int v = 0; v < rate.Weights.Length; v++)
        {
            ReadOnlySpan<Vector<float>> row = rate.Weights[v];
            int first = v * Vector<float>.Count / rate.Divisor;
            ReadOnlySpan<float> fromLeft = left.AsSpan(first, row.Length), fromRight = right.AsSpan(first, row.Length);
            Vector<float> leftSum = Vector<float>.Zero, rightSum = Vector<float>.Zero;
            for (int i = 0; i < row.Length; i++)
            {
                leftSum = Vector.MultiplyAddEstimate(row[i], new(fromLeft[i]), leftSum);
                rightSum = Vector.MultiplyAddEstimate(row[i], new(fromRight[i]), rightSum);
            }

            outputLeft.Vectors()[v] = leftSum;
            outputRight.Vectors()[v] = rightSum;
        }

        left.AsSpan(rate.BlockFrames).CopyTo(left);
        right.AsSpan(rate.BlockFrames).CopyTo(right);
        Left.Clear();
        Right.Clear();
    }
}
