using MeltySynth;

namespace CasioEmu.Sound.Melty;

/// <summary>
/// How far a note can bend in MeltySynth. Its oscillator runs off the sample data when one frame steps over a whole loop.
/// That is a pitch above the sample rate, so holding a note below it costs no music.
/// </summary>
internal readonly record struct BendLimits(float LowestCents, float HighestCents)
{
    private const float WidestCents = 50_000;
    private const float LargestStep = 4096;

    // Leaves room for MeltySynth's rounding.
    private const float MarginCents = 100;

    public static BendLimits None => new(-WidestCents, WidestCents);

    public bool AllowsRestingPitch => LowestCents <= 0 && HighestCents >= 0;

    /// <summary>These limits, narrowed for one more zone of the note.</summary>
    public BendLimits Within(PresetRegion outer, InstrumentRegion inner, int key, int sampleRate)
    {
        float step = inner.SampleModes == LoopMode.NoLoop
            ? LargestStep
            : Math.Min(inner.SampleEndLoop - inner.SampleStartLoop, LargestStep);
        float tuningCents = (100 * (outer.CoarseTune + inner.CoarseTune)) + outer.FineTune + inner.FineTune;
        float roomCents = (1200 * MathF.Log2(step * sampleRate / inner.Sample.SampleRate)) - tuningCents - MarginCents;

        // MeltySynth multiplies the key's distance, the bend, the LFOs and the envelope alike by the scale tuning.
        float scale = (outer.ScaleTuning + inner.ScaleTuning) / 100f;
        float keyCents = 100 * (key - inner.RootKey);
        float lfoCents = Math.Abs(outer.VibratoLfoToPitch + inner.VibratoLfoToPitch)
            + Math.Abs(outer.ModulationLfoToPitch + inner.ModulationLfoToPitch);
        float envelopeCents = outer.ModulationEnvelopeToPitch + inner.ModulationEnvelopeToPitch;
        if (scale == 0)
        {
            return roomCents >= 0 ? this : this with { HighestCents = -WidestCents };
        }

        float bendCents = (roomCents / scale) - keyCents;
        return scale > 0
            ? this with { HighestCents = Math.Min(HighestCents, bendCents - lfoCents - Math.Max(envelopeCents, 0)) }
            : this with { LowestCents = Math.Max(LowestCents, bendCents + lfoCents - Math.Min(envelopeCents, 0)) };
    }
}
