using System.Runtime.CompilerServices;
using CasioEmu.Banks.Format;
using CasioEmu.Banks.Reading;
using CasioEmu.Sound.Notes;
using CasioEmu.Sound.Simd;
using CasioEmu.Sound.VectorEngine.Kernels;
using CasioEmu.Sound.VectorEngine.Zones;

namespace CasioEmu.Sound.VectorEngine;

/// <summary>One sample of one note. It turns generator values into the numbers that the kernels run on.</summary>
internal struct Voice
{
    public VoiceSettings<float> Settings;
    public VoiceMotion<float> Motion;
    public SampleCursor Cursor;
    public VoiceAttack Attack;
    public VoiceChannel Left;
    public VoiceChannel Right;
    public bool IsSounding;
    public ZonePair Zones;

    // A voice that is quiet from the start still gets this much of its decay.
    private const float LeastDecayDecibels = 30;
    private const float LfoPhaseAtZero = 0.25f;
    private const int KeyWithoutScaling = 60;

    private float cutoffCents;
    private float modEnvReleaseRate;
    private float volEnvReleaseRate;
    private bool isKeyReleased;
    private bool isLevelReleased;

    public Voice(ZonePair zones, in VoiceValues values, int sampleRate)
    {
        Zones = zones;
        IsSounding = true;
        SampleHeader sample = zones.Instrument.Sample;
        Cursor = new SampleCursor(sample, SampleRegion.Of(sample, values.All).Within(sample), (LoopMode)values[Generator.SampleModes]);

        float blockRate = (float)sampleRate / Block.Frames;
        int delayBlocks = (int)MathF.Round(values.DelaySeconds(Generator.VolEnvDelay) * blockRate);
        float attackBlocks = values.AttackSeconds * blockRate;
        float holdBlocks = KeyScaledSeconds(values, Generator.VolEnvHold, Generator.KeyToVolEnvHold) * blockRate;
        Attack = new VoiceAttack(delayBlocks, attackBlocks * Block.Frames);
        Settings.VolEnv.Start = delayBlocks + attackBlocks + holdBlocks;

        attackBlocks = values.Seconds(Generator.ModEnvAttack) * blockRate;
        holdBlocks = KeyScaledSeconds(values, Generator.ModEnvHold, Generator.KeyToModEnvHold) * blockRate;
        Settings.ModEnvDelay = values.DelaySeconds(Generator.ModEnvDelay) * blockRate;
        Settings.ModEnvAttackRate = 1 / attackBlocks;
        Settings.ModEnv.Start = Settings.ModEnvDelay + attackBlocks + holdBlocks;
        Settings.ModLfo.Delay = values.DelaySeconds(Generator.ModLfoDelay) * blockRate;
        Settings.VibLfo.Delay = values.DelaySeconds(Generator.VibLfoDelay) * blockRate;

        Motion.ModLfoPhase = Motion.VibLfoPhase = LfoPhaseAtZero;
        Motion.ModEnvFall = 1;
        Follow(values, sampleRate);
        float gain = GeneratorUnits.Gain(Settings.Decibels);
        Left.Gain = Left.Share * gain;
        Right.Gain = Right.Share * gain;
    }

    /// <summary>Takes all values that may change while the voice sounds.</summary>
    public void Follow(in VoiceValues values, int sampleRate)
    {
        float blockRate = (float)sampleRate / Block.Frames;
        Settings.Step = GeneratorUnits.Ratio(values.PitchCents) * Zones.Instrument.Sample.SampleRate / sampleRate;
        Settings.ModLfoToCents = values[Generator.ModLfoToPitch];
        Settings.VibLfoToCents = values[Generator.VibLfoToPitch];
        Settings.ModEnvToCents = values[Generator.ModEnvToPitch];
        Settings.ModLfo.Rate = GeneratorUnits.Hertz(values[Generator.ModLfoFrequency]) / blockRate;
        Settings.VibLfo.Rate = GeneratorUnits.Hertz(values[Generator.VibLfoFrequency]) / blockRate;
        FollowFilter(values);
        FollowLevel(values);
        FollowEnvelopes(values, blockRate);
    }

