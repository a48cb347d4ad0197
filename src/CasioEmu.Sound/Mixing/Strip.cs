using System.Runtime.CompilerServices;
using CasioEmu.Sound.Effects;
using CasioEmu.Sound.Primitives;

namespace CasioEmu.Sound.Mixing;

/// <summary>
/// One part's way into the mix: piano acoustics, voicing, DSP effect and fader. A change fades in while the strip sounds,
/// and is there at once when it wakes.
/// </summary>
internal sealed class Strip
{
    private const float BassHertz = 200;
    private const float TrebleHertz = 2500;

    // A setting of one half is natural; the top of the range is about 8 dB more, and its first tenth 18 dB less.
    private const float NaturalSetting = 0.5f;
    private const float SettingCurve = 1.3f;

    private readonly bool isDry;
    private readonly int settlingBlocks;
    private readonly Equalizer equalizer;
    private readonly DspLine line;
    private readonly StripFader fader;
    private StripVoicing voicing = StripVoicing.Neutral;
    private AcousticsSettings acoustics;
    private DspEffect effect;
    private float level = 1;
    private float position;
    private int blocksUntilSleep;

    public Strip(MixerContext context, int index)
    {
        (isDry, settlingBlocks) = (context.IsDry, context.SettlingBlocks);
        equalizer = new(context.SampleRate, BassHertz, TrebleHertz);
        line = new(context.SampleRate);
        fader = new(context.SampleRate);
        Strings = new(context, Bus, seed: index);
    }

    /// <summary>The part's notes add here.</summary>
    public StereoBus Bus { get; } = new();

    /// <summary>What notes on <see cref="Bus"/> send to the hall by themselves. It takes only the strip's level and pan.</summary>
    public StereoBus ReverbBus { get; } = new();

    /// <summary>The same for the chorus.</summary>
    public StereoBus ChorusBus { get; } = new();

    public PianoStrings Strings { get; }

    public bool HasWork => blocksUntilSleep > 0 || Bus.HasSignal;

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
        if (!isDry)
        {
            fader.SetSends(reverb, chorus);
        }
    }

    public void SetVoicing(in StripVoicing newVoicing)
    {
        if (!isDry && newVoicing != voicing)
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
        if (!isDry && newEffect != effect)
        {
            effect = newEffect;
            line.Set(effect);
            SetStringLevels();
        }
    }

    /// <summary>Adds a slice to the mix and clears the bus. Only a strip that has work is asked to.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Process(MixBuses buses, Slice slice)
    {
        if (blocksUntilSleep == 0)
        {
            Wake();
        }

        // The block that holds the last sound does not count towards falling asleep, wherever in it that sound ends.
        if (Bus.HasSignal || Strings.IsSounding)
        {
            blocksUntilSleep = settlingBlocks + 1;
        }

        if (Strings.IsRunning)
        {
            Strings.Process(slice);
        }

        if (equalizer.IsRunning)
        {
            equalizer.Process(Bus, slice);
        }

        if (line.IsRunning)
        {
            line.Process(Bus, slice);
        }

        SendDirect(ReverbBus, buses.Hall, slice);
        SendDirect(ChorusBus, buses.Chorus, slice);
        fader.Process(Bus, buses, slice);
        Bus.HasSignal = true;
        Bus.Clear();
        blocksUntilSleep -= slice.EndsBlock ? 1 : 0;
    }

    private static float GainOf(float setting) => MathF.Pow(setting / NaturalSetting, SettingCurve);

    private void Wake()
    {
        equalizer.Reset();
        line.Reset();
        fader.Reset();
    }

    private void SendDirect(StereoBus send, StereoBus effectInput, Slice slice)
    {
        if (send.HasSignal)
        {
            fader.AddPlaced(send, effectInput, slice.Frames);
            send.Clear();
        }
    }

    private void Place() => fader.Place(level * Signal.Gain(Lid.Decibels), position, voicing.Width * Lid.Width);

    private void Voice()
    {
        float bass = voicing.BassDecibels + Lid.BassDecibels, treble = voicing.TrebleDecibels + Lid.TrebleDecibels;
        equalizer.Set(bass, voicing.MidDecibels, voicing.MidHertz, treble);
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
