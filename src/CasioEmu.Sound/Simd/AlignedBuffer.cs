using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace CasioEmu.Sound.Simd;

/// <summary>An array that starts on a cache line and never moves, so that no vector in it straddles two lines.</summary>
internal readonly struct AlignedBuffer<T>
    where T : unmanaged
{
    private const int CacheLineBytes = 64;

    private readonly byte[] bytes;
    private readonly int origin;
    private readonly int length;

    public unsafe AlignedBuffer(int length)
    {
        this.length = length;
        bytes = GC.AllocateArray<byte>(checked((length * sizeof(T)) + CacheLineBytes), pinned: true);
        origin = (int)(-(nint)Unsafe.AsPointer(ref bytes[0]) & (CacheLineBytes - 1));
    }

    public Span<T> Span
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => MemoryMarshal.CreateSpan(ref Unsafe.As<byte, T>(ref bytes[origin]), length);
    }
}
