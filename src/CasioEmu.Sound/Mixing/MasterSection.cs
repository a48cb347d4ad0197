using CasioEmu.Sound.Effects;
using CasioEmu.Sound.Primitives;

namespace CasioEmu.Sound.Mixing;

/// <summary>The last stage: tone controls, crossfeed, volume and limiter. A dry mixer has only the volume.</summary>
internal sealed class MasterSection(int sampleRate, bool isDry)
{
    private const float BassHertz = 140;
    private const float TrebleHertz = 3200;
    private const double FadeSeconds = 0.005;

    // Assumed. The ear loses more of the bass than of the treble as a sound gets quieter.
    private const float BrillianceStepDecibels = 2;
    private const float FullBassLiftDecibels = 10;
    private const float FullTrebleLiftDecibels = 5;

    private readonly Equalizer equalizer = new(sampleRate, BassHertz, TrebleHertz);
    private readonly Crossfeed crossfeed = new(sampleRate);
    private readonly Limiter? limiter = isDry ? null : new(sampleRate);
    private readonly float[] interleaved = new float[2 * Block.Frames];
    private MasterSettings current = MasterSettings.Default;
    private Ramp gain = new(1);

    public int LatencyFrames => limiter?.LatencyFrames ?? 0;

    public void Set(in MasterSettings settings)
    {
        gain.MoveTo(settings.Gain, Signal.Frames(FadeSeconds, sampleRate));
        crossfeed.Set(settings.Crossfeed && !isDry);
        if (!isDry && (settings.Brilliance != current.Brilliance || settings.LoudnessLift != current.LoudnessLift))
        {
            float treble = (settings.Brilliance * BrillianceStepDecibels) + (settings.LoudnessLift * FullTrebleLiftDecibels);
            equalizer.Set(settings.LoudnessLift * FullBassLiftDecibels, midDecibels: 0, StripVoicing.Neutral.MidHertz, treble);
        }

        current = settings;
    }

    /// <summary>Forgets the past and ends every fade.</summary>
    public void Reset()
    {
        equalizer.Reset();
        crossfeed.Reset();
        gain.Finish();
        limiter?.Reset();
    }

    public void Process(StereoBus mix, Slice slice, Span<float> interleavedStereo)
    {
        mix.HasSignal = true;
        equalizer.Process(mix, slice);
        crossfeed.Process(mix, slice.Frames);
        if (!gain.IsAt(1))
        {
            Signal.Scale(mix.Left, gain, slice.Frames);
            Signal.Scale(mix.Right, gain, slice.Frames);
            gain.Advance(slice.Frames);
        }

        if (limiter is null)
        {
            Signal.Interleave(mix, interleaved, slice.Frames);
            interleaved.AsSpan(0, interleavedStereo.Length).CopyTo(interleavedStereo);
        }
        else
        {
            limiter.Process(mix, interleavedStereo);
        }
    }
}
