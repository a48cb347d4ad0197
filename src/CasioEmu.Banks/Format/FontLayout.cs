namespace CasioEmu.Banks.Format;

/// <summary>Everything in a SoundFont but its sample data.</summary>
internal sealed record FontLayout(
    string Name,
    IReadOnlyList<FontPreset> Presets,
    IReadOnlyList<FontInstrument> Instruments,
    IReadOnlyList<SampleHeader> Samples);

internal sealed record FontPreset(string Name, int Bank, int Program, IReadOnlyList<Zone> Zones);

internal sealed record FontInstrument(string Name, IReadOnlyList<Zone> Zones);

/// <summary>A first zone that names no instrument or sample is the global zone, as in a file.</summary>
internal sealed record Zone(IReadOnlyList<GeneratorValue> Generators, IReadOnlyList<Modulator> Modulators);

internal readonly record struct GeneratorValue(Generator Type, short Amount)
{
    public static GeneratorValue Range(Generator type, int low, int high) => new(type, (short)(low | (high << 8)));
}

/// <summary>A modulator with its fields packed as in a file (SoundFont 2.04, section 8.2).</summary>
internal readonly record struct Modulator(ushort Source, ushort Destination, short Amount, ushort AmountSource, ushort Transform);

/// <summary>Positions count sample points from the start of the sample data. The two ends are exclusive.</summary>
internal sealed record SampleHeader(
    string Name,
    int Start,
    int End,
    int LoopStart,
    int LoopEnd,
    int SampleRate,
    int RootKey,
    int CorrectionCents = 0,
    int Link = 0,
    SampleType Type = SampleType.Mono);

[Flags]
internal enum SampleType : ushort
{
    Mono = 1,
    Right = 2,
    Left = 4,
    Linked = 8,

    /// <summary>SF3: the header's start and end are byte offsets of an Ogg Vorbis stream.</summary>
    Vorbis = 0x10,
    Rom = 0x8000,
}
