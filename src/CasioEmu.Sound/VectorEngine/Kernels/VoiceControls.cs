using System.Runtime.InteropServices;

namespace CasioEmu.Sound.VectorEngine.Kernels;

// Each of these holds one voice when T is float, and a group of voices when T is a register of lanes. They hold nothing
// but T, so a transposition turns one form into the other. It moves four fields at a time: keep the totals multiples of four.
// Times count blocks, and rates are per block.

/// <summary>What a voice's generators and modulators ask for.</summary>
[StructLayout(LayoutKind.Sequential)]
internal struct VoiceSettings<T>
    where T : unmanaged
{
    /// <summary>Sample points per frame, before anything bends the pitch.</summary>
    public T Step;
    public T BendCents;
    public T ModLfoToCents;
    public T VibLfoToCents;
    public T ModEnvToCents;

    public T CutoffCents;
    public T ModLfoToCutoffCents;
    public T ModEnvToCutoffCents;

    /// <summary>1 / Q.</summary>
    public T Damping;

    public T Decibels;
    public T ModLfoToDecibels;

    public LfoSettings<T> ModLfo;
    public LfoSettings<T> VibLfo;

    public T ModEnvDelay;
    public T ModEnvAttackRate;

    /// <summary>From 1 towards 0.</summary>
    public FallSettings<T> ModEnv;

    /// <summary>In decibels, from 0 down.</summary>
    public FallSettings<T> VolEnv;

    /// <summary>The voice ends when its volume envelope is down to this.</summary>
    public T SilentDecibels;
}

[StructLayout(LayoutKind.Sequential)]
internal struct LfoSettings<T>
    where T : unmanaged
{
    public T Delay;
    public T Rate;
}

/// <summary>An envelope's decay to its sustain level, and later its release.</summary>
[StructLayout(LayoutKind.Sequential)]
internal struct FallSettings<T>
    where T : unmanaged
{
    public T Start;
    public T Rate;
    public T Floor;
}

/// <summary>Where a voice has got to at the end of its latest block.</summary>
[StructLayout(LayoutKind.Sequential)]
internal struct VoiceMotion<T>
    where T : unmanaged
{
    public T Age;
    public T ModLfoPhase;
    public T VibLfoPhase;

    /// <summary>The modulation envelope without its attack.</summary>
    public T ModEnvFall;
    public T ModEnv;
    public T VolEnvDecibels;

    public T FilterBand;
    public T FilterLow;

    public T Step;
    public T Gain;

    /// <summary>As a fraction of the sample rate.</summary>
    public T Cutoff;

    /// <summary>Decibels left before the voice ends.</summary>
    public T Headroom;
}
