using System.Runtime.CompilerServices;

namespace CasioEmu.Sound.Simd;

/// <summary>One lane in plain C#: the reference for the other widths, and the fallback for a processor with none of them.</summary>
internal readonly struct ScalarLane(float value) : ILanes<ScalarLane>
{
    private readonly float value = value;

    public static int Count => 1;

    public static ScalarLane IntIndices => Int(0);

    private int Bits => BitConverter.SingleToInt32Bits(value);

    public static implicit operator ScalarLane(float value) => new(value);

    public static ScalarLane operator +(ScalarLane a, ScalarLane b) => a.value + b.value;

    public static ScalarLane operator -(ScalarLane a, ScalarLane b) => a.value - b.value;

    public static ScalarLane operator *(ScalarLane a, ScalarLane b) => a.value * b.value;

    public static ScalarLane operator /(ScalarLane a, ScalarLane b) => a.value / b.value;

    public static ScalarLane operator &(ScalarLane a, ScalarLane b) => Int(a.Bits & b.Bits);

    public static ScalarLane operator <<(ScalarLane a, int bits) => Int(a.Bits << bits);

    public static ScalarLane operator >>>(ScalarLane a, int bits) => Int(a.Bits >>> bits);

    public static ScalarLane MultiplyAdd(ScalarLane a, ScalarLane b, ScalarLane c) => float.MultiplyAddEstimate(a.value, b.value, c.value);

    public static ScalarLane Min(ScalarLane a, ScalarLane b) => a.value < b.value ? a : b;

    public static ScalarLane Max(ScalarLane a, ScalarLane b) => a.value > b.value ? a : b;

    public static ScalarLane IfLess(ScalarLane a, ScalarLane b, ScalarLane whenLess, ScalarLane otherwise) =>
        a.value < b.value ? whenLess : otherwise;

    public static ScalarLane Int(int value) => BitConverter.Int32BitsToSingle(value);

    public static ScalarLane IntAdd(ScalarLane a, ScalarLane b) => Int(a.Bits + b.Bits);

    public static ScalarLane IntMultiply(ScalarLane a, ScalarLane b) => Int(a.Bits * b.Bits);

    public static ScalarLane IntToFloat(ScalarLane a) => (float)a.Bits;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ScalarLane PickPoints(ref short window, ScalarLane indices) =>
        Int((ushort)Unsafe.Add(ref window, indices.Bits & 1) | (Unsafe.Add(ref window, (indices.Bits >> 16) & 1) << 16));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void LoadColumns(ref float rows, int stride, out ScalarLane a, out ScalarLane b, out ScalarLane c, out ScalarLane d) =>
        (a, b, c, d) = (rows, Unsafe.Add(ref rows, 1), Unsafe.Add(ref rows, 2), Unsafe.Add(ref rows, 3));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void StoreColumns(ref float rows, int stride, ScalarLane a, ScalarLane b, ScalarLane c, ScalarLane d) =>
        (rows, Unsafe.Add(ref rows, 1), Unsafe.Add(ref rows, 2), Unsafe.Add(ref rows, 3)) = (a.value, b.value, c.value, d.value);
}
