using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace CasioEmu.Sound.Primitives;

/// <summary>
/// A first-order low-pass filter and a gain, for whole blocks. A vector of outputs is the answer to a vector of inputs,
/// plus what is left of the output before it, so only one step in each vector has to wait for the last.
/// </summary>
internal sealed class OnePole
{
    private const int Narrow = 8, Wide = 16;

    // Zeros, and then the powers of the pole from 1 on.
    private readonly float[] table = new float[Narrow + Wide + 1];
    private float state;
    private float gain;
    private float lastGain;

    public static float PoleAt(float cutoffHertz, int sampleRate) => MathF.Exp(-MathF.Tau * cutoffHertz / sampleRate);

    /// <summary>The gain gets there during the next block.</summary>
    public void Set(float pole, float newGain)
    {
        gain = newGain;
        table[Narrow] = 1;
        for (int i = Narrow + 1; i < table.Length; i++)
        {
            table[i] = Signal.Flush(table[i - 1] * pole);
        }
    }

    public void Reset() => (state, lastGain) = (0, gain);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Process(ReadOnlySpan<float> input, Span<float> output)
    {
        // The recursion runs on the plain input, so its output still has to be brought back to unity in the bass.
        float scale = 1 - table[Narrow + 1], slope = (gain - lastGain) * scale / Block.Frames, first = (lastGain * scale) + slope;
        float last = Vector512.IsHardwareAccelerated
            ? RunWide(input[..Block.Frames], output[..Block.Frames], state / scale, first, slope)
            : RunNarrow(input[..Block.Frames], output[..Block.Frames], state / scale, first, slope);
        (state, lastGain) = (Signal.Flush(last * scale), gain);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<float> AddEarlier(Vector512<float> x, Vector512<int> lanes, Vector512<float> power) =>
        Vector512.MultiplyAddEstimate(Vector512.ShuffleNative(x, lanes), power, x);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<float> Add(Vector256<float> response, float sample, Vector256<float> sum) =>
        Vector256.MultiplyAddEstimate(response, Vector256.Create(sample), sum);

    /// <summary>Each lane takes in the lanes 1, 2, 4 and 8 before it, which together reach all sixteen.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private float RunWide(ReadOnlySpan<float> input, Span<float> output, float before, float firstGain, float slope)
    {
        ReadOnlySpan<float> powers = table.AsSpan(Narrow, Wide + 1);
        Vector512<int> back1 = Back(1), back2 = Back(2), back4 = Back(4), back8 = Back(8);
        Vector512<float> power1 = From(1, powers[1]), power2 = From(2, powers[2]);
        Vector512<float> power4 = From(4, powers[4]), power8 = From(8, powers[8]);
        Vector512<float> decay = Vector512.Create(powers[1..]), gains = Vector512.CreateSequence(firstGain, slope);
        Vector512<float> last = Vector512.Create(before);
        ReadOnlySpan<Vector512<float>> x = MemoryMarshal.Cast<float, Vector512<float>>(input);
        Span<Vector512<float>> results = MemoryMarshal.Cast<float, Vector512<float>>(output);
        for (int v = 0; v < results.Length; v++)
        {
            Vector512<float> answer =
                AddEarlier(AddEarlier(AddEarlier(AddEarlier(x[v], back1, power1), back2, power2), back4, power4), back8, power8);
            Vector512<float> y = Vector512.MultiplyAddEstimate(decay, last, answer);
            last = Vector512.ShuffleNative(y, Vector512.Create(Wide - 1));
            results[v] = y * gains;
            gains += Vector512.Create(slope * Wide);
        }

        return last.ToScalar();

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        static Vector512<int> Back(int lanes) => (Vector512<int>.Indices - Vector512.Create(lanes)) & Vector512.Create(Wide - 1);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        static Vector512<float> From(int lane, float value) =>
            Vector512.GreaterThanOrEqual(Vector512<int>.Indices, Vector512.Create(lane)).AsSingle() & Vector512.Create(value);
    }

    /// <summary>
    /// Sums eight shifted impulse responses. That moves next to nothing between lanes, so it suits 128-bit processors too.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private float RunNarrow(ReadOnlySpan<float> input, Span<float> output, float before, float firstGain, float slope)
    {
        ReadOnlySpan<float> rows = table.AsSpan(0, Narrow + Wide);
        Vector256<float> r0 = Vector256.Create(rows[8..]), r1 = Vector256.Create(rows[7..]), r2 = Vector256.Create(rows[6..]);
        Vector256<float> r3 = Vector256.Create(rows[5..]), r4 = Vector256.Create(rows[4..]), r5 = Vector256.Create(rows[3..]);
        Vector256<float> r6 = Vector256.Create(rows[2..]), r7 = Vector256.Create(rows[1..]), decay = Vector256.Create(rows[9..]);
        Vector256<float> gains = Vector256.CreateSequence(firstGain, slope), last = Vector256.Create(before);
        foreach (ref Vector256<float> result in MemoryMarshal.Cast<float, Vector256<float>>(output))
        {
            ReadOnlySpan<float> x = input[..Narrow];
            Vector256<float> early = Add(r3, x[3], Add(r2, x[2], Add(r1, x[1], r0 * x[0])));
            Vector256<float> late = Add(r7, x[7], Add(r6, x[6], Add(r5, x[5], r4 * x[4])));
            Vector256<float> y = Vector256.MultiplyAddEstimate(decay, last, early + late);
            last = Vector256.IsHardwareAccelerated
                ? Vector256.Shuffle(y, Vector256.Create(Narrow - 1))
                : Vector256.Create(y.GetUpper()[3]);
            result = y * gains;
            gains += Vector256.Create(slope * Narrow);
            input = input[Narrow..];
        }

        return last.ToScalar();
    }
}
