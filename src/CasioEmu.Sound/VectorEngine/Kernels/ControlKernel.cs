using System.Runtime.CompilerServices;
using CasioEmu.Sound.Notes;
using CasioEmu.Sound.Simd;
using CasioEmu.Sound.VectorEngine.Zones;

namespace CasioEmu.Sound.VectorEngine.Kernels;

/// <summary>Moves the envelopes and LFOs of a group of voices on by one block, a voice in each lane and without a branch.</summary>
internal static class ControlKernel<T>
    where T : unmanaged, ILanes<T>
{
    // Keep Exp2 in its range, and gains clear of denormals.
    private const float MostOctaves = 60;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Advance(in VoiceSettings<T> settings, ref VoiceMotion<T> motion, float sampleRate)
    {
        T age = motion.Age += 1f;
        T modLfo = Lfo(settings.ModLfo, ref motion.ModLfoPhase, age);
        T vibLfo = Lfo(settings.VibLfo, ref motion.VibLfoPhase, age);
        T attack = Convex((age - settings.ModEnvDelay) * settings.ModEnvAttackRate);
        T modEnv = motion.ModEnv = attack * Fall(settings.ModEnv, ref motion.ModEnvFall, age);
        T volEnv = Fall(settings.VolEnv, ref motion.VolEnvDecibels, age);
        motion.Headroom = volEnv - settings.SilentDecibels;

        T cents = T.MultiplyAdd(modLfo, settings.ModLfoToCents, settings.BendCents);
        cents = T.MultiplyAdd(modEnv, settings.ModEnvToCents, T.MultiplyAdd(vibLfo, settings.VibLfoToCents, cents));
        motion.Step = T.Min(settings.Step * Exp2(cents * (1f / GeneratorUnits.CentsPerOctave)), (float)Interpolator.LargestStep);

        T decibels = T.MultiplyAdd(modLfo, settings.ModLfoToDecibels, settings.Decibels + volEnv);
        motion.Gain = Exp2(decibels * (1f / GeneratorUnits.DecibelsPerDoubling));

        T cutoff = T.MultiplyAdd(modLfo, settings.ModLfoToCutoffCents, settings.CutoffCents);
        cutoff = T.MultiplyAdd(modEnv, settings.ModEnvToCutoffCents, cutoff);
        cutoff = LaneMath<T>.Clamp(cutoff, Cutoff.LowestCents, Cutoff.OpenCents);
        motion.Cutoff = Exp2(cutoff * (1f / GeneratorUnits.CentsPerOctave)) * (Cutoff.HertzAtZeroCents / sampleRate);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Exp2(T octaves) => LaneMath<T>.Exp2(LaneMath<T>.Clamp(octaves, -MostOctaves, MostOctaves));

    /// <summary>A triangle that passes 0 upwards at a phase of a quarter.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Lfo(in LfoSettings<T> lfo, ref T phase, T age)
    {
        T next = T.MultiplyAdd(lfo.Rate, ShareOfBlockAfter(lfo.Delay, age), phase);
        phase = next = T.IfLess(next, 1f, next, next - 1f);
        return 1f - LaneMath<T>.Abs(T.MultiplyAdd(next, 4f, -2f));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Fall(in FallSettings<T> fall, ref T level, T age) =>
        level = T.Max(level - (fall.Rate * ShareOfBlockAfter(fall.Start, age)), fall.Floor);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T ShareOfBlockAfter(T time, T age) => LaneMath<T>.Clamp(age - time, 0f, 1f);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Convex(T x) =>
        T.Max(T.MultiplyAdd(LaneMath<T>.Log2(LaneMath<T>.Clamp(x, 1e-6f, 1f)), GeneratorUnits.CurvePerDoubling, 1f), 0f);
}
