using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace CasioEmu.Sound.Simd;

/// <summary>Sixteen lanes, with AVX-512.</summary>
internal readonly struct Lanes512(Vector512<float> floats) : ILanes<Lanes512>
{
    private readonly Vector512<float> v = floats;

    public static int Count => Vector512<float>.Count;

    public static Lanes512 IntIndices => new(Vector512<int>.Indices.AsSingle());

    public static implicit operator Lanes512(float value) => new(Vector512.Create(value));

    public static Lanes512 operator +(Lanes512 a, Lanes512 b) => new(a.v + b.v);

    public static Lanes512 operator -(Lanes512 a, Lanes512 b) => new(a.v - b.v);

    public static Lanes512 operator *(Lanes512 a, Lanes512 b) => new(a.v * b.v);

    public static Lanes512 operator /(Lanes512 a, Lanes512 b) => new(a.v / b.v);

    public static Lanes512 operator &(Lanes512 a, Lanes512 b) => new(a.v & b.v);

    public static Lanes512 operator <<(Lanes512 a, int bits) => new((a.v.AsInt32() << bits).AsSingle());

    public static Lanes512 operator >>>(Lanes512 a, int bits) => new((a.v.AsInt32() >>> bits).AsSingle());

    public static Lanes512 MultiplyAdd(Lanes512 a, Lanes512 b, Lanes512 c) => new(Vector512.MultiplyAddEstimate(a.v, b.v, c.v));

    public static Lanes512 Min(Lanes512 a, Lanes512 b) => new(Vector512.MinNative(a.v, b.v));

    public static Lanes512 Max(Lanes512 a, Lanes512 b) => new(Vector512.MaxNative(a.v, b.v));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes512 IfLess(Lanes512 a, Lanes512 b, Lanes512 whenLess, Lanes512 otherwise) =>
        new(Vector512.ConditionalSelect(Vector512.LessThan(a.v, b.v), whenLess.v, otherwise.v));

    public static Lanes512 Int(int value) => new(Vector512.Create(value).AsSingle());

    public static Lanes512 IntAdd(Lanes512 a, Lanes512 b) => new((a.v.AsInt32() + b.v.AsInt32()).AsSingle());

    public static Lanes512 IntMultiply(Lanes512 a, Lanes512 b) => new((a.v.AsInt32() * b.v.AsInt32()).AsSingle());

    public static Lanes512 IntToFloat(Lanes512 a) => new(Vector512.ConvertToSingle(a.v.AsInt32()));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes512 PickPoints(ref short window, Lanes512 indices) =>
        new(Vector512.ShuffleNative(Vector512.LoadUnsafe(ref window), indices.v.AsInt16()).AsSingle());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void LoadColumns(ref float rows, int stride, out Lanes512 a, out Lanes512 b, out Lanes512 c, out Lanes512 d) => Transpose(
        Load(ref rows, 0, stride), Load(ref rows, 1, stride), Load(ref rows, 2, stride), Load(ref rows, 3, stride),
        out a, out b, out c, out d);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void StoreColumns(ref float rows, int stride, Lanes512 a, Lanes512 b, Lanes512 c, Lanes512 d)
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
        Vector512<float> w, Vector512<float> x, Vector512<float> y, Vector512<float> z,
        out Lanes512 a, out Lanes512 b, out Lanes512 c, out Lanes512 d)
    {
        Vector512<float> wyLow = Avx512F.UnpackLow(w, y), wyHigh = Avx512F.UnpackHigh(w, y);
        Vector512<float> xzLow = Avx512F.UnpackLow(x, z), xzHigh = Avx512F.UnpackHigh(x, z);
        a = new(Avx512F.UnpackLow(wyLow, xzLow));
        b = new(Avx512F.UnpackHigh(wyLow, xzLow));
        c = new(Avx512F.UnpackLow(wyHigh, xzHigh));
        d = new(Avx512F.UnpackHigh(wyHigh, xzHigh));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<float> Load(ref float rows, int row, int stride)
    {
        Vector512<float> value = Vector128.LoadUnsafe(ref rows, (nuint)(row * stride)).ToVector256Unsafe().ToVector512Unsafe();
        value = Avx512F.InsertVector128(value, Vector128.LoadUnsafe(ref rows, (nuint)((row + 4) * stride)), 1);
        value = Avx512F.InsertVector128(value, Vector128.LoadUnsafe(ref rows, (nuint)((row + 8) * stride)), 2);
        return Avx512F.InsertVector128(value, Vector128.LoadUnsafe(ref rows, (nuint)((row + 12) * stride)), 3);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Store(Vector512<float> value, ref float rows, int row, int stride)
    {
        value.GetLower().GetLower().StoreUnsafe(ref rows, (nuint)(row * stride));
        Avx512F.ExtractVector128(value, 1).StoreUnsafe(ref rows, (nuint)((row + 4) * stride));
        Avx512F.ExtractVector128(value, 2).StoreUnsafe(ref rows, (nuint)((row + 8) * stride));
        Avx512F.ExtractVector128(value, 3).StoreUnsafe(ref rows, (nuint)((row + 12) * stride));
    }
}
