using System.Buffers;
using System.Runtime.InteropServices;
using CasioEmu.Banks.Format;

namespace CasioEmu.Banks.Writing;

/// <summary>Puts an SF2 together. Samples go straight to the output, so a large font needs little memory.</summary>
internal sealed class FontBuilder
{
    // SoundFont 2.04, 7.10: the zeros that follow each sample.
    private const int PaddingPoints = 46;

    private readonly string name;
    private readonly Stream output;
    private readonly List<SampleHeader> samples = [];
    private readonly List<FontInstrument> instruments = [];
    private readonly List<FontPreset> presets = [];
    private int pointCount;

    /// <summary>Builds in memory, for <see cref="ToArray"/>.</summary>
    public FontBuilder(string name = "CasioEmu")
        : this(name, new MemoryStream())
    {
    }

    /// <summary>Builds into an empty stream that can seek, up to <see cref="Finish"/>.</summary>
    public FontBuilder(string name, Stream output)
    {
        this.name = name;
        this.output = output;
        output.Write(new byte[SoundFontWriter.HeadBytes]);
    }

    public int SampleCount => samples.Count;

    public IReadOnlyList<FontInstrument> Instruments => instruments;

    public IReadOnlyList<FontPreset> Presets => presets;

    /// <summary>Returns the sample's number. The loop counts from the first point, and full scale is 1.</summary>
    public int AddSample(string name, ReadOnlySpan<float> points, int sampleRate, int rootKey, Range loop = default, float gain = 1)
    {
        short[] rounded = ArrayPool<short>.Shared.Rent(points.Length);
        Pcm.ToShorts(points, gain, rounded);
        int number = AddSample(name, rounded.AsSpan(0, points.Length), sampleRate, rootKey, loop);
        ArrayPool<short>.Shared.Return(rounded);
        return number;
    }

    /// <summary>Returns the sample's number. The loop counts from the first point.</summary>
    public int AddSample(string name, ReadOnlySpan<short> points, int sampleRate, int rootKey, Range loop = default)
    {
        (int loopStart, int loopLength) = loop.GetOffsetAndLength(points.Length);
        return AddSample(new SampleHeader(name, 0, 0, loopStart, loopStart + loopLength, sampleRate, rootKey), points);
    }

    /// <summary>
    /// Returns the sample's number. The header's start and end are ignored, and its loop counts from the first point.
    /// </summary>
    public int AddSample(SampleHeader header, ReadOnlySpan<short> points)
    {
        if (points.Length > int.MaxValue - PaddingPoints - pointCount)
        {
            throw new InvalidDataException("The samples need more than the 4 GB that a SoundFont can hold.");
        }

        output.Write(MemoryMarshal.AsBytes(points));
        output.Write(new byte[PaddingPoints * sizeof(short)]);
        samples.Add(header with
        {
            Start = pointCount,
            End = pointCount + points.Length,
            LoopStart = pointCount + header.LoopStart,
            LoopEnd = pointCount + header.LoopEnd,
        });
        pointCount += points.Length + PaddingPoints;
        return samples.Count - 1;
    }

    /// <summary>Returns the instrument's number.</summary>
    public int AddInstrument(string name, params IEnumerable<Zone> zones)
    {
        instruments.Add(new FontInstrument(name, [.. zones]));
        return instruments.Count - 1;
    }

    public void AddPreset(string name, int bank, int program, params IEnumerable<Zone> zones) =>
        presets.Add(new FontPreset(name, bank, program, [.. zones]));

    /// <summary>Adds a preset that plays one instrument as it is.</summary>
    public void AddPreset(string name, int bank, int program, int instrument) =>
        AddPreset(name, bank, program, ZoneBuilder.Empty.Instrument(instrument));

    /// <summary>Completes the output. Add no sample after this.</summary>
    public void Finish()
    {
        (byte[] head, byte[] tail) = SoundFontWriter.Frame(new FontLayout(name, presets, instruments, samples), pointCount);
        output.Position = 0;
        output.Write(head);
        output.Position = head.Length + ((long)pointCount * sizeof(short));
        output.Write(tail);
    }

    /// <summary>The file of a builder that works in memory.</summary>
    public byte[] ToArray()
    {
        Finish();
        return ((MemoryStream)output).ToArray();
    }
}
