using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace CasioEmu.Sound.Simd;

/// <summary>The register width that the kernels run at, in bits.</summary>
internal enum VectorWidth
{
    Scalar = 32,
    Bits128 = 128,
    Bits256 = 256,
    Bits512 = 512,
}

internal static class VectorWidths
{
    /// <summary>A constant in compiled code. The runtime withholds 512 bits on processors that slow down for them.</summary>
    public static VectorWidth Best
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Vector512.IsHardwareAccelerated && Avx512BW.IsSupported ? VectorWidth.Bits512
            : Avx2.IsSupported ? VectorWidth.Bits256
            : Ssse3.IsSupported || AdvSimd.Arm64.IsSupported ? VectorWidth.Bits128
            : VectorWidth.Scalar;
    }

    public static bool IsSupported(this VectorWidth width) => width <= Best;
}
