using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace CasioEmu.Sound.Simd;

internal static class BlockLanes
{
    /// <summary>One block as registers. Its length is a constant, so a loop over it needs no bounds checks.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<T> Of<T>(ReadOnlySpan<float> block)
        where T : unmanaged, ILanes<T> =>
        MemoryMarshal.CreateSpan(ref Unsafe.As<float, T>(ref MemoryMarshal.GetReference(block[..Block.Frames])), Block.Frames / T.Count);
}
