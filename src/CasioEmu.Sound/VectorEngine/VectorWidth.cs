using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace CasioEmu.Sound.VectorEngine;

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
    /// <summary>The runtime withholds 512 bits on processors that slow down for them.</summary>
    public static VectorWidth Best =>
        System.Runtime.Intrinsics.Vector512.IsHardwareAccelerated && VectorWidth.Bits512.IsSupported() ? VectorWidth.Bits512
        : VectorWidth.Bits256.IsSupported() ? VectorWidth.Bits256
        : VectorWidth.Bits128.IsSupported() ? VectorWidth.Bits128
        : VectorWidth.Scalar;

    public static bool IsSupported(this VectorWidth width) => width switch
    {
        VectorWidth.Bits512 => Avx512BW.IsSupported,
        VectorWidth.Bits256 => Avx2.IsSupported,
        VectorWidth.Bits128 => Ssse3.IsSupported || AdvSimd.Arm64.IsSupported,
        _ => true,
    };
}
