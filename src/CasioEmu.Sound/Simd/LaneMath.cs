using System.Runtime.CompilerServices;

namespace CasioEmu.Sound.Simd;

/// <summary>Functions built from the lanes' own operations, so that every width rounds alike.</summary>
internal static class LaneMath<T>
    where T : unmanaged, ILanes<T>
{
    private const int MantissaBits = 23;
    private const int ExponentBias = 127;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Clamp(T x, T low, T high) => T.Min(T.Max(x, low), high);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Abs(T x) => x & T.Int(int.MaxValue);

    /// <summary>Within 3 parts in 10 million for an exponent within ±126, and exact for a whole one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Exp2(T x)
    {
        // Adding this rounds x to a whole number and leaves it, biased, in the sum's lowest bits.
        const float Rounder = (3 << (MantissaBits - 1)) + ExponentBias;
        T rounded = x + Rounder;
        T y = (x - (rounded - Rounder)) * 0.69314718f;
        T series = T.MultiplyAdd(T.MultiplyAdd(T.MultiplyAdd(y, 1f / 720, 1f / 120), y, 1f / 24), y, 1f / 6);
        series = T.MultiplyAdd(T.MultiplyAdd(T.MultiplyAdd(series, y, 0.5f), y, 1f), y, 1f);
        return series * (rounded << MantissaBits);
    }

    /// <summary>Within 0.0005 for a positive number, and exact for a power of two.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Log2(T x)
    {
        T exponent = T.IntToFloat(x >>> MantissaBits) - (float)ExponentBias;
        T m = T.IntToFloat(x & T.Int((1 << MantissaBits) - 1)) * (1f / (1 << MantissaBits));
        T fit = T.MultiplyAdd(T.MultiplyAdd(T.MultiplyAdd(m, -0.0803f, 0.3170f), m, -0.67477f), m, 1.43807f);
        return T.MultiplyAdd(fit, m, exponent);
    }
}
