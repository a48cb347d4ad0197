using System.Text;
using CasioEmu.Banks.Format;

namespace CasioEmu.Banks.Writing;

/// <summary>Writes the chunks of a 16-bit SF2 file (SoundFont 2.04, sections 4 to 7).</summary>
internal static class SoundFontWriter
{
    /// <summary>The length of every head, so that a caller can write the samples first and the head last.</summary>
    public const int HeadBytes = 128;

    private const int TitleBytes = 48;
    private const int NameBytes = 20;
    private const int ChunkHeaderBytes = 8;
    private const int IdBytes = 4;

    /// <summary>The bytes that come before and after the sample data.</summary>
    public static (byte[] Head, byte[] Tail) Frame(FontLayout layout, long pointCount)
    {
        byte[] tail = Bytes(writer => WriteTables(writer, layout));
        long sampleBytes = pointCount * sizeof(short);
        long riffBytes = HeadBytes - ChunkHeaderBytes + sampleBytes + tail.Length;
        if (riffBytes > uint.MaxValue)
        {
            throw new InvalidDataException("The samples need more than the 4 GB that a SoundFont can hold.");
        }

        byte[] head = Bytes(writer =>
        {
            Open(writer, "RIFF", riffBytes);
            Id(writer, "sfbk");
            Chunk(writer, "LIST", info =>
            {
                Id(info, "INFO");
                Chunk(info, "ifil", version => Words(version, 2, 1));
                Chunk(info, "isng", engine => Text(engine, "EMU8000", 8));
                Chunk(info, "INAM", title => Text(title, layout.Name, TitleBytes));
            });
            Open(writer, "LIST", IdBytes + ChunkHeaderBytes + sampleBytes);
            Id(writer, "sdta");
            Open(writer, "smpl", sampleBytes);
        });
        return (head, tail);
    }

    private static void WriteTables(BinaryWriter writer, FontLayout layout) => Chunk(writer, "LIST", tables =>
    {
        Id(tables, "pdta");
        Chunk(tables, "phdr", headers =>
        {
            int firstZone = 0;
            foreach (FontPreset preset in layout.Presets.Append(new FontPreset("EOP", 0, 0, [])))
            {
                Text(headers, preset.Name, NameBytes);
                Words(headers, preset.Program, preset.Bank, Index(firstZone));
                headers.Write(new byte[3 * sizeof(uint)]); // Library, genre and morphology are reserved.
                firstZone += preset.Zones.Count;
            }
        });
        WriteZones(tables, 'p', [.. layout.Presets.SelectMany(preset => preset.Zones)]);
        Chunk(tables, "inst", headers =>
        {
            int firstZone = 0;
            foreach (FontInstrument instrument in layout.Instruments.Append(new FontInstrument("EOI", [])))
            {
                Text(headers, instrument.Name, NameBytes);
                Words(headers, Index(firstZone));
                firstZone += instrument.Zones.Count;
            }
        });
        WriteZones(tables, 'i', [.. layout.Instruments.SelectMany(instrument => instrument.Zones)]);
        Chunk(tables, "shdr", headers =>
        {
            foreach (SampleHeader sample in layout.Samples.Append(new SampleHeader("EOS", 0, 0, 0, 0, 0, 0, Type: 0)))
            {
                WriteSample(headers, sample);
            }
        });
    });

    private static void WriteZones(BinaryWriter writer, char level, Zone[] zones)
    {
        Chunk(writer, $"{level}bag", bags =>
        {
            (int generators, int modulators) = (0, 0);
            foreach (Zone zone in zones.Append(new Zone([], [])))
            {
                Words(bags, Index(generators), Index(modulators));
                generators += zone.Generators.Count;
                modulators += zone.Modulators.Count;
            }
        });
        Chunk(writer, $"{level}mod", table =>
        {
            foreach (Modulator row in zones.SelectMany(zone => zone.Modulators).Append(default))
            {
                Words(table, row.Source, row.Destination, row.Amount, row.AmountSource, row.Transform);
            }
        });
        Chunk(writer, $"{level}gen", table =>
        {
            foreach (GeneratorValue row in zones.SelectMany(zone => zone.Generators).Append(default))
            {
                Words(table, (int)row.Type, row.Amount);
            }
        });
    }

    private static void WriteSample(BinaryWriter writer, SampleHeader sample)
    {
        Text(writer, sample.Name, NameBytes);
        writer.Write(sample.Start);
        writer.Write(sample.End);
        writer.Write(sample.LoopStart);
        writer.Write(sample.LoopEnd);
        writer.Write(sample.SampleRate);
        writer.Write((byte)sample.RootKey);
        writer.Write((sbyte)sample.CorrectionCents);
        Words(writer, sample.Link, (int)sample.Type);
    }

    private static int Index(int index) => index <= ushort.MaxValue
        ? index
        : throw new InvalidDataException("There are more zones, generators or modulators than a SoundFont can hold.");

    private static void Words(BinaryWriter writer, params ReadOnlySpan<int> words)
    {
        foreach (int word in words)
        {
            writer.Write((ushort)word);
        }
    }

    /// <summary>A field of fixed length that always ends in a zero.</summary>
    private static void Text(BinaryWriter writer, string text, int fieldBytes)
    {
        Span<byte> field = stackalloc byte[fieldBytes];
        Encoding.Latin1.GetBytes(text.AsSpan(0, Math.Min(text.Length, fieldBytes - 1)), field);
        writer.Write(field);
    }

    private static void Id(BinaryWriter writer, string id) => writer.Write(Encoding.ASCII.GetBytes(id));

    private static void Open(BinaryWriter writer, string id, long bodyBytes)
    {
        Id(writer, id);
        writer.Write((uint)bodyBytes);
    }

    private static void Chunk(BinaryWriter writer, string id, Action<BinaryWriter> writeBody)
    {
        byte[] body = Bytes(writeBody);
        Open(writer, id, body.Length);
        writer.Write(body);
    }

    private static byte[] Bytes(Action<BinaryWriter> write)
    {
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        write(writer);
        return bytes.ToArray();
    }
}
