using CasioEmu.Banks.Format;

namespace CasioEmu.Banks.Reading;

/// <summary>A SoundFont that has been checked and repaired. It never changes, and any thread may use it.</summary>
internal sealed class SoundFontData(FontFile file, FontLayout layout, Extent samples, Extent lowBytes, IReadOnlyList<string> warnings)
{
    private readonly Lazy<ReadOnlyMemory<short>> sampleView = new(() => file.View<short>(samples));
    private readonly Lazy<ReadOnlyMemory<byte>> lowByteView = new(() => file.View<byte>(lowBytes));

    /// <summary>
    /// Presets have distinct numbers. Every zone but a global one ends with an instrument or sample that exists, and has each
    /// generator once at most. Unless compressed, a zone's positions lie inside its sample, and its sample inside the data.
    /// </summary>
    public FontLayout Layout => layout;

    /// <summary>The upper 16 bits of every point. A file on disk is mapped into memory at first use.</summary>
    public ReadOnlyMemory<short> Samples => sampleView.Value;

    /// <summary>The lowest 8 bits of every point in a 24-bit font; otherwise empty.</summary>
    public ReadOnlyMemory<byte> LowBytes => lowByteView.Value;

    /// <summary>One line for each kind of repair.</summary>
    public IReadOnlyList<string> Warnings => warnings;

    /// <summary>Whether any modulator has an amount other than 0.</summary>
    public bool HasModulators =>
        layout.Instruments.Any(instrument => instrument.Zones.Any(Modulates)) || layout.Presets.Any(preset => preset.Zones.Any(Modulates));

    /// <summary>SF3: some samples must be decoded from <see cref="ReadSampleBytes"/> before an engine can play them.</summary>
    public bool IsCompressed => layout.Samples.Any(SampleRepair.IsCompressed);

    /// <summary>A copy of one of the layout's samples as stored: an Ogg Vorbis stream, or 16-bit points.</summary>
    public byte[] ReadSampleBytes(SampleHeader sample)
    {
        long unitBytes = SampleRepair.IsCompressed(sample) ? 1 : sizeof(short);
        long length = (sample.End - sample.Start) * unitBytes;
        return length <= Array.MaxLength
            ? file.Read(new Extent(samples.Offset + (sample.Start * unitBytes), length))
            : throw new InvalidDataException($"The sample \"{sample.Name}\" is too long.");
    }

    private static bool Modulates(Zone zone) => zone.Modulators.Any(modulator => modulator.Amount != 0);
}
