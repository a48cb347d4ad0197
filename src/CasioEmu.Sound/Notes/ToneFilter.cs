using System.Runtime.CompilerServices;

namespace CasioEmu.Sound.Notes;

/// <param name="CutoffHertz">Where the filter acts.</param>
/// <param name="TrebleGain">The gain far above the cutoff: 0 makes a low-pass filter, and over 1 brightens.</param>
/// <param name="PeakGain">The resonance, as the gain that it adds at the cutoff.</param>
internal readonly record struct ToneSetting(float CutoffHertz, float TrebleGain, float PeakGain)
{
    public static ToneSetting Flat => new(2500, 1, 1);

    public bool IsFlat => TrebleGain == 1 && PeakGain == 1;
}

/// <summary>
/// A state-variable filter on a bus. Unlike a biquad it stays quiet while its cutoff sweeps, and one structure goes
/// from low-pass through flat to a treble lift. It does no work while it is flat or silent.
/// </summary>
internal sealed class ToneFilter
{
    private const float FlatDamping = 1.4142135f;
    private const float GlideSeconds = 0.004f;
    private const float SettleSeconds = 15 * GlideSeconds;
    private const float Inaudible = 1e-7f;

    private readonly int sampleRate;
    private readonly float glide;
    private Coefficients now;
    private Coefficients target;
    private Integrators left;
    private Integrators right;
    private bool flat;
    private bool running;
    private bool fedThisBlock;
    private bool fedLastBlock;
    private int glideFrames;

    public ToneFilter(int sampleRate, ToneSetting setting)
    {
        this.sampleRate = sampleRate;
        glide = 1 / (GlideSeconds * sampleRate);
        Set(setting);
    }

    public void Set(ToneSetting setting)
    {
        flat = setting.IsFlat;
        target = new Coefficients(
            MathF.Tan(MathF.PI * setting.CutoffHertz / sampleRate), FlatDamping / setting.PeakGain, setting.TrebleGain);
        if (running || fedThisBlock || fedLastBlock)
        {
            glideFrames = (int)(SettleSeconds * sampleRate);
        }
        else
        {
            (now, glideFrames) = (target, 0);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Process(StereoBus bus, int frames, bool endsBlock)
    {
        // Most parts are silent most of the time.
        if (bus.HasSignal || running || fedThisBlock || fedLastBlock)
        {
            Follow(bus, frames, endsBlock);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Follow(StereoBus bus, int frames, bool endsBlock)
    {
        fedThisBlock |= bus.HasSignal;
        running |= bus.HasSignal && !flat;
        if (running)
        {
            Run(bus, frames);
        }

        if (endsBlock)
        {
            if (running && ((flat && glideFrames == 0) || (!fedThisBlock && left.Size + right.Size < Inaudible)))
            {
                (running, left, right, now, glideFrames) = (false, default, default, target, 0);
            }

            (fedLastBlock, fedThisBlock) = (fedThisBlock, false);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Run(StereoBus bus, int frames)
    {
        (Coefficients c, Integrators l, Integrators r) = (now, left, right);
        float[] leftSamples = bus.Left;
        float[] rightSamples = bus.Right;
        for (int i = 0; i < frames; i++)
        {
            if (glideFrames > 0)
            {
                c = --glideFrames == 0 ? target : c.Toward(target, glide);
            }

            leftSamples[i] = l.Next(leftSamples[i], c);
            rightSamples[i] = r.Next(rightSamples[i], c);
        }

        (now, left, right) = (c, l, r);
        bus.HasSignal = true;
    }

    private readonly struct Coefficients(float tangent, float damping, float treble)
    {
        public float Tangent { get; } = tangent;

        public float Damping { get; } = damping;

        public float Treble { get; } = treble;

        public float Band { get; } = FlatDamping * MathF.Sqrt(treble);

        public float Scale { get; } = 1 / (1 + (tangent * (tangent + damping)));

        public Coefficients Toward(in Coefficients other, float share) => new(
            float.Lerp(Tangent, other.Tangent, share), float.Lerp(Damping, other.Damping, share), float.Lerp(Treble, other.Treble, share));
    }

    private struct Integrators
    {
        /// <summary>Keeps the state clear of denormals when the input is exact silence.</summary>
        private const float Bias = 1e-18f;

        private float band;
        private float low;

        public readonly float Size => Math.Abs(band) + Math.Abs(low);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public float Next(float input, in Coefficients c)
        {
            float highOut = (input + Bias - low - ((c.Tangent + c.Damping) * band)) * c.Scale;
            float bandOut = band + (c.Tangent * highOut);
            float lowOut = low + (c.Tangent * bandOut);
            band = bandOut + (c.Tangent * highOut);
            low = lowOut + (c.Tangent * bandOut);
            return lowOut + (c.Band * bandOut) + (c.Treble * highOut);
        }
    }
}
