using CasioEmu.Sound.Effects;

namespace CasioEmu.Sound.Mixing;

/// <summary>
/// One part's way into the mix: piano acoustics, voicing, DSP effect and fader. A change fades in while the strip sounds,
/// and is there at once when it wakes.
/// </summary>
internal sealed class Strip(MixerContext context, int index)
{
    private const float BassHertz = 200;
    private const float TrebleHertz = 2500;

    // A setting of one half is natural; the top of the range is about 8 dB more, and its first tenth 18 dB less.
    private const float NaturalSetting = 0.5f;
    private const float SettingCurve = 1.3f;

    private readonly Equalizer equalizer = new(context.SampleRate, BassHertz, TrebleHertz);
    private readonly Tremolo reedTremolo = Tremolo.ReedPiano(context.SampleRate);
    private readonly Tremolo fanTremolo = Tremolo.Vibraphone(context.SampleRate);
    private readonly RotarySpeaker rotary = new(context.SampleRate);
    private readonly Fader fader = new(context.SampleRate);
    private readonly int settlingBlocks = context.SettlingBlocks;
    private StripVoicing voicing = StripVoicing.Neutral;
    private AcousticsSettings acoustics;
    private DspEffect effect;
    private float level = 1;
    private float position;
    private int blocksUntilSleep;

    /// <summary>The part's notes add here.</summary>
    public StereoBus Bus { get; } = new();

    public PianoStrings Strings { get; } = new(context, seed: index);

    public bool IsAwake => blocksUntilSleep > 0;

    public bool HasWork => IsAwake || Bus.HasSignal || Strings.IsSounding;

    private LidShape Lid => LidShape.Of(voicing.IsPiano ? acoustics.Lid : Mixing.Lid.Default);

    public void SetLevel(float gain)
    {
        if (gain != level)
        {
            level = gain;
            Place();
        }
    }

    /// <summary>From -1 on the left to 1 on the right.</summary>
    public void SetPan(float pan)
    {
        if (pan != position)
        {
            position = pan;
            Place();
        }
    }

    public void SetSends(float reverb, float chorus)
    {
        if (!context.IsDry)
        {
            fader.SetSends(reverb, chorus);
        }
    }

    public void SetVoicing(in StripVoicing newVoicing)
    {
        if (!context.IsDry && newVoicing != voicing)
        {
            voicing = newVoicing;
            Voice();
        }
    }

    public void SetAcoustics(in AcousticsSettings settings)
    {
        acoustics = settings;
        if (voicing.IsPiano)
        {
            Voice();
        }
    }

    /// <summary>The effect that was there fades out.</summary>
    public void SetDspEffect(DspEffect newEffect)
    {
        if (!context.IsDry && newEffect != effect)
        {
            effect = newEffect;
            reedTremolo.IsOn = effect == DspEffect.Tremolo;
            fanTremolo.IsOn = effect == DspEffect.VibraphoneTremolo;
            rotary.Set(on: effect is DspEffect.RotarySlow or DspEffect.RotaryFast, fast: effect == DspEffect.RotaryFast);
            SetStringLevels();
        }
    }

    /// <summary>Adds a slice to the mix and clears the bus. Only a strip that has work is asked to.</summary>
    public void Process(MixBuses buses, Slice slice)
    {
        if (!IsAwake)
        {
            Wake();
        }

        // The block that holds the last sound does not count towards falling asleep, wherever in it that sound ends.
        if (Bus.HasSignal || Strings.IsSounding)
        {
            blocksUntilSleep = settlingBlocks + 1;
        }

        Strings.Process(Bus, slice);
        equalizer.Process(Bus, slice.Frames);
        reedTremolo.Process(Bus, slice.Frames);
        fanTremolo.Process(Bus, slice.Frames);
        rotary.Process(Bus, slice);
        fader.Process(Bus, buses, slice.Frames);
        Bus.HasSignal = true;
        Bus.Clear();
        if (slice.EndsBlock)
        {
            Strings.EndBlock();
            equalizer.EndBlock();
            reedTremolo.EndBlock();
            fanTremolo.EndBlock();
            rotary.EndBlock();
            blocksUntilSleep--;
        }
    }

    private static float GainOf(float setting) => MathF.Pow(setting / NaturalSetting, SettingCurve);

    private void Wake()
    {
        equalizer.Reset();
        reedTremolo.Reset();
        fanTremolo.Reset();
        rotary.Reset();
        fader.Reset();
    }

    private void Place() => fader.Place(level * Signal.Gain(Lid.Decibels), position, voicing.Width * Lid.Width);

    private void Voice()
    {
        equalizer.Set(voicing.BassDecibels + Lid.BassDecibels, voicing.MidDecibels, voicing.MidHertz, voicing.TrebleDecibels + Lid.TrebleDecibels);
        Place();
        SetStringLevels();
    }

    private void SetStringLevels()
    {
        AcousticsSettings piano = voicing.IsPiano ? acoustics : default;
        float damperResonance = effect == DspEffect.DamperResonance ? GainOf(piano.DamperResonance) : 0;
        Strings.SetLevels(
            new(damperResonance, GainOf(piano.StringResonance), GainOf(piano.OpenStringResonance), GainOf(piano.AliquotResonance)),
            new(GainOf(piano.DamperNoise), GainOf(piano.PedalActionNoise), GainOf(piano.KeyOnNoise), GainOf(piano.KeyOffNoise)));
    }
}
