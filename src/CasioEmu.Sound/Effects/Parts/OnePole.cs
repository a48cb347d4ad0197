using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace CasioEmu.Sound.Effects;

/// <summary>
/// A first-order low-pass filter and a gain, for whole blocks. Eight outputs at a time are the sum of eight shifted impulse
/// responses and of what is left of the output before them, so the recursion does not hold up the processor.
/// </summary>
internal sealed class OnePole
{
    private const int Width = 8;

    // Zeros, then the impulse response, then the powers of the pole from the first on.
    private readonly float[] table = new float[3 * Width];
    private float state;
    private float gain;
    private float lastGain;

    public static float PoleAt(float cutoffHertz, int sampleRate) => MathF.Exp(-MathF.Tau * cutoffHertz / sampleRate);

    /// <summary>The gain gets there during the next block.</summary>
    public void Set(float pole, float newGain)
    {
        gain = newGain;
        float power = 1;
        for (int i = 0; i < Width; i++)
        {
            table[Width + i] = (1 - pole) * power;
            power = Signal.Flush(power * pole);
            table[(2 * Width) + i] = power;
        }
    }

    public void Reset() => (state, lastGain) = (0, gain);

    public void Process(ReadOnlySpan<float> input, Span<float> output)
    {
        ReadOnlySpan<float> rows = table.AsSpan(0, 3 * Width);
        Vector256<float> r0 = Vector256.Create(rows[8..]), r1 = Vector256.Create(rows[7..]), r2 = Vector256.Create(rows[6..]);
        Vector256<float> r3 = Vector256.Create(rows[5..]), r4 = Vector256.Create(rows[4..]), r5 = Vector256.Create(rows[3..]);
        Vector256<float> r6 = Vector256.Create(rows[2..]), r7 = Vector256.Create(rows[1..]), powers = Vector256.Create(rows[16..]);
        float slope = (gain - lastGain) / Block.Frames;
        Vector256<float> gains = Vector256.CreateSequence(lastGain + slope, slope), gainStep = Vector256.Create(slope * Width);
        Vector256<float> last = Vector256.Create(state);
        Span<Vector256<float>> results = MemoryMarshal.Cast<float, Vector256<float>>(output[..Block.Frames]);
        foreach (ref Vector256<float> result in results)
        {
            ReadOnlySpan<float> x = input[..Width];
            Vector256<float> early = Add(r3, x[3], Add(r2, x[2], Add(r1, x[1], r0 * x[0])));
            Vector256<float> late = Add(r7, x[7], Add(r6, x[6], Add(r5, x[5], r4 * x[4])));
            Vector256<float> y = Vector256.MultiplyAddEstimate(powers, last, early + late);
            last = Vector256.IsHardwareAccelerated ? Vector256.Shuffle(y, Vector256.Create(Width - 1)) : Vector256.Create(y.GetUpper()[3]);
            result = y * gains;
            gains += gainStep;
            input = input[Width..];
        }

        state = Signal.Flush(last.ToScalar());
        lastGain = gain;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<float> Add(Vector256<float> response, float sample, Vector256<float> sum) =>
        Vector256.MultiplyAddEstimate(response, Vector256.Create(sample), sum);
}
