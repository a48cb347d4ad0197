using System.Runtime.CompilerServices;
using CasioEmu.Sound.Simd;

namespace CasioEmu.Sound.VectorEngine.Kernels;

/// <summary>Levels for one block of one voice, a frame in each lane. Each ramp reaches its end on the block's last frame.</summary>
internal static class GainKernel<T>
    where T : unmanaged, ILanes<T>
{
    /// <summary>Multiplies a block by a line that stops at 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Rise(Span<float> block, float from, float perFrame)
    {
        T frames = T.IntToFloat(T.IntIndices) + 1f;
        foreach (ref T samples in BlockLanes.Of<T>(block))
        {
            samples *= T.Min(T.MultiplyAdd(frames, perFrame, from), 1f);
            frames += (float)T.Count;
        }
    }

    /// <summary>Adds a block to another under a ramp.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Add(Span<float> block, float from, float to, Span<float> sum)
    {
        Span<T> sources = BlockLanes.Of<T>(block);
        Span<T> sums = BlockLanes.Of<T>(sum);
        T frames = T.IntToFloat(T.IntIndices) + 1f;
        T start = from;
        T slope = (to - from) * (1f / Block.Frames);
        for (int i = 0; i < Block.Frames / T.Count; i++)
        {
            sums[i] = T.MultiplyAdd(sources[i], T.MultiplyAdd(frames, slope, start), sums[i]);
            frames += (float)T.Count;
        }
    }
}
