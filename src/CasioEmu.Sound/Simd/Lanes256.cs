using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace CasioEmu.Sound.Simd;

/// <summary>Eight lanes, with AVX2.</summary>
internal readonly struct Lanes256(Vector256<float> floats) : ILanes<Lanes256>
{
    private readonly Vector256<float> v = floats;

    public static int Count => Vector256<float>.Count;

    public static Lanes256 IntIndices => new(Vector256<int>.Indices.AsSingle());

    public static implicit operator Lanes256(float value) => new(Vector256.Create(value));

    public static Lanes256 operator +(Lanes256 a, Lanes256 b) => new(a.v + b.v);

    public static Lanes256 operator -(Lanes256 a, Lanes256 b) => new(a.v - b.v);

    public static Lanes256 operator *(Lanes256 a, Lanes256 b) => new(a.v * b.v);

    public static Lanes256 operator /(Lanes256 a, Lanes256 b) => new(a.v / b.v);

    public static Lanes256 operator &(Lanes256 a, Lanes256 b) => new(a.v & b.v);

    public static Lanes256 operator <<(Lanes256 a, int bits) => new((a.v.AsInt32() << bits).AsSingle());

    public static Lanes256 operator >>>(Lanes256 a, int bits) => new((a.v.AsInt32() >>> bits).AsSingle());

    public static Lanes256 MultiplyAdd(Lanes256 a, Lanes256 b, Lanes256 c) => new(Vector256.MultiplyAddEstimate(a.v, b.v, c.v));

    public static Lanes256 Min(Lanes256 a, Lanes256 b) => new(Vector256.MinNative(a.v, b.v));

    public static Lanes256 Max(Lanes256 a, Lanes256 b) => new(Vector256.MaxNative(a.v, b.v));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes256 IfLess(Lanes256 a, Lanes256 b, Lanes256 whenLess, Lanes256 otherwise) =>
        new(Vector256.ConditionalSelect(Vector256.LessThan(a.v, b.v), whenLess.v, otherwise.v));

    public static Lanes256 Int(int value) => new(Vector256.Create(value).AsSingle());

    public static Lanes256 IntAdd(Lanes256 a, Lanes256 b) => new((a.v.AsInt32() + b.v.AsInt32()).AsSingle());

    public static Lanes256 IntMultiply(Lanes256 a, Lanes256 b) => new((a.v.AsInt32() * b.v.AsInt32()).AsSingle());

    public static Lanes256 IntToFloat(Lanes256 a) => new(Vector256.ConvertToSingle(a.v.AsInt32()));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes256 PickPoints(ref short window, Lanes256 indices) =>
        new(Vector256.ShuffleNative(Vector256.LoadUnsafe(ref window), indices.v.AsInt16()).AsSingle());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void LoadColumns(ref float rows, int stride, out Lanes256 a, out Lanes256 b, out Lanes256 c, out Lanes256 d) => Transpose(
        Load(ref rows, 0, stride), Load(ref rows, 1, stride), Load(ref rows, 2, stride), Load(ref rows, 3, stride),
        out a, out b, out c, out d);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void StoreColumns(ref float rows, int stride, Lanes256 a, Lanes256 b, Lanes256 c, Lanes256 d)
    {
        Transpose(a.v, b.v, c.v, d.v, out a, out b, out c, out d);
        Store(a.v, ref rows, 0, stride);
        Store(b.v, ref rows, 1, stride);
        Store(c.v, ref rows, 2, stride);
        Store(d.v, ref rows, 3, stride);
    }

    /// <summary>Transposes four by four floats within each 128 bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Transpose(
        Vector256<float> w, Vector256<float> x, Vector256<float> y, Vector256<float> z,
        out Lanes256 a, out Lanes256 b, out Lanes256 c, out Lanes256 d)
    {
        Vector256<float> wyLow = Avx.UnpackLow(w, y), wyHigh = Avx.UnpackHigh(w, y);
        Vector256<float> xzLow = Avx.UnpackLow(x, z), xzHigh = Avx.UnpackHigh(x, z);
        a = new(Avx.UnpackLow(wyLow, xzLow));
        b = new(Avx.UnpackHigh(wyLow, xzLow));
        c = new(Avx.UnpackLow(wyHigh, xzHigh));
        d = new(Avx.UnpackHigh(wyHigh, xzHigh));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<float> Load(ref float rows, int row, int stride) => Vector256.Create(
        Vector128.LoadUnsafe(ref rows, (nuint)(row * stride)), Vector128.LoadUnsafe(ref rows, (nuint)((row + 4) * stride)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Store(Vector256<float> value, ref float rows, int row, int stride)
    {
        value.GetLower().StoreUnsafe(ref rows, (nuint)(row * stride));
        value.GetUpper().StoreUnsafe(ref rows, (nuint)((row + 4) * stride));
    }
}
