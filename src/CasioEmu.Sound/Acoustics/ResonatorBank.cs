using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using CasioEmu.Sound.Primitives;
using CasioEmu.Sound.Simd;

namespace CasioEmu.Sound.Acoustics;

/// <summary>
/// Hundreds of two-pole resonators that hear one input, side by side in vectors. None feeds another, so the bank cannot
/// become unstable. A group of them that is neither driven nor ringing costs nothing.
/// </summary>
internal sealed class ResonatorBank(int modeCount, int blockFrames)
{
    // Four vectors in flight hide the time that each one's recursion takes.
    private const int GroupVectors = 4;

    // Modes are heard at four places from left to right, by turns.
    private const int PlaceCount = 4;

    // Looking for modes that have died takes a while, and none gets near the denormal numbers in this many blocks.
    private const int BlocksBetweenSweeps = 8;

    private readonly AlignedBuffer<float> groups = new(GroupCount(modeCount) * GroupFloats);
    private readonly AlignedBuffer<float> sums = new(blockFrames * Width);
    private readonly (float Sin, float Cos)[] angles = new (float, float)[modeCount];
    private readonly bool[] listens = new bool[GroupCount(modeCount)];
    private readonly bool[] rings = new bool[GroupCount(modeCount)];
    private int blocks;

    /// <summary>What a group holds, a row of each.</summary>
    private enum Row
    {
        Last,
        BeforeLast,
        Feedback1,
        Feedback2,
        Drive,
        Count,
    }

    public bool IsRinging { get; private set; }

    private static int Width =>
        Vector512.IsHardwareAccelerated ? Lanes512.Count : Vector256.IsHardwareAccelerated ? Lanes256.Count : Lanes128.Count;

    private static Vector128<float> Places => Vector128.Create(0.05f, 0.7f, 0.3f, 0.95f);

    private static int GroupModes => GroupVectors * Width;

    private static int GroupFloats => GroupModes * (int)Row.Count;

    /// <summary>Sets a mode's pitch, from the next <see cref="Set"/> on. What rings keeps its level and phase.</summary>
    public void Tune(int mode, double radiansPerFrame)
    {
        (double sin, double cos) = Math.SinCos(radiansPerFrame);
        (float oldSin, float oldCos) = angles[mode];
        float last = Cell(Row.Last, mode), beforeLast = Cell(Row.BeforeLast, mode);
        Cell(Row.BeforeLast, mode) = oldSin > 0 ? (float)((last * cos) + ((beforeLast - (last * oldCos)) * sin / oldSin)) : 0;
        angles[mode] = ((float)sin, (float)cos);
    }

    /// <param name="mode">A mode that has been tuned.</param>
    /// <param name="loss">The share of its amplitude that it loses in a frame.</param>
    /// <param name="drive">The share of a sine at its pitch that it gains in a frame.</param>
    public void Set(int mode, float loss, float drive)
    {
        float radius = 1 - loss;
        Cell(Row.Feedback1, mode) = 2 * radius * angles[mode].Cos;
        Cell(Row.Feedback2, mode) = -radius * radius;
        Cell(Row.Drive, mode) = 2 * drive * angles[mode].Sin;
        listens[mode / GroupModes] |= drive > 0;
    }

    public void Clear()
    {
        for (int group = 0; group < rings.Length; group++)
        {
            Sweep(group, floor: float.PositiveInfinity);
        }

        IsRinging = false;
    }

    /// <summary>Adds the bank's answer to a block of input, which has an even length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Process(ReadOnlySpan<float> input, Span<float> left, Span<float> right)
    {
        bool isDriven = input.ContainsAnyExcept(0);
        blocks = (blocks + 1) % BlocksBetweenSweeps;
        sums.Span.Clear();
        IsRinging = false;
        for (int group = 0; group < rings.Length; group++)
        {
            bool isGroupDriven = isDriven && listens[group];
            if (isGroupDriven || rings[group])
            {
                Run(groups.Span.Slice(group * GroupFloats, GroupFloats), input);
                IsRinging = rings[group] = true;
                if (blocks == 0)
                {
                    Sweep(group, isGroupDriven ? Signal.Tiny : Signal.Inaudible / GroupVectors);
                }
            }
        }

        Spread(left, right);
    }

