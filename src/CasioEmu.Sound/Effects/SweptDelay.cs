using System.Numerics;
using System.Runtime.CompilerServices;
using CasioEmu.Sound.Primitives;

namespace CasioEmu.Sound.Effects;

/// <summary>One channel of the chorus: a delay line with two moving taps and a low-pass filter, in a loop.</summary>
internal sealed class SweptDelay(int maxDelayFrames)
{
    /// <summary>A semitone of Doppler shift. It also keeps a vector of frames within one frame of the same whole delay.</summary>
    public const float SteepestSlope = 0.06f;

    private readonly DelayLine line = new(maxDelayFrames);
    private readonly OnePole tone = new();
    private readonly float[] echo = new float[Block.Frames];
    private (float First, float Second)? delays;

    public void SetTone(float pole) => tone.Set(pole, 1);

    /// <summary>Lets the taps start from wherever they are next read.</summary>
    public void Jump() => delays = null;

    public void Reset()
    {
        line.Reset(maxDelayFrames);
        tone.Reset();
        Array.Clear(echo);
        Jump();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Write(Span<float> input, in Ramp feedback)
    {
        // An offset far below hearing keeps the loop of a silent channel out of the denormal numbers.
        line.Next.Fill(Signal.Tiny);
        Signal.Add(input, 1, line.Next);
        Signal.Add(echo, feedback, line.Next, Block.Frames);
        line.Advance();
    }

    /// <summary>The next block, during which the taps move to these delays. Both are longer than a block.</summary>
    public Span<float> Read(float firstFrames, float secondFrames, float secondGain, in Ramp gain)
    {
        (float first, float second) = delays ?? (firstFrames, secondFrames);
        Array.Clear(echo);
        delays = (AddTap(first, firstFrames, 1), secondGain > 0 ? AddTap(second, secondFrames, secondGain) : secondFrames);
        tone.Process(echo, echo);
        Signal.Scale(echo, gain, Block.Frames);
        return echo;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private float AddTap(float fromFrames, float toFrames, float gain)
    {
        toFrames = Signal.Toward(fromFrames, toFrames, SteepestSlope * Block.Frames);
        float slope = (toFrames - fromFrames) / Block.Frames;
        int width = Vector<float>.Count;
        Vector<float> spread = Vector<float>.Indices * slope;
        Span<Vector<float>> sums = echo.Vectors();
        for (int v = 0; v < sums.Length; v++)
        {
            // Each lane lies between the middle one of three neighbouring frames and the one before or after it.
            float delay = fromFrames + (slope * (v * width));
            int whole = float.ConvertToIntegerNative<int>(delay + (slope * (width / 2)) + 0.5f);
            Vector<float> beyond = new Vector<float>(delay - whole) + spread;
            Span<float> past = line.Past(whole + 1 - (v * width));
            Vector<float> older = new(past), middle = new(past[1..]), newer = new(past[2..]);
            Vector<float> towards = Vector.ConditionalSelect(Vector.GreaterThan(beyond, Vector<float>.Zero), older, newer);
            sums[v] += Vector.MultiplyAddEstimate(towards - middle, Vector.Abs(beyond), middle) * gain;
        }

        return toFrames;
    }
}
