using CasioEmu.Sound.Acoustics;
using CasioEmu.Sound.Primitives;

namespace CasioEmu.Sound.Mixing;

/// <summary>
/// The keys, dampers and pedal of one strip, and the resonances and noises that follow from them.
/// Nothing here sounds unless the strip's voicing is a piano. Keys run from 0 to 127, and speeds from 0 to 1.
/// </summary>
internal sealed class PianoStrings
{
    private const double SilenceFadeSeconds = 0.005;

    // The notes take a moment to fade too, and must not set the strings ringing again.
    private const double SilenceHoldSeconds = 0.015;

    private readonly MixerContext context;
    private readonly StereoBus bus;
    private readonly BlockBridge bridge = new();
    private readonly RateConverter converter;
    private readonly SympatheticStrings strings;
    private readonly NoisePlayer noises;
    private readonly PianoAction action;
    private readonly float[] excitation;
    private readonly int converterBlocks;
    private Ramp gain = new(1);
    private int blocksUntilSleep;
    private int mutedBlocks;

    public PianoStrings(MixerContext context, StereoBus bus, int seed)
    {
        (this.context, this.bus) = (context, bus);
        converter = new(context.LowRate);
        strings = new(context.LowRate);
        noises = new(context.Noises, seed);
        action = new(noises, context.Releases);
        excitation = new float[context.LowRate.BlockFrames];
        converterBlocks = 2 + (2 * context.LowRate.Filter.Length / Block.Frames);
    }

    /// <summary>While this is false there is nothing to process.</summary>
    public bool IsRunning { get; private set; }

    /// <summary>Whether there is sound to come even with no notes on the bus.</summary>
    public bool IsSounding => blocksUntilSleep > 0;

    public void KeyDown(int key, float speed)
    {
        strings.Strike(key, speed);
        action.KeyDown(key, speed);
        WakeForNoise();
    }

    public void KeyUp(int key, float speed)
    {
        action.KeyUp(key, speed);
        WakeForNoise();
    }

    /// <summary>By its key or by the sostenuto pedal.</summary>
    public void SetDamperRaised(int key, bool raised) => strings.SetDamperRaised(key, raised);

    /// <param name="depth">How far down the pedal is, from 0 to 1.</param>
    /// <param name="lift">From 0, with the dampers on the strings, to 1, with them clear.</param>
    public void SetDamperPedal(float depth, float lift)
    {
        strings.SetPedalLift(lift);
        action.MovePedal(depth, lift, (double)context.Frame / context.SampleRate);
        WakeForNoise();
    }

    /// <summary>Each key's distance from equal temperament at 440 Hz.</summary>
    public void SetTuning(ReadOnlySpan<float> centsPerKey) => strings.SetTuning(centsPerKey);

    /// <summary>Ends every resonance and noise within 10 ms.</summary>
    public void Silence()
    {
        if (blocksUntilSleep > 0 || bridge.Input.HasSignal)
        {
            gain.MoveTo(0, Signal.Frames(SilenceFadeSeconds, context.SampleRate));
            mutedBlocks = 1 + Signal.Blocks(SilenceHoldSeconds, context.SampleRate);
        }
        else
        {
            noises.Clear();
        }
    }

    public void SetLevels(in ResonanceLevels resonances, in NoiseLevels noiseLevels)
    {
        strings.SetLevels(resonances);
        action.Levels = noiseLevels;
        IsRunning = true;
    }

    /// <summary>Listens to the notes on the bus, and then adds to them.</summary>
    public void Process(Slice slice)
    {
        if (strings.IsListening)
        {
            bridge.Collect(bus, slice);
        }

        if (blocksUntilSleep > 0)
        {
            bridge.Play(bus, slice, gain);
            gain.Advance(slice.Frames);
        }

        if (slice.EndsBlock)
        {
            EndBlock();
            IsRunning = strings.IsListening || IsSounding;
        }
    }

    private void WakeForNoise()
    {
        IsRunning |= noises.IsSounding;
        bus.HasSignal |= noises.IsSounding;
    }

    private void EndBlock()
    {
        if (bridge.Input.HasSignal || strings.IsRinging || noises.IsSounding || mutedBlocks > 0)
        {
            blocksUntilSleep = converterBlocks;
        }
        else if (blocksUntilSleep == 0 || --blocksUntilSleep == 0)
        {
            return;
        }

        if (mutedBlocks > 0 && --mutedBlocks == 0)
        {
            strings.Clear();
            noises.Clear();
            converter.Clear();
            gain = new(1);
        }

        converter.Down(bridge.Input, excitation);
        bridge.Input.Clear();

        // The noises reach the strings too: lifting the dampers makes them all whisper.
        Span<float> left = converter.Left, right = converter.Right;
        if (noises.IsSounding)
        {
            noises.AddTo(left, right);
            for (int i = 0; i < excitation.Length; i++)
            {
                excitation[i] += left[i] + right[i];
            }
        }

        strings.Process(excitation, left, right);
        converter.Up(bridge.OutputLeft, bridge.OutputRight);
    }
}
