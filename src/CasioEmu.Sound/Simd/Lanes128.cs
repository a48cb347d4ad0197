using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace CasioEmu.Sound.Simd;

/// <summary>Four lanes, on ARM64 or any x64.</summary>
internal readonly struct Lanes128(Vector128<float> floats) : ILanes<Lanes128>
{
    private readonly Vector128<float> v = floats;

    public static int Count => Vector128<float>.Count;

    public static Lanes128 IntIndices => new(Vector128<int>.Indices.AsSingle());

    public static implicit operator Lanes128(float value) => new(Vector128.Create(value));

    public static Lanes128 operator +(Lanes128 a, Lanes128 b) => new(a.v + b.v);

    public static Lanes128 operator -(Lanes128 a, Lanes128 b) => new(a.v - b.v);

    public static Lanes128 operator *(Lanes128 a, Lanes128 b) => new(a.v * b.v);

    public static Lanes128 operator /(Lanes128 a, Lanes128 b) => new(a.v / b.v);

    public static Lanes128 operator &(Lanes128 a, Lanes128 b) => new(a.v & b.v);

    public static Lanes128 operator <<(Lanes128 a, int bits) => new((a.v.AsInt32() << bits).AsSingle());

    public static Lanes128 operator >>>(Lanes128 a, int bits) => new((a.v.AsInt32() >>> bits).AsSingle());

    public static Lanes128 MultiplyAdd(Lanes128 a, Lanes128 b, Lanes128 c) => new(Vector128.MultiplyAddEstimate(a.v, b.v, c.v));

    public static Lanes128 Min(Lanes128 a, Lanes128 b) => new(Vector128.MinNative(a.v, b.v));

    public static Lanes128 Max(Lanes128 a, Lanes128 b) => new(Vector128.MaxNative(a.v, b.v));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes128 IfLess(Lanes128 a, Lanes128 b, Lanes128 whenLess, Lanes128 otherwise) =>
        new(Vector128.ConditionalSelect(Vector128.LessThan(a.v, b.v), whenLess.v, otherwise.v));

    public static Lanes128 Int(int value) => new(Vector128.Create(value).AsSingle());

    public static Lanes128 IntAdd(Lanes128 a, Lanes128 b) => new((a.v.AsInt32() + b.v.AsInt32()).AsSingle());

    public static Lanes128 IntMultiply(Lanes128 a, Lanes128 b) => new((a.v.AsInt32() * b.v.AsInt32()).AsSingle());

    public static Lanes128 IntToFloat(Lanes128 a) => new(Vector128.ConvertToSingle(a.v.AsInt32()));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes128 PickPoints(ref short window, Lanes128 indices) =>
        new(Vector128.ShuffleNative(Vector128.LoadUnsafe(ref window), indices.v.AsInt16()).AsSingle());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void LoadColumns(ref float rows, int stride, out Lanes128 a, out Lanes128 b, out Lanes128 c, out Lanes128 d) => Transpose(
        Load(ref rows, 0, stride), Load(ref rows, 1, stride), Load(ref rows, 2, stride), Load(ref rows, 3, stride),
        out a, out b, out c, out d);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void StoreColumns(ref float rows, int stride, Lanes128 a, Lanes128 b, Lanes128 c, Lanes128 d)
    {
        Transpose(a.v, b.v, c.v, d.v, out a, out b, out c, out d);
        Store(a.v, ref rows, 0, stride);
        Store(b.v, ref rows, 1, stride);
        Store(c.v, ref rows, 2, stride);
        Store(d.v, ref rows, 3, stride);
    }

    /// <summary>Transposes four by four floats.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Transpose(
        Vector128<float> w, Vector128<float> x, Vector128<float> y, Vector128<float> z,
        out Lanes128 a, out Lanes128 b, out Lanes128 c, out Lanes128 d)
    {
        Vector128<float> wyLow = ZipLow(w, y), wyHigh = ZipHigh(w, y);
        Vector128<float> xzLow = ZipLow(x, z), xzHigh = ZipHigh(x, z);
        a = new(ZipLow(wyLow, xzLow));
        b = new(ZipHigh(wyLow, xzLow));
        c = new(ZipLow(wyHigh, xzHigh));
        d = new(ZipHigh(wyHigh, xzHigh));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<float> ZipLow(Vector128<float> a, Vector128<float> b) =>
        Sse.IsSupported ? Sse.UnpackLow(a, b) : AdvSimd.Arm64.ZipLow(a, b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<float> ZipHigh(Vector128<float> a, Vector128<float> b) =>
        Sse.IsSupported ? Sse.UnpackHigh(a, b) : AdvSimd.Arm64.ZipHigh(a, b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<float> Load(ref float rows, int row, int stride) => Vector128.LoadUnsafe(ref rows, (nuint)(row * stride));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Store(Vector128<float> value, ref float rows, int row, int stride) =>
        value.StoreUnsafe(ref rows, (nuint)(row * stride));
}
