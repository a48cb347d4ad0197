using System.Runtime.CompilerServices;
using CasioEmu.Sound.Primitives;
using CasioEmu.Sound.Simd;

namespace CasioEmu.Sound.Effects.Halls;

/// <summary>One channel on its way into a hall: coloured by the walls, echoed by them, and diffused for the tail.</summary>
internal sealed class HallSide(int sampleRate, int maxPassFrames, int side)
{
    private const float BassHertz = 160;

    // The two channels' diffusers differ by this share, so that even a mono source comes back wide.
    private const float Asymmetry = 0.07f;

    private readonly DelayLine source = new(EarlyReflections.MaxDelayFrames(sampleRate));
    private readonly EarlyReflections reflections = new(sampleRate);
    private readonly Diffuser diffuser = new((int)(maxPassFrames * (1 + Asymmetry)));
    private readonly OnePole tone = new(), bass = new();
    private readonly AlignedBuffer<float> buffers = new(2 * Block.Frames);

    /// <summary>The diffused block, which the feedback network takes and replaces with the tail.</summary>
    public Span<float> Tail => buffers.Span[..Block.Frames];

    public int LastEchoFrames => reflections.LastDelayFrames;

    public void SetColour(float toneHertz, float bassDecibels)
    {
        tone.Set(OnePole.PoleAt(toneHertz, sampleRate), 1);
        bass.Set(OnePole.PoleAt(BassHertz, sampleRate), Signal.Gain(bassDecibels) - 1);
    }

    public void Reset(HallShape shape, float passFrames)
    {
        reflections.Place(shape.Metres, side);
        source.Reset(reflections.LastDelayFrames);
        diffuser.Reset(passFrames * (1 + (side * Asymmetry)));
        tone.Reset();
        bass.Reset();
    }

    /// <summary>Takes in a block, and overwrites <paramref name="early"/> and <see cref="Tail"/> with the next.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Process(Span<float> input, in Ramp inputGain, in Ramp earlyGain, Span<float> early)
    {
        Span<float> scratch = buffers.Span[Block.Frames..];

        // An offset far below hearing keeps the loops that follow out of the denormal numbers.
        scratch.Fill(Signal.Tiny);
        Signal.Add(input, inputGain, scratch, Block.Frames);
        tone.Process(scratch, source.Next);
        bass.Process(source.Next, scratch);
        Signal.Add(scratch, 1, source.Next);
        source.Advance();

        reflections.Render(source, early);
        Signal.Scale(early, earlyGain, Block.Frames);
        source.Past(reflections.FirstDelayFrames).CopyTo(Tail);
        diffuser.Process(Tail);
    }
}
