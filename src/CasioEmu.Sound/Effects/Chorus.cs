using CasioEmu.Sound.Primitives;

namespace CasioEmu.Sound.Effects;

/// <summary>The system chorus: up to two swept delays in each channel, with the channels a quarter of a sweep apart.</summary>
internal sealed class Chorus(int sampleRate)
{
    private const double LongestDelaySeconds = 0.08;
    private const double FadeSeconds = 0.025;
    private const double GlideSeconds = 0.2;
    private const float SecondVoiceDelayRatio = 1.45f;
    private const float MostFeedback = 0.93f;
    private const float DullestHertz = 500;
    private const float ToneOctaves = 5;

    private readonly BlockBridge bridge = new();
    private readonly SweptDelay left = new(Signal.Frames(LongestDelaySeconds, sampleRate));
    private readonly SweptDelay right = new(Signal.Frames(LongestDelaySeconds, sampleRate));
    private readonly float glidePerBlock = 1f / Signal.Blocks(GlideSeconds, sampleRate);
    private readonly int fadeFrames = Signal.Frames(FadeSeconds, sampleRate);
    private readonly int longestDelayBlocks = Signal.Blocks(LongestDelaySeconds, sampleRate);
    private ChorusSettings wanted = ChorusSettings.Default;
    private ChorusSettings current;
    private Sweep sweep;
    private Ramp presence, feedback, output, hallSend;
    private double turns;
    private int blocksUntilSleep;

    public bool IsAwake => blocksUntilSleep > 0;

    public void Set(in ChorusSettings settings) => wanted = settings;

    public void Process(StereoBus send, StereoBus mix, StereoBus hall, Slice slice)
    {
        bridge.Collect(send, slice);
        if (IsAwake)
        {
            bridge.Play(mix, slice, new Ramp(1));
            if (!hallSend.IsAt(0))
            {
                bridge.Play(hall, slice, hallSend);
                hallSend.Advance(slice.Frames);
            }
        }
    }

    public void EndBlock()
    {
        if (IsAwake)
        {
            Glide();
        }
        else if (bridge.Input.HasSignal)
        {
            Wake();
        }
        else
        {
            return;
        }

        turns = (turns + sweep.TurnsPerBlock) % 1;
        (float sin, float cos) = MathF.SinCos(MathF.Tau * (float)turns);
        Render(left, bridge.Input.Left, bridge.OutputLeft, sin);
        Render(right, bridge.Input.Right, bridge.OutputRight, cos);
        presence.Advance(Block.Frames);
        feedback.Advance(Block.Frames);
        output.Advance(Block.Frames);
        bool isQuiet = !bridge.Input.HasSignal
            && Signal.IsWithin(bridge.OutputLeft, Signal.Inaudible) && Signal.IsWithin(bridge.OutputRight, Signal.Inaudible);
        blocksUntilSleep = isQuiet ? blocksUntilSleep - 1 : longestDelayBlocks;
        bridge.Input.Clear();
    }

    private void Wake()
    {
        Apply(wanted, frames: 0);
        (presence, turns) = (new(1), 0);
        left.Reset();
        right.Reset();
    }

    private void Glide()
    {
        // Another kind has other delays, which cannot be reached without a chirp, so the sound dips while they jump.
        if (wanted.Kind != current.Kind && presence.IsAt(0))
        {
            Apply(current with { Kind = wanted.Kind }, fadeFrames);
            left.Jump();
            right.Jump();
        }

        presence.MoveTo(wanted.Kind == current.Kind ? 1 : 0, fadeFrames);
        if (current != wanted)
        {
            Apply(
                new(current.Kind, wanted.Rate, Signal.Toward(current.Depth, wanted.Depth, glidePerBlock), wanted.Feedback,
                    Signal.Toward(current.Tone, wanted.Tone, glidePerBlock), wanted.SendToReverb),
                fadeFrames);
        }
    }

    private void Apply(in ChorusSettings settings, int frames)
    {
        current = settings;
        ChorusShape shape = ChorusShape.Of(settings.Kind);
        ChorusSettings normal = ChorusSettings.Default;
        float framesPerMillisecond = sampleRate / 1000f;
        float hertz = shape.Hertz * (settings.Rate + normal.Rate) / (2 * normal.Rate);
        float swing = shape.SweepMilliseconds / 2 * framesPerMillisecond * settings.Depth / normal.Depth;

        // A sweep that is both fast and deep is narrowed, smoothly, to stay under the steepest slope.
        swing /= float.Hypot(1, swing * MathF.Tau * hertz / sampleRate / SweptDelay.SteepestSlope);
        float shortest = MathF.Max(shape.DelayMilliseconds * framesPerMillisecond, Block.Frames + 2);
        sweep = new(shortest, swing, (double)hertz * Block.Frames / sampleRate, shape.SecondVoice);

        // The voices together have the power of one, less what feedback adds; the loop's gain stays below 1 when they are in phase.
        float loop = float.Lerp(shape.Feedback, MostFeedback, settings.Feedback) / (1 + shape.SecondVoice);
        float gain = MathF.Sqrt((1 - (loop * loop)) / (1 + (shape.SecondVoice * shape.SecondVoice)));
        float pole = OnePole.PoleAt(DullestHertz * MathF.Pow(2, ToneOctaves * settings.Tone), sampleRate);
        left.SetTone(pole);
        right.SetTone(pole);
        feedback.MoveTo(loop, frames);
        output.MoveTo(gain, frames);
        hallSend.MoveTo(settings.SendToReverb, frames);
    }

    private void Render(SweptDelay channel, Span<float> input, Span<float> result, float swing)
    {
        float first = sweep.ShortestFrames + (sweep.SwingFrames * (1 + swing));
        float second = (sweep.ShortestFrames * SecondVoiceDelayRatio) + (sweep.SwingFrames * (1 - swing));
        channel.Write(input, feedback);
        channel.Read(first, second, sweep.SecondVoice, presence).CopyTo(result);
        Signal.Scale(result, output, Block.Frames);
    }

    private readonly record struct Sweep(float ShortestFrames, float SwingFrames, double TurnsPerBlock, float SecondVoice);
}