    private static int GroupCount(int modes) => (modes + GroupModes - 1) / GroupModes;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Run<T>(Span<float> group, ReadOnlySpan<float> input, Span<float> output)
        where T : unmanaged, ILanes<T>
    {
        Span<T> rows = MemoryMarshal.Cast<float, T>(group), totals = MemoryMarshal.Cast<float, T>(output);
        Resonators<T> a = new(rows, 0), b = new(rows, 1), c = new(rows, 2), d = new(rows, 3);
        for (int i = 0; i < input.Length - 1; i += 2)
        {
            T x = input[i];
            totals[i] += a.StepEven(x) + b.StepEven(x) + (c.StepEven(x) + d.StepEven(x));
            x = input[i + 1];
            totals[i + 1] += a.StepOdd(x) + b.StepOdd(x) + (c.StepOdd(x) + d.StepOdd(x));
        }

        a.Store(rows, 0);
        b.Store(rows, 1);
        c.Store(rows, 2);
        d.Store(rows, 3);
    }

    private void Run(Span<float> group, ReadOnlySpan<float> input)
    {
        if (Width == Lanes512.Count)
        {
            Run<Lanes512>(group, input, sums.Span);
        }
        else if (Width == Lanes256.Count)
        {
            Run<Lanes256>(group, input, sums.Span);
        }
        else
        {
            Run<Lanes128>(group, input, sums.Span);
        }
    }

    private Span<float> RowOf(int group, Row row) => groups.Span.Slice((group * GroupFloats) + ((int)row * GroupModes), GroupModes);

    private ref float Cell(Row row, int mode) => ref RowOf(mode / GroupModes, row)[mode % GroupModes];

    /// <summary>Stops the modes that are under a floor, and sees what the group still has to do.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Sweep(int group, float floor)
    {
        Span<Vector<float>> last = RowOf(group, Row.Last).Vectors(), beforeLast = RowOf(group, Row.BeforeLast).Vectors();
        Vector<float> any = Vector<float>.Zero;
        for (int v = 0; v < last.Length; v++)
        {
            Vector<float> size = Vector.Abs(last[v]) + Vector.Abs(beforeLast[v]);
            any |= Vector.GreaterThan<float>(size, new(floor));
            Vector<float> keep = Vector.GreaterThan<float>(size, new(Signal.Tiny));
            (last[v], beforeLast[v]) = (last[v] & keep, beforeLast[v] & keep);
        }

        listens[group] = !Signal.IsWithin(RowOf(group, Row.Drive), 0, GroupModes);
        rings[group] = Vector.AsVectorInt32(any) != Vector<int>.Zero;
        if (!rings[group])
        {
            last.Clear();
            beforeLast.Clear();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Spread(Span<float> left, Span<float> right)
    {
        Vector128<float> toLeft = Vector128.Sqrt((Vector128<float>.One - Places) * 2), toRight = Vector128.Sqrt(Places * 2);
        ReadOnlySpan<Vector128<float>> totals = MemoryMarshal.Cast<float, Vector128<float>>(sums.Span);
        for (int i = 0; i < left.Length; i++)
        {
            ReadOnlySpan<Vector128<float>> frame = totals.Slice(i * (Width / PlaceCount), Width / PlaceCount);
            Vector128<float> places = frame[0];
            for (int part = 1; part < Width / PlaceCount; part++)
            {
                places += frame[part];
            }

            left[i] += Vector128.Sum(places * toLeft);
            right[i] += Vector128.Sum(places * toRight);
        }
    }

    /// <summary>One vector of a group. Its two past outputs swap roles on each frame, which saves moving them.</summary>
    [method: MethodImpl(MethodImplOptions.AggressiveInlining)]
    private struct Resonators<T>(Span<T> rows, int column)
        where T : unmanaged, ILanes<T>
    {
        private readonly T feedback1 = rows[((int)Row.Feedback1 * GroupVectors) + column];
        private readonly T feedback2 = rows[((int)Row.Feedback2 * GroupVectors) + column];
        private readonly T drive = rows[((int)Row.Drive * GroupVectors) + column];
        private T odd = rows[((int)Row.Last * GroupVectors) + column];
        private T even = rows[((int)Row.BeforeLast * GroupVectors) + column];

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public T StepEven(T input) => even = T.MultiplyAdd(feedback1, odd, T.MultiplyAdd(feedback2, even, drive * input));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public T StepOdd(T input) => odd = T.MultiplyAdd(feedback1, even, T.MultiplyAdd(feedback2, odd, drive * input));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly void Store(Span<T> into, int at) =>
            (into[((int)Row.Last * GroupVectors) + at], into[((int)Row.BeforeLast * GroupVectors) + at]) = (odd, even);
    }
}
