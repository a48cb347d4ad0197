using System.Numerics;
using System.Runtime.CompilerServices;

namespace CasioEmu.Banks.Writing;

/// <summary>Turns points with a full scale of 1 into those that a SoundFont stores.</summary>
internal static class Pcm
{
    public static short[] ToShorts(ReadOnlySpan<float> points, float gain = 1)
    {
        short[] result = GC.AllocateUninitializedArray<short>(points.Length);
        ToShorts(points, gain, result);
        return result;
    }

    /// <summary>Rounds to 16 bits. What lies beyond full scale is held there, never wrapped.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void ToShorts(ReadOnlySpan<float> points, float gain, Span<short> result)
    {
        float scale = gain * short.MaxValue;
        int width = Vector<float>.Count;
        int i = 0;
        for (; i + (2 * width) <= points.Length; i += 2 * width)
        {
            Vector<int> low = Vector.ConvertToInt32(Vector.Round(new Vector<float>(points[i..]) * scale));
            Vector<int> high = Vector.ConvertToInt32(Vector.Round(new Vector<float>(points[(i + width)..]) * scale));
            Vector.NarrowWithSaturation(low, high).CopyTo(result[i..]);
        }

        for (; i < points.Length; i++)
        {
            result[i] = short.CreateSaturating(MathF.Round(points[i] * scale));
        }
    }
}
