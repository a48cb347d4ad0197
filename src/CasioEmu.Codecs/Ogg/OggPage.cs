namespace CasioEmu.Codecs.Ogg;

/// <summary>A page of an Ogg file (RFC 3533), with the packets that end on it.</summary>
/// <param name="Serial">Which of the file's streams it belongs to.</param>
/// <param name="Kind">The header's flags.</param>
/// <param name="Granule">The stream's position after the last of those packets.</param>
/// <param name="FollowsLoss">Whether pages of its stream are missing before it.</param>
/// <param name="Packets">Whole packets, joined to what earlier pages held of them.</param>
internal sealed record OggPage(int Serial, OggPageKind Kind, long Granule, bool FollowsLoss, List<byte[]> Packets)
{
    public const int KindAt = 5;
    public const int GranuleAt = 6;
    public const int SerialAt = 14;
    public const int SequenceAt = 18;
    public const int ChecksumAt = 22;
    public const int SegmentCountAt = 26;
    public const int HeaderBytes = 27;
    public const int MaxSegments = 255;

    /// <summary>A shorter segment ends its packet.</summary>
    public const int FullSegment = 255;

    public const int MaxBytes = HeaderBytes + MaxSegments + (MaxSegments * FullSegment);

    private const uint Polynomial = 0x04C11DB7;

    private static readonly uint[] Remainders = [.. Enumerable.Range(0, 256).Select(RemainderOf)];

    /// <summary>The capture pattern, and version 0.</summary>
    public static ReadOnlySpan<byte> Signature => "OggS\0"u8;

    /// <summary>Of a whole page, whose own checksum counts as zero.</summary>
    public static uint ChecksumOf(ReadOnlySpan<byte> page)
    {
        uint crc = 0;
        for (int i = 0; i < page.Length; i++)
        {
            crc = (crc << 8) ^ Remainders[(crc >> 24) ^ (i is >= ChecksumAt and < SegmentCountAt ? 0u : page[i])];
        }

        return crc;
    }

    private static uint RemainderOf(int value)
    {
        uint crc = (uint)value << 24;
        for (int bit = 0; bit < 8; bit++)
        {
            crc = (crc << 1) ^ ((crc >> 31) * Polynomial);
        }

        return crc;
    }
}

[Flags]
internal enum OggPageKind
{
    None = 0,
    Continued = 1,
    First = 2,
    Last = 4,
}