    /// <summary>Takes what the note layer asks of the next block.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Follow(in NoteJob job) =>
        (Settings.BendCents, Settings.CutoffCents) = (job.Cents, float.MinNative(cutoffCents, Cutoff.OpenCents - job.DullCents));

    /// <summary>With <paramref name="keepLevel"/>, the volume envelope goes on as if the key were down.</summary>
    public void Release(bool keepLevel)
    {
        if (!isKeyReleased)
        {
            isKeyReleased = true;
            Cursor.Release();
            Settings.ModEnv = new() { Start = Motion.Age, Rate = modEnvReleaseRate };

            // Before the first block there is no level to release from, and a quick attack must still open the filter.
            if (Motion.Age > 0)
            {
                Motion.ModEnvFall = Motion.ModEnv;
                (Settings.ModEnvDelay, Settings.ModEnvAttackRate) = (0, 1);
            }
        }

        if (!keepLevel && !isLevelReleased)
        {
            isLevelReleased = true;
            IsSounding &= Attack.DelayBlocks == 0;
            Settings.VolEnv = new() { Start = Motion.Age, Rate = volEnvReleaseRate, Floor = -GeneratorUnits.EnvelopeDecibels };
            Attack.Release();
            Left.Gain *= Attack.Peak;
            Right.Gain *= Attack.Peak;
        }
    }

    private static float KeyScaledSeconds(in VoiceValues values, Generator time, Generator perKey) =>
        values.Seconds(time, (KeyWithoutScaling - values.Key) * values[perKey]);

    private void FollowFilter(in VoiceValues values)
    {
        Settings.CutoffCents = cutoffCents = values[Generator.FilterCutoff];
        Settings.ModLfoToCutoffCents = values[Generator.ModLfoToCutoff];
        Settings.ModEnvToCutoffCents = values[Generator.ModEnvToCutoff];
        Settings.Damping = FilterKernel<ScalarLane>.FlatDamping / GeneratorUnits.Gain(values.Decibels(Generator.FilterQ));
    }

    private void FollowLevel(in VoiceValues values)
    {
        // SoundFont 2.04, 8.1.3: resonance lowers the pass band by half its height.
        Settings.Decibels = -values.Decibels(Generator.Attenuation) - (values.Decibels(Generator.FilterQ) / 2);
        Settings.ModLfoToDecibels = values.Decibels(Generator.ModLfoToVolume);

        // A level that a controller may raise again must not end the voice.
        float loudest = Zones.FollowsControllers ? 0 : Math.Abs(Settings.ModLfoToDecibels) - values.Decibels(Generator.Attenuation);
        Settings.SilentDecibels =
            Math.Clamp(-GeneratorUnits.EnvelopeDecibels - loudest, -GeneratorUnits.EnvelopeDecibels, -LeastDecayDecibels);

        float rightwards = 0.5f + values.Fraction(Generator.Pan);
        Left.Share = float.SinPi((1 - rightwards) / 2) / Interpolator.FullScale;
        Right.Share = float.SinPi(rightwards / 2) / Interpolator.FullScale;
    }

    private void FollowEnvelopes(in VoiceValues values, float blockRate)
    {
        modEnvReleaseRate = 1 / (values.Seconds(Generator.ModEnvRelease) * blockRate);
        float decayBlocks = KeyScaledSeconds(values, Generator.ModEnvDecay, Generator.KeyToModEnvDecay) * blockRate;
        (Settings.ModEnv.Rate, Settings.ModEnv.Floor) = isKeyReleased
            ? (modEnvReleaseRate, 0)
            : (1 / decayBlocks, 1 - values.Fraction(Generator.ModEnvSustain));

        volEnvReleaseRate = values.ReleaseDecibelsPerSecond / blockRate;
        decayBlocks = KeyScaledSeconds(values, Generator.VolEnvDecay, Generator.KeyToVolEnvDecay) * blockRate;
        (Settings.VolEnv.Rate, Settings.VolEnv.Floor) = isLevelReleased
            ? (volEnvReleaseRate, -GeneratorUnits.EnvelopeDecibels)
            : (GeneratorUnits.EnvelopeDecibels / decayBlocks, -values.Decibels(Generator.VolEnvSustain));
    }
}
