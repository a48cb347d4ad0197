using CasioEmu.Banks.Format;
using CasioEmu.Banks.Writing;

namespace CasioEmu.Banks.Reading;

/// <summary>A SoundFont that has been checked and repaired. It never changes, and any thread may use it.</summary>
internal sealed class SoundFontData(
    FontFile file, Version version, FontLayout layout, Extent samples, Extent lowBytes, IReadOnlyList<string> warnings)
{
    // MeltySynth wants a few points after the last sample, and counts the bytes of the sample data in 31 bits.
    private const int SparePoints = 8;
    private const long MostSf2Bytes = int.MaxValue - (16 << 20);

    private readonly Lazy<ReadOnlyMemory<short>> sampleView = new(() => file.View<short>(samples));
    private readonly Lazy<ReadOnlyMemory<byte>> lowByteView = new(() => file.View<byte>(lowBytes));

    /// <summary>
    /// Presets have distinct numbers. Every zone but a global one ends with an instrument or sample that exists, and has each
    /// generator once at most. Unless compressed, a zone's positions lie inside its sample, and its sample inside the data.
    /// </summary>
    public FontLayout Layout => layout;

    /// <summary>The version of the specification that the file claims: 2.4 for 2.04.</summary>
    public Version Version => version;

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

    /// <summary>The same font, with more warnings ahead of its own.</summary>
    public SoundFontData WithWarnings(IEnumerable<string> more) => new(file, version, layout, samples, lowBytes, [.. more, .. warnings]);

    /// <summary>A copy of one of the layout's samples as stored: an Ogg Vorbis stream, or 16-bit points.</summary>
    public byte[] ReadSampleBytes(SampleHeader sample)
    {
        long unitBytes = SampleRepair.IsCompressed(sample) ? 1 : sizeof(short);
        long length = (sample.End - sample.Start) * unitBytes;
        return length <= Array.MaxLength
            ? file.Read(new Extent(samples.Offset + (sample.Start * unitBytes), length))
            : throw new InvalidDataException($"The sample \"{sample.Name}\" is too long.");
    }

    /// <summary>
    /// The repaired font as a 16-bit SF2 that a strict loader accepts. It reads the file and not the mapping,
    /// so a loader that copies the samples holds them once.
    /// </summary>
    /// <param name="changed">Takes the place of the font's own layout, over the same samples.</param>
    public Stream OpenSf2(FontLayout? changed = null)
    {
        if (IsCompressed)
        {
            throw new InvalidOperationException("The SoundFont must be decoded first.");
        }

        if (samples.Length > MostSf2Bytes)
        {
            throw new InvalidDataException("The SoundFont has more than 2 GB of samples, which only the vector engine can play.");
        }

        long points = samples.Length / sizeof(short);
        (byte[] head, byte[] tail) = SoundFontWriter.Frame(changed ?? layout, points + SparePoints);
        byte[] paddedTail = new byte[(SparePoints * sizeof(short)) + tail.Length];
        tail.CopyTo(paddedTail, SparePoints * sizeof(short));
        return new SplicedStream(head, file, samples with { Length = points * sizeof(short) }, paddedTail);
    }

    private static bool Modulates(Zone zone) => zone.Modulators.Any(modulator => modulator.Amount != 0);
}
