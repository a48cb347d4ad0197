using System.Runtime.CompilerServices;
using CasioEmu.Sound.Primitives;
using CasioEmu.Sound.Simd;

namespace CasioEmu.Sound.Effects.Halls;

/// <summary>One hall, from the moment it is entered until its tail has died or it has been left and faded out.</summary>
internal sealed class HallSpace
{
    private const double FadeInSeconds = 0.02;
    private const double FadeOutSeconds = 0.2;
    private const double GlideSeconds = 0.15;
    private const float TimeOctaves = 3;
    private const float ToneOctaves = 4;
    private const float HighDampOctaves = 3.5f;

    // The diffused sound itself fills the time before the shortest line of the network answers.
    private const float OnsetGain = 0.55f;

    private readonly int sampleRate;
    private readonly HallSide left, right;
    private readonly FeedbackNetwork network;
    private readonly AlignedBuffer<float> wet = new(2 * Block.Frames);
    private readonly float glidePerBlock;
    private HallShape shape = HallShape.Of(HallSettings.Default.Hall);
    private HallSettings current;
    private Ramp input, early, output;
    private float tailGain;
    private int blocksUntilSleep;

    public HallSpace(int sampleRate)
    {
        this.sampleRate = sampleRate;
        int maxPassFrames = Signal.Frames(PassSeconds(HallShape.LongestDecaySeconds), sampleRate);
        left = new(sampleRate, maxPassFrames, side: -1);
        right = new(sampleRate, maxPassFrames, side: 1);
        network = new(sampleRate, maxPassFrames);
        glidePerBlock = 1f / Signal.Blocks(GlideSeconds, sampleRate);
    }

    public bool IsAwake => blocksUntilSleep > 0;

    public Hall Hall => current.Hall;

    private int LongestPathBlocks =>
        1 + ((Math.Max(left.LastEchoFrames, right.LastEchoFrames) + network.LongestDelayFrames) / Block.Frames);

    /// <summary>Starts empty. A sound that is already playing has to be faded in, or its first echoes would click.</summary>
    public void Enter(in HallSettings settings, bool fadeIn)
    {
        shape = HallShape.Of(settings.Hall);
        float passSeconds = PassSeconds(shape.DecaySeconds);
        network.Resize(passSeconds * sampleRate);
        Apply(settings, frames: 0);
        network.Reset();
        left.Reset(shape, passSeconds * sampleRate);
        right.Reset(shape, passSeconds * sampleRate);
        float energy = FeedbackNetwork.EnergyGain(passSeconds, shape.DecaySeconds) + (OnsetGain * OnsetGain);
        tailGain = Signal.Gain(shape.TailDecibels) / MathF.Sqrt(energy);
        (input, output) = (new(0), new(1));
        input.MoveTo(1, fadeIn ? Signal.Frames(FadeInSeconds, sampleRate) : 0);
        blocksUntilSleep = LongestPathBlocks;
    }

    public void Leave() => output.MoveTo(0, Signal.Frames(FadeOutSeconds, sampleRate));

    /// <summary>Moves one block's way towards these controls.</summary>
    public void Glide(in HallSettings wanted)
    {
        if (wanted != current)
        {
            Apply(
                new(current.Hall, Signal.Toward(current.Time, wanted.Time, glidePerBlock),
                    Signal.Toward(current.EarlyReflection, wanted.EarlyReflection, glidePerBlock),
                    Signal.Toward(current.HighDamp, wanted.HighDamp, glidePerBlock),
                    Signal.Toward(current.Tone, wanted.Tone, glidePerBlock)),
                Block.Frames);
        }
    }

    /// <summary>Hears the bridge's input, and adds the next block to its output.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Process(BlockBridge bridge)
    {
        Span<float> wetLeft = wet.Span[..Block.Frames], wetRight = wet.Span[Block.Frames..];
        left.Process(bridge.Input.Left, input, early, wetLeft);
        right.Process(bridge.Input.Right, input, early, wetRight);
        Signal.Add(left.Tail, OnsetGain * tailGain, wetLeft);
        Signal.Add(right.Tail, OnsetGain * tailGain, wetRight);
        network.Process(left.Tail, right.Tail);
        Signal.Add(left.Tail, tailGain, wetLeft);
        Signal.Add(right.Tail, tailGain, wetRight);
        Signal.Add(wetLeft, output, bridge.OutputLeft, Block.Frames);
        Signal.Add(wetRight, output, bridge.OutputRight, Block.Frames);
        input.Advance(Block.Frames);
        early.Advance(Block.Frames);
        output.Advance(Block.Frames);

        bool isQuiet =
            !bridge.Input.HasSignal && Signal.IsWithin(wetLeft, Signal.Inaudible) && Signal.IsWithin(wetRight, Signal.Inaudible);
        blocksUntilSleep = output.IsAt(0) ? 0 : isQuiet ? blocksUntilSleep - 1 : LongestPathBlocks;
    }

    // A longer tail has narrower modes, so it needs longer lines, which have more of them.
    private static float PassSeconds(float decaySeconds) => 0.02f + (0.025f * decaySeconds);

    private void Apply(in HallSettings settings, int frames)
    {
        current = settings;
        HallSettings normal = HallSettings.Default;
        float decaySeconds = shape.DecaySeconds * MathF.Pow(2, TimeOctaves * (settings.Time - normal.Time));
        float extraTrebleLoss =
            ((1 / shape.TrebleDecayRatio) - 1) * MathF.Pow(2, HighDampOctaves * (normal.HighDamp - settings.HighDamp));
        network.SetDecay(decaySeconds, decaySeconds / (1 + extraTrebleLoss));
        float toneHertz = shape.ToneHertz * MathF.Pow(2, ToneOctaves * (settings.Tone - normal.Tone));
        left.SetColour(toneHertz, shape.BassDecibels);
        right.SetColour(toneHertz, shape.BassDecibels);
        early.MoveTo(Signal.Gain(shape.EarlyDecibels) * settings.EarlyReflection / normal.EarlyReflection, frames);
    }
}
