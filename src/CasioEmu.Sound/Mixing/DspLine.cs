using CasioEmu.Sound.Effects;
using CasioEmu.Sound.Primitives;

namespace CasioEmu.Sound.Mixing;

/// <summary>The effects that a strip's sound can pass through. One fades out as the next fades in.</summary>
internal sealed class DspLine(int sampleRate)
{
    private readonly Tremolo reedTremolo = Tremolo.ReedPiano(sampleRate);
    private readonly Tremolo fanTremolo = Tremolo.Vibraphone(sampleRate);
    private readonly RotarySpeaker rotary = new(sampleRate);

    /// <summary>While this is false there is nothing to process.</summary>
    public bool IsRunning { get; private set; }

    public void Set(DspEffect effect)
    {
        reedTremolo.IsOn = effect == DspEffect.Tremolo;
        fanTremolo.IsOn = effect == DspEffect.VibraphoneTremolo;
        rotary.Set(on: effect is DspEffect.RotarySlow or DspEffect.RotaryFast, fast: effect == DspEffect.RotaryFast);
        IsRunning = true;
    }

    /// <summary>Forgets the past and ends every fade.</summary>
    public void Reset()
    {
        reedTremolo.Reset();
        fanTremolo.Reset();
        rotary.Reset();
    }

    public void Process(StereoBus bus, Slice slice)
    {
        reedTremolo.Process(bus, slice.Frames);
        fanTremolo.Process(bus, slice.Frames);
        rotary.Process(bus, slice);
        if (slice.EndsBlock)
        {
            reedTremolo.EndBlock();
            fanTremolo.EndBlock();
            rotary.EndBlock();
            IsRunning = reedTremolo.IsRunning || fanTremolo.IsRunning || rotary.IsRunning;
        }
    }
}
