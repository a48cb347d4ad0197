using System.Buffers.Binary;

namespace CasioEmu.Codecs.Ogg;

/// <summary>Gathers one stream's packets into Ogg pages. Each packet must fit a page.</summary>
internal sealed class OggWriter(Stream stream)
{
    /// <summary>Fixed, so that the same song gives the same file.</summary>
    private const int Serial = 0x43617369;

    /// <summary>About a second of audio, which is as finely as a player can seek without decoding.</summary>
    private const int SegmentsInAPage = 100;

    private readonly List<byte> segments = new(OggPage.MaxSegments);
    private readonly List<byte> body = new(OggPage.MaxBytes);
    private readonly byte[] page = new byte[OggPage.MaxBytes];
    private long position;
    private int sequence;

    /// <summary>A page is written only when the next packet comes, so the last page is never empty.</summary>
    public void Add(ReadOnlySpan<byte> packet, long granule)
    {
        if (segments.Count >= SegmentsInAPage)
        {
            EndPage();
        }

        for (int left = packet.Length; left >= 0; left -= OggPage.FullSegment)
        {
            segments.Add((byte)Math.Min(left, OggPage.FullSegment));
        }

        body.AddRange(packet);
        position = granule;
    }

    public void EndPage(bool isLast = false)
    {
        Span<byte> bytes = page.AsSpan(0, OggPage.HeaderBytes + segments.Count + body.Count);
        OggPage.Signature.CopyTo(bytes);
        bytes[OggPage.KindAt] = (byte)(sequence == 0 ? OggPageKind.First : isLast ? OggPageKind.Last : OggPageKind.None);
        BinaryPrimitives.WriteInt64LittleEndian(bytes[OggPage.GranuleAt..], position);
        BinaryPrimitives.WriteInt32LittleEndian(bytes[OggPage.SerialAt..], Serial);
        BinaryPrimitives.WriteInt32LittleEndian(bytes[OggPage.SequenceAt..], sequence++);
        bytes[OggPage.SegmentCountAt] = (byte)segments.Count;
        segments.CopyTo(bytes[OggPage.HeaderBytes..]);
        body.CopyTo(bytes[(OggPage.HeaderBytes + segments.Count)..]);
        BinaryPrimitives.WriteUInt32LittleEndian(bytes[OggPage.ChecksumAt..], OggPage.ChecksumOf(bytes));
        segments.Clear();
        body.Clear();
        stream.Write(bytes);
    }
}
