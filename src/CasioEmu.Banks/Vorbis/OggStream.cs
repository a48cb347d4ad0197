using System.Buffers.Binary;

namespace CasioEmu.Banks.Vorbis;

/// <summary>The packets of an Ogg stream (RFC 3533), up to its end or its first damaged page.</summary>
/// <remarks>
/// NVorbis has a reader for this, but it drops damaged pages without a word, and gives no chance to look at the headers
/// before its decoder allocates whatever they ask for.
/// </remarks>
internal sealed class OggStream
{
    private const int FlagsAt = 5;
    private const int GranuleAt = 6;
    private const int ChecksumAt = 22;
    private const int SegmentCountAt = 26;
    private const int HeaderBytes = 27;
    private const int LastPageFlag = 4;
    private const uint Polynomial = 0x04C11DB7;

    private static readonly uint[] ChecksumTable = [.. Enumerable.Range(0, 256).Select(TableEntry)];

    public OggStream(ReadOnlySpan<byte> bytes)
    {
        byte[] bodies = new byte[bytes.Length];
        (int packetStart, int filled) = (0, 0);
        while (!IsWhole && PageLength(bytes) is > 0 and int length && ChecksumOf(bytes[..length]) == StoredChecksum(bytes))
        {
            ReadOnlySpan<byte> segments = bytes.Slice(HeaderBytes, bytes[SegmentCountAt]);
            bytes[(HeaderBytes + segments.Length)..length].CopyTo(bodies.AsSpan(filled));
            foreach (byte segment in segments)
            {
                filled += segment;
                if (segment < byte.MaxValue)
                {
                    Packets.Add(new ArraySegment<byte>(bodies, packetStart, filled - packetStart));
                    packetStart = filled;
                }
            }

            // A page on which no packet ends has a position of -1.
            Frames = Math.Max(Frames, BinaryPrimitives.ReadInt64LittleEndian(bytes[GranuleAt..]));
            IsWhole = (bytes[FlagsAt] & LastPageFlag) != 0;
            bytes = bytes[length..];
        }
    }

    public List<ArraySegment<byte>> Packets { get; } = [];

    /// <summary>The length of the sound, as the pages declare it.</summary>
    public long Frames { get; }

    public bool IsWhole { get; }

    /// <summary>
    /// Gives each page the checksum of what it now holds. Tests and the fuzzer use it to get damage past that check.
    /// </summary>
    public static void Reseal(Span<byte> bytes)
    {
        while (bytes.IndexOf("OggS"u8) is >= 0 and int start && PageLength(bytes[start..]) is > 0 and int length)
        {
            BinaryPrimitives.WriteUInt32LittleEndian(bytes[(start + ChecksumAt)..], ChecksumOf(bytes.Slice(start, length)));
            bytes = bytes[(start + length)..];
        }
    }

    /// <summary>The length of the page at the start, or 0 if there is no whole page.</summary>
    private static int PageLength(ReadOnlySpan<byte> bytes)
    {
        if (bytes.Length < HeaderBytes || !bytes.StartsWith("OggS"u8) || bytes.Length < HeaderBytes + bytes[SegmentCountAt])
        {
            return 0;
        }

        int length = HeaderBytes;
        foreach (byte segment in bytes.Slice(HeaderBytes, bytes[SegmentCountAt]))
        {
            length += 1 + segment;
        }

        return length <= bytes.Length ? length : 0;
    }

    private static uint StoredChecksum(ReadOnlySpan<byte> page) => BinaryPrimitives.ReadUInt32LittleEndian(page[ChecksumAt..]);

    private static uint ChecksumOf(ReadOnlySpan<byte> page)
    {
        uint sum = 0;
        for (int i = 0; i < page.Length; i++)
        {
            // The checksum's own field counts as zeros.
            byte value = i is >= ChecksumAt and < SegmentCountAt ? (byte)0 : page[i];
            sum = (sum << 8) ^ ChecksumTable[(sum >> 24) ^ value];
        }

        return sum;
    }

    private static uint TableEntry(int index) =>
        Enumerable.Range(0, 8).Aggregate((uint)index << 24, (sum, _) => (sum << 1) ^ (sum >> 31 == 0 ? 0 : Polynomial));
}
