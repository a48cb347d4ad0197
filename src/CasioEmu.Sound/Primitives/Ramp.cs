using System.Numerics;
using System.Runtime.CompilerServices;

namespace CasioEmu.Sound.Primitives;

/// <summary>A value that moves in a straight line. A frame's value depends only on how far it is from the end of the move.</summary>
internal struct Ramp(float value)
{
    private float step;
    private int framesLeft;

    public float Target { get; private set; } = value;

    public readonly bool IsSteady => framesLeft == 0;

    public readonly bool IsAt(float value) => IsSteady && Target == value;

    /// <summary>Moves from the next frame on, or at once if <paramref name="frames"/> is 0.</summary>
    public void MoveTo(float target, int frames)
    {
        if (target != Target || frames == 0)
        {
            step = frames == 0 ? 0 : (target - At(-1)) / frames;
            framesLeft = frames;
            Target = target;
        }
    }

    public void Finish() => framesLeft = 0;

    public void Advance(int frames) => framesLeft = Math.Max(framesLeft - frames, 0);

    public readonly float At(int frame) => Target - (step * Math.Max(framesLeft - 1 - frame, 0));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Lanes Start() => new(Target, step, framesLeft - 1);

    /// <summary>The coming values, a vector of frames at a time.</summary>
    [method: MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal struct Lanes(float target, float step, int framesLeft)
    {
        private readonly Vector<float> targets = new(target);
        private readonly Vector<float> steps = new(-step);
        private Vector<float> distances = new Vector<float>(framesLeft) - Vector<float>.Indices;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Vector<float> Next()
        {
            Vector<float> values = Vector.MultiplyAddEstimate(steps, Vector.MaxNative(distances, Vector<float>.Zero), targets);
            distances -= new Vector<float>(Vector<float>.Count);
            return values;
        }
    }
}
