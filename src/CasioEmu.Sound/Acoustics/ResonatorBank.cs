using System.Numerics;
using System.Runtime.CompilerServices;
using CasioEmu.Sound.Effects;

namespace CasioEmu.Sound.Acoustics;

/// <summary>
/// Hundreds of two-pole resonators that hear one input, side by side in vectors. None feeds another, so the bank cannot
/// become unstable. A group of them that is neither driven nor ringing costs nothing.
/// </summary>
internal sealed class ResonatorBank
{
    // Four vectors in flight hide the time that each one's recursion takes.
    private const int GroupVectors = 4;

    // Where eight modes in a row are heard, from left to right.
    private static readonly float[] Places = [0.1f, 0.75f, 0.35f, 0.95f, 0.25f, 0.65f, 0.05f, 0.9f];

    private readonly Resonators[] vectors;
    private readonly (float Sin, float Cos)[] angles;
    private readonly bool[] listens;
    private readonly bool[] rings;
    private readonly Vector<float>[] sums;
    private readonly Vector<float> toLeft, toRight;

    public ResonatorBank(int modeCount, int blockFrames)
    {
        int groups = (Signal.VectorCount(modeCount) + GroupVectors - 1) / GroupVectors;
        vectors = new Resonators[groups * GroupVectors];
        angles = new (float, float)[modeCount];
        (listens, rings) = (new bool[groups], new bool[groups]);
        sums = new Vector<float>[blockFrames];
        for (int lane = 0; lane < Vector<float>.Count; lane++)
        {
            float place = Places[lane % Places.Length];
            toLeft = toLeft.WithElement(lane, MathF.Sqrt(2 * (1 - place)));
            toRight = toRight.WithElement(lane, MathF.Sqrt(2 * place));
        }
    }

    public bool IsRinging { get; private set; }

    /// <summary>Sets a mode's pitch, from the next <see cref="Set"/> on. What rings keeps its level and phase.</summary>
    public void Tune(int mode, double radiansPerFrame)
    {
        (double sin, double cos) = Math.SinCos(radiansPerFrame);
        (float oldSin, float oldCos) = angles[mode];
        ref Resonators vector = ref vectors[mode / Vector<float>.Count];
        float last = Lane(ref vector.Last, mode);
        ref float beforeLast = ref Lane(ref vector.BeforeLast, mode);
        beforeLast = oldSin > 0 ? (float)((last * cos) + ((beforeLast - (last * oldCos)) * sin / oldSin)) : 0;
        angles[mode] = ((float)sin, (float)cos);
    }

    /// <param name="mode">A mode that has been tuned.</param>
    /// <param name="loss">The share of its amplitude that it loses in a frame.</param>
    /// <param name="drive">The share of a sine at its pitch that it gains in a frame.</param>
    public void Set(int mode, float loss, float drive)
    {
        ref Resonators vector = ref vectors[mode / Vector<float>.Count];
        float radius = 1 - loss;
        Lane(ref vector.Feedback1, mode) = 2 * radius * angles[mode].Cos;
        Lane(ref vector.Feedback2, mode) = -radius * radius;
        Lane(ref vector.Drive, mode) = 2 * drive * angles[mode].Sin;
        listens[mode / (GroupVectors * Vector<float>.Count)] |= drive > 0;
    }

    public void Clear()
    {
        foreach (ref Resonators vector in vectors.AsSpan())
        {
            vector.Last = vector.BeforeLast = Vector<float>.Zero;
        }

        Array.Clear(rings);
        IsRinging = false;
    }

    /// <summary>Adds the bank's answer to a block of input.</summary>
    public void Process(ReadOnlySpan<float> input, Span<float> left, Span<float> right)
    {
        bool isDriven = input.ContainsAnyExcept(0);
        Array.Clear(sums);
        IsRinging = false;
        for (int group = 0; group < rings.Length; group++)
        {
            if (rings[group] || (isDriven && listens[group]))
            {
                Run(group, input, isDriven);
                IsRinging |= rings[group];
            }
        }

        for (int i = 0; i < sums.Length; i++)
        {
            left[i] += Vector.Dot(sums[i], toLeft);
            right[i] += Vector.Dot(sums[i], toRight);
        }
    }

    private static ref float Lane(ref Vector<float> vector, int mode) =>
        ref Unsafe.Add(ref Unsafe.As<Vector<float>, float>(ref vector), (uint)mode % (uint)Vector<float>.Count);

    private void Run(int group, ReadOnlySpan<float> input, bool isDriven)
    {
        Span<Resonators> stored = vectors.AsSpan(group * GroupVectors, GroupVectors);
        Resonators a = stored[0], b = stored[1], c = stored[2], d = stored[3];
        Span<Vector<float>> output = sums.AsSpan(0, input.Length);
        for (int i = 0; i < input.Length; i++)
        {
            var x = new Vector<float>(input[i]);
            output[i] += a.Step(x) + b.Step(x) + (c.Step(x) + d.Step(x));
        }

        listens[group] = (a.Drive | b.Drive | c.Drive | d.Drive) != Vector<float>.Zero;
        Vector<float> size = a.Size + b.Size + (c.Size + d.Size);
        rings[group] = Vector.GreaterThanAny(size, new Vector<float>(Signal.Inaudible));
        var floor = new Vector<float>(rings[group] || (isDriven && listens[group]) ? Signal.Tiny : float.PositiveInfinity);
        a.Store(ref stored[0], floor);
        b.Store(ref stored[1], floor);
        c.Store(ref stored[2], floor);
        d.Store(ref stored[3], floor);
    }

    private struct Resonators
    {
        public Vector<float> Last, BeforeLast, Feedback1, Feedback2, Drive;

        public readonly Vector<float> Size
        {
            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            get => Vector.Abs(Last) + Vector.Abs(BeforeLast);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Vector<float> Step(Vector<float> input)
        {
            Vector<float> next = Vector.MultiplyAddEstimate(Feedback1, Last, Vector.MultiplyAddEstimate(Feedback2, BeforeLast, Drive * input));
            BeforeLast = Last;
            return Last = next;
        }

        /// <summary>Keeps the state of the modes above a floor, and stops the others.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly void Store(ref Resonators into, Vector<float> floor)
        {
            Vector<float> keep = Vector.GreaterThan<float>(Size, floor);
            into.Last = Last & keep;
            into.BeforeLast = BeforeLast & keep;
        }
    }
}
