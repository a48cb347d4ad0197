using System.Buffers.Binary;
using System.Text;
using System.Text.Unicode;
using CasioEmu.Banks.Format;

namespace CasioEmu.Banks.Reading;

/// <summary>Turns the nine tables of a SoundFont (2.04, section 7) into a layout, without judging their values.</summary>
internal sealed class LayoutParser(FontFile file, RiffIndex index, RepairLog log)
{
    /// <summary>The tables index each other with 16 bits, so no more records than this can be reached.</summary>
    public const int MostRecords = ushort.MaxValue + 1;

    private const int NameBytes = 20;
    private const int FontNameBytes = 256;

    public FontLayout Parse() => new(FontName(), Presets(), Instruments(), Samples());

    private string FontName() => index.Find("INFO/INAM") is { } chunk
        ? Text(file.Read(chunk with { Length = Math.Min(chunk.Length, FontNameBytes) }))
        : "";

    private FontPreset[] Presets()
    {
        Table headers = Load("phdr", 38);
        Zone[][] zones = Split(Zones("pbag", "pgen", "pmod"), headers, indexField: 24);
        var presets = new FontPreset[zones.Length];
        for (int i = 0; i < presets.Length; i++)
        {
            presets[i] = new FontPreset(headers.Name(i), Bank: headers.Word(i, 22), Program: headers.Word(i, 20), zones[i]);
        }

        return presets;
    }

    private FontInstrument[] Instruments()
    {
        Table headers = Load("inst", 22);
        Zone[][] zones = Split(Zones("ibag", "igen", "imod"), headers, indexField: 20);
        var instruments = new FontInstrument[zones.Length];
        for (int i = 0; i < instruments.Length; i++)
        {
            instruments[i] = new FontInstrument(headers.Name(i), zones[i]);
        }

        return instruments;
    }

    private SampleHeader[] Samples()
    {
        Table table = Load("shdr", 46);
        var samples = new SampleHeader[Math.Max(table.Count - 1, 0)];
        for (int i = 0; i < samples.Length; i++)
        {
            samples[i] = new SampleHeader(
                table.Name(i),
                Start: table.Long(i, 20),
                End: table.Long(i, 24),
                LoopStart: table.Long(i, 28),
                LoopEnd: table.Long(i, 32),
                SampleRate: table.Long(i, 36),
                RootKey: table.Byte(i, 40),
                CorrectionCents: (sbyte)table.Byte(i, 41),
                Link: table.Word(i, 42),
                (SampleType)table.Word(i, 44));
        }

        return samples;
    }

    private Zone[] Zones(string bagId, string generatorId, string modulatorId)
    {
        Table bags = Load(bagId, 4);
        GeneratorValue[][] generators = Split(Generators(Load(generatorId, 4)), bags, indexField: 0);
        Modulator[][] modulators = Split(Modulators(Load(modulatorId, 10)), bags, indexField: 2);
        var zones = new Zone[generators.Length];
        for (int i = 0; i < zones.Length; i++)
        {
            zones[i] = new Zone(generators[i], modulators[i]);
        }

        return zones;
    }

    private static GeneratorValue[] Generators(Table table)
    {
        var generators = new GeneratorValue[table.Count];
        for (int i = 0; i < generators.Length; i++)
        {
            generators[i] = new GeneratorValue((Generator)table.Word(i, 0), (short)table.Word(i, 2));
        }

        return generators;
    }

    private static Modulator[] Modulators(Table table)
    {
        var modulators = new Modulator[table.Count];
        for (int i = 0; i < modulators.Length; i++)
        {
            modulators[i] = new Modulator(
                table.Word(i, 0), table.Word(i, 2), (short)table.Word(i, 4), table.Word(i, 6), table.Word(i, 8));
        }

        return modulators;
    }

    /// <summary>Each owner's items run from its index to the next owner's; the last record only ends the list.</summary>
    private T[][] Split<T>(T[] items, Table owners, int indexField)
    {
        var runs = new T[Math.Max(owners.Count - 1, 0)][];
        int taken = 0;
        for (int i = 0; i < runs.Length; i++)
        {
            // Runs never overlap, so a small file cannot unfold into a huge layout.
            int start = owners.Word(i, indexField);
            int end = owners.Word(i + 1, indexField);
            if (start < taken || end < start || end > items.Length)
            {
                log.Add("Left out table entries with a bad index", owners.Id);
                runs[i] = [];
                continue;
            }

            runs[i] = items[start..end];
            taken = end;
        }

        return runs;
    }

    private Table Load(string id, int recordBytes)
    {
        Extent chunk = index.Require($"pdta/{id}");
        long usedBytes = Math.Min(chunk.Length / recordBytes, MostRecords) * recordBytes;
        if (usedBytes != chunk.Length)
        {
            log.Add("Ignored the end of a table with a bad size", id);
        }

        return new Table(id, file.Read(chunk with { Length = usedBytes }), recordBytes);
    }

    /// <summary>Names reach terminals and windows, so they lose control and direction characters.</summary>
    private static string Text(ReadOnlySpan<byte> bytes)
    {
        int end = bytes.IndexOf((byte)0);
        bytes = end < 0 ? bytes : bytes[..end];
        var text = new StringBuilder();
        foreach (char letter in Utf8.IsValid(bytes) ? Encoding.UTF8.GetString(bytes) : Encoding.Latin1.GetString(bytes))
        {
            if (!char.IsControl(letter) && char.GetUnicodeCategory(letter) != System.Globalization.UnicodeCategory.Format)
            {
                text.Append(char.IsWhiteSpace(letter) ? ' ' : letter);
            }
        }

        return text.ToString().Trim();
    }

    private sealed class Table(string id, byte[] bytes, int recordBytes)
    {
        public string Id => id;

        public int Count => bytes.Length / recordBytes;

        public string Name(int record) => Text(Field(record, 0)[..NameBytes]);

        public byte Byte(int record, int offset) => Field(record, offset)[0];

        public ushort Word(int record, int offset) => BinaryPrimitives.ReadUInt16LittleEndian(Field(record, offset));

        public int Long(int record, int offset) => BinaryPrimitives.ReadInt32LittleEndian(Field(record, offset));

        private ReadOnlySpan<byte> Field(int record, int offset) => bytes.AsSpan((record * recordBytes) + offset);
    }
}
