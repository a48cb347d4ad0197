using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace CasioEmu.Sound.Primitives;

/// <summary>
/// Arithmetic on runs of samples, a vector at a time. A slice is rounded up to whole vectors: what lands beyond its last
/// frame is never heard, and with no scalar tail a frame gets the same arithmetic wherever a slice is cut.
/// </summary>
internal static class Signal
{
    /// <summary>-120 dB. A tail that stays below this has ended.</summary>
    public const float Inaudible = 1e-6f;

    /// <summary>Far below hearing and far above the denormal numbers, which some processors handle very slowly.</summary>
    public const float Tiny = 1e-15f;

    public static float Gain(float decibels) => MathF.Pow(10, decibels / 20);

    public static int Frames(double seconds, int sampleRate) => (int)Math.Round(seconds * sampleRate);

    public static int Blocks(double seconds, int sampleRate) => (int)Math.Ceiling(seconds * sampleRate / Block.Frames);

    public static int VectorCount(int frames) => (int)((uint)(frames + Vector<float>.Count - 1) / (uint)Vector<float>.Count);

    public static float Toward(float value, float target, float maxStep) =>
        MathF.Abs(target - value) <= maxStep ? target : value + MathF.CopySign(maxStep, target - value);

    /// <summary>Zero in place of a filter state that has died away, or is not a number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static float Flush(float state) => MathF.Abs(state) > Tiny ? state : 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<Vector<float>> Vectors(this Span<float> samples) => MemoryMarshal.Cast<float, Vector<float>>(samples);

    /// <summary>The vectors of one block. With their number known, a loop over them needs no bounds checks.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<Vector<float>> BlockVectors(this Span<float> samples) => samples[..Block.Frames].Vectors();

    /// <summary>Adds a whole block.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Add(Span<float> source, float gain, Span<float> sum)
    {
        Span<Vector<float>> from = source.BlockVectors(), to = sum.BlockVectors();
        var gains = new Vector<float>(gain);
        for (int v = 0; v < to.Length; v++)
        {
            to[v] = Vector.MultiplyAddEstimate(from[v], gains, to[v]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Add(Span<float> source, in Ramp gain, Span<float> sum, int frames)
    {
        Span<Vector<float>> from = source.BlockVectors(), to = sum.BlockVectors();
        Ramp.Lanes gains = gain.Start();
        for (int v = 0, count = VectorCount(frames); v < count; v++)
        {
            to[v] = Vector.MultiplyAddEstimate(from[v], gains.Next(), to[v]);
        }
    }

    public static void Add(StereoBus source, in Ramp gain, StereoBus sum, int frames)
    {
        Add(source.Left, gain, sum.Left, frames);
        Add(source.Right, gain, sum.Right, frames);
        sum.HasSignal = true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Scale(Span<float> samples, in Ramp gain, int frames)
    {
        Ramp.Lanes gains = gain.Start();
        foreach (ref Vector<float> vector in samples.Vectors()[..VectorCount(frames)])
        {
            vector *= gains.Next();
        }
    }

    /// <summary>Whether every sample is a number no larger than <paramref name="limit"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool IsWithin(Span<float> samples, float limit, int frames = Block.Frames)
    {
        foreach (Vector<float> vector in samples.Vectors()[..VectorCount(frames)])
        {
            if (!Vector.LessThanOrEqualAll(Vector.Abs(vector), new Vector<float>(limit)))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Writes left and right by turns.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Interleave(StereoBus bus, Span<float> stereo, int frames)
    {
        Span<Vector<float>> left = bus.Left.Vectors(), right = bus.Right.Vectors();
        Span<Vector<ulong>> pairs = MemoryMarshal.Cast<float, Vector<ulong>>(stereo);
        for (int v = 0; v < VectorCount(frames); v++)
        {
            Vector<uint> first = Vector.AsVectorUInt32(left[v]), second = Vector.AsVectorUInt32(right[v]);
            pairs[2 * v] = Vector.WidenLower(first) | (Vector.WidenLower(second) << 32);
            pairs[(2 * v) + 1] = Vector.WidenUpper(first) | (Vector.WidenUpper(second) << 32);
        }
    }
}
