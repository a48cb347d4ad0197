using System.Runtime.CompilerServices;
using CasioEmu.Sound.Primitives;

namespace CasioEmu.Sound.Effects;

/// <summary>
/// A rotor's speeds, the time it takes to change between them, its size, and how much louder it is from the front.
/// </summary>
internal readonly record struct RotorShape(float SlowHertz, float FastHertz, float InertiaSeconds, float RadiusMetres, float Beam);

/// <summary>A source that goes round. As it nears a microphone it is louder and, by the Doppler effect, sharper.</summary>
internal sealed class Rotor
{
    private const float MicrophoneSpacingTurns = 0.3f;

    // Horn and drum share an axis, so their sound takes the same mean time to arrive.
    private const float AxisMetres = 0.15f;

    private readonly RotorShape shape;
    private readonly float blockSeconds;
    private readonly float framesPerMetre;
    private readonly int pastFrames;
    private readonly float[] samples;
    private (Aspect From, Aspect To) left, right;
    private float hertz;
    private float turns;

    public Rotor(int sampleRate, RotorShape shape)
    {
        this.shape = shape;
        blockSeconds = (float)Block.Frames / sampleRate;
        framesPerMetre = sampleRate / Air.MetresPerSecond;
        pastFrames = (int)(2 * AxisMetres * framesPerMetre) + 2;
        samples = new float[pastFrames + Block.Frames];
    }

    public bool IsQuiet => !samples.AsSpan(0, pastFrames).ContainsAnyExcept(0);

    public void Reset(bool fast)
    {
        Array.Clear(samples);
        (hertz, turns) = (fast ? shape.FastHertz : shape.SlowHertz, 0);
        Turn(fast);
        Turn(fast);
    }

    /// <summary>Moves on by a block.</summary>
    public void Turn(bool fast)
    {
        samples.AsSpan(Block.Frames).CopyTo(samples);
        hertz += ((fast ? shape.FastHertz : shape.SlowHertz) - hertz) * blockSeconds / shape.InertiaSeconds;
        turns = (turns + (hertz * blockSeconds)) % 1;
        left = (left.To, AspectAt(turns));
        right = (right.To, AspectAt(turns + MicrophoneSpacingTurns));
    }

    public void Radiate(ReadOnlySpan<float> source, StereoBus bus, Slice slice)
    {
        source[..slice.Frames].CopyTo(samples.AsSpan(pastFrames + slice.Offset));
        PickUp(left.From, left.To, bus.Left.AsSpan(0, slice.Frames), slice.Offset);
        PickUp(right.From, right.To, bus.Right.AsSpan(0, slice.Frames), slice.Offset);
    }

    private Aspect AspectAt(float angleTurns)
    {
        float facing = MathF.Cos(MathF.Tau * angleTurns);
        return new(MathF.Max((AxisMetres - (shape.RadiusMetres * facing)) * framesPerMetre, 1), 1 + (shape.Beam * facing));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void PickUp(Aspect from, Aspect to, Span<float> microphone, int offset)
    {
        float start = pastFrames - from.DelayFrames, speed = 1 - ((to.DelayFrames - from.DelayFrames) / Block.Frames);
        float gainStep = (to.Gain - from.Gain) / Block.Frames, frame = offset;
        float[] past = samples;
        for (int i = 0; i < microphone.Length; i++, frame++)
        {
            float position = start + (speed * frame);
            int whole = float.ConvertToIntegerNative<int>(position);
            float sample = past[whole] + ((position - whole) * (past[whole + 1] - past[whole]));
            microphone[i] += sample * (from.Gain + (gainStep * frame));
        }
    }

    private readonly record struct Aspect(float DelayFrames, float Gain);
}
