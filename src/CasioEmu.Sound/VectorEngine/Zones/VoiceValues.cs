using System.Runtime.CompilerServices;
using CasioEmu.Banks.Format;
using CasioEmu.Banks.Reading;
using CasioEmu.Sound.Notes;

namespace CasioEmu.Sound.VectorEngine.Zones;

/// <summary>A zone of a preset and a zone of its instrument, which together make one voice.</summary>
internal readonly record struct ZonePair(PlayableZone Preset, PlayableZone Instrument)
{
    public bool FollowsControllers => Preset.Modulators.FollowsControllers || Instrument.Modulators.FollowsControllers;
}

/// <summary>Each generator's value for one voice: the instrument's, plus the preset's, plus the modulators' of both.</summary>
internal struct VoiceValues
{
    // Sound Blaster hardware applies only this share of the attenuation generator, and fonts are made for that.
    private const float AttenuationShare = 0.4f;

    private readonly SampleHeader sample;
    private Values values;

    public VoiceValues(ZonePair zones, in NoteRequest request)
    {
        sample = zones.Instrument.Sample;
        Key = zones.Instrument[Generator.FixedKey] is >= 0 and var key ? key : request.Key;
        int velocity = zones.Instrument[Generator.FixedVelocity] is >= 0 and var fixedVelocity ? fixedVelocity : request.Velocity;

        Span<float> sums = stackalloc float[ZoneValues.Count];
        for (int i = 0; i < sums.Length; i++)
        {
            sums[i] = zones.Instrument[(Generator)i] + zones.Preset[(Generator)i];
        }

        sums[(int)Generator.Attenuation] *= AttenuationShare;
        NoteRequest note = request with { Key = Key, Velocity = velocity };
        zones.Instrument.Modulators.AddTo(sums, note);
        zones.Preset.Modulators.AddTo(sums, note);
        HasVibrato = sums[(int)Generator.VibLfoToPitch] != 0 || sums[(int)Generator.ModLfoToPitch] != 0;
        if (HasVibrato && request.Controls.OwnVibrato is var change && change != VibratoChange.None)
        {
            Change(sums, change, Generator.VibLfoToPitch, Generator.VibLfoFrequency, Generator.VibLfoDelay);
            Change(sums, change, Generator.ModLfoToPitch, Generator.ModLfoFrequency, Generator.ModLfoDelay);
        }

        for (int i = 0; i < sums.Length; i++)
        {
            values[i] = GeneratorTable.Limit((Generator)i, (int)MathF.Round(sums[i]));
        }
    }

    /// <summary>The key that sets the pitch and scales the envelopes.</summary>
    public int Key { get; }

    /// <summary>Whether the font has an LFO move the pitch.</summary>
    public bool HasVibrato { get; }

    [System.Diagnostics.CodeAnalysis.UnscopedRef]
    public readonly ReadOnlySpan<int> All => values;

    /// <summary>From the pitch at which the sample was recorded. The limit keeps its ratio finite.</summary>
    public readonly float PitchCents
    {
        get
        {
            int rootKey = this[Generator.RootKey] >= 0 ? this[Generator.RootKey] : sample.RootKey;
            int tuning = (this[Generator.CoarseTune] * GeneratorUnits.CentsPerSemitone) + this[Generator.FineTune] + sample.CorrectionCents;
            return Math.Clamp(((Key - rootKey) * this[Generator.ScaleTuning]) + tuning, short.MinValue, short.MaxValue);
        }
    }

    public readonly float AttackSeconds => Seconds(Generator.VolEnvAttack);

    public readonly float ReleaseDecibelsPerSecond => GeneratorUnits.EnvelopeDecibels / Seconds(Generator.VolEnvRelease);

    public readonly int this[Generator type] => values[(int)type];

    public readonly float Seconds(Generator type, int extraTimecents = 0) =>
        GeneratorUnits.Ratio(GeneratorTable.Limit(type, this[type] + extraTimecents));

    /// <summary>The shortest delay, which is also the default, counts as none: a note starts on its frame.</summary>
    public readonly float DelaySeconds(Generator type) => this[type] > GeneratorTable.ShortestTime ? Seconds(type) : 0;

    /// <summary>For a generator in centibels.</summary>
    public readonly float Decibels(Generator type) => this[type] / 10f;

    /// <summary>For a generator in tenths of a percent.</summary>
    public readonly float Fraction(Generator type) => this[type] / 1000f;

    private static void Change(Span<float> sums, in VibratoChange change, Generator depth, Generator rate, Generator delay)
    {
        if (sums[(int)depth] != 0)
        {
            float seconds = GeneratorUnits.Ratio(GeneratorTable.Limit(delay, (int)sums[(int)delay]));
            sums[(int)depth] *= change.DepthScale;
            sums[(int)rate] += GeneratorUnits.CentsPerOctave * MathF.Log2(change.RateScale);
            sums[(int)delay] = GeneratorUnits.CentsPerOctave * MathF.Log2(change.DelayOf(seconds));
        }
    }

    [InlineArray(ZoneValues.Count)]
    private struct Values
    {
        private int first;
    }
}
