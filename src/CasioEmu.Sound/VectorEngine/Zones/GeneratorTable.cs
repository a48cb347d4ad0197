using CasioEmu.Banks.Format;
using CasioEmu.Banks.Reading;
using CasioEmu.Sound.Notes;
using static CasioEmu.Banks.Format.Generator;

namespace CasioEmu.Sound.VectorEngine.Zones;

/// <summary>The defaults and limits of SoundFont 2.04, section 8.1.3.</summary>
internal static class GeneratorTable
{
    /// <summary>In timecents, about a millisecond.</summary>
    public const int ShortestTime = -12000;

    private const int AllKeys = 127 << 8;
    private const int NotSet = -1;

    private static readonly Row[] Rows = Index(
        (new(0, -12000, 12000), [ModLfoToPitch, VibLfoToPitch, ModEnvToPitch, ModLfoToCutoff, ModEnvToCutoff]),

        // The cutoff is limited only after the LFO and the envelope have moved it.
        (new((int)Cutoff.OpenCents, short.MinValue, short.MaxValue), [FilterCutoff]),
        (new(0, 0, 960), [FilterQ]),
        (new(0, -960, 960), [ModLfoToVolume]),
        (new(0, 0, 1000), [ChorusSend, ReverbSend, ModEnvSustain]),
        (new(0, -500, 500), [Pan]),
        (new(0, -16000, 4500), [ModLfoFrequency, VibLfoFrequency]),
        (new(ShortestTime, ShortestTime, 5000), [ModLfoDelay, VibLfoDelay, ModEnvDelay, ModEnvHold, VolEnvDelay, VolEnvHold]),
        (new(ShortestTime, ShortestTime, 8000), [ModEnvAttack, ModEnvDecay, ModEnvRelease, VolEnvDecay]),
        (new(ShortestTime, short.MinValue, 8000), [VolEnvAttack]),

        // Assumed: 16 ms at least, as a faster release clicks.
        (new(ShortestTime, -7200, 8000), [VolEnvRelease]),
        (new(0, -1200, 1200), [KeyToModEnvHold, KeyToModEnvDecay, KeyToVolEnvHold, KeyToVolEnvDecay]),
        (new(0, 0, 1440), [VolEnvSustain, Attenuation]),
        (new(0, -120, 120), [CoarseTune]),

        // Modulators bend the pitch through the fine tuning, far beyond the generator's own 99 cents.
        (new(0, -12700, 12700), [FineTune]),
        (new(100, 0, 1200), [ScaleTuning]),
        (new(AllKeys, short.MinValue, short.MaxValue), [KeyRange, VelocityRange]),
        (new(NotSet, NotSet, 127), [FixedKey, FixedVelocity, RootKey]));

    public static short Default(Generator type) => (short)Rows[(int)type].Default;

    public static int Limit(Generator type, int value) => Math.Clamp(value, Rows[(int)type].Lowest, Rows[(int)type].Highest);

    /// <summary>Section 8.1.3 allows a modulator no generator that is an index, a range or a substitute value.</summary>
    public static bool CanBeModulated(Generator type) => (int)type < ZoneValues.Count
        && type is not (Instrument or SampleId or KeyRange or VelocityRange
            or FixedKey or FixedVelocity or SampleModes or ExclusiveClass or RootKey);

    private static Row[] Index(params (Row Row, Generator[] Types)[] groups)
    {
        var rows = new Row[ZoneValues.Count];
        for (int i = 0; i < rows.Length; i++)
        {
            rows[i] = new Row(0, int.MinValue, int.MaxValue);
        }

        foreach ((Row row, Generator[] types) in groups)
        {
            foreach (Generator type in types)
            {
                rows[(int)type] = row;
            }
        }

        return rows;
    }

    private sealed record Row(int Default, int Lowest, int Highest);
}
