using System.Buffers.Binary;

namespace CasioEmu.Codecs.Ogg;

/// <summary>Finds the sound pages of an Ogg file, and steps over whatever lies between them.</summary>
internal static class OggReader
{
    public static IEnumerable<OggPage> Pages(ReadOnlyMemory<byte> file)
    {
        Dictionary<int, Progress> streams = [];
        while (file.Span.IndexOf(OggPage.Signature) is >= 0 and int start)
        {
            file = file[start..];
            int length = LengthIfSound(file.Span);
            if (length > 0)
            {
                yield return Read(file.Span[..length], streams);
            }

            file = file[Math.Max(length, 1)..];
        }
    }

    private static int LengthIfSound(ReadOnlySpan<byte> bytes)
    {
        if (bytes.Length < OggPage.HeaderBytes || bytes.Length < OggPage.HeaderBytes + bytes[OggPage.SegmentCountAt])
        {
            return 0;
        }

        int length = OggPage.HeaderBytes;
        foreach (byte segment in SegmentsOf(bytes))
        {
            length += 1 + segment;
        }

        uint stated = BinaryPrimitives.ReadUInt32LittleEndian(bytes[OggPage.ChecksumAt..]);
        return length <= bytes.Length && OggPage.ChecksumOf(bytes[..length]) == stated ? length : 0;
    }

    private static ReadOnlySpan<byte> SegmentsOf(ReadOnlySpan<byte> page) =>
        page.Slice(OggPage.HeaderBytes, page[OggPage.SegmentCountAt]);

    private static OggPage Read(ReadOnlySpan<byte> page, Dictionary<int, Progress> streams)
    {
        var kind = (OggPageKind)page[OggPage.KindAt];
        int serial = BinaryPrimitives.ReadInt32LittleEndian(page[OggPage.SerialAt..]);
        int sequence = BinaryPrimitives.ReadInt32LittleEndian(page[OggPage.SequenceAt..]);
        if (kind.HasFlag(OggPageKind.First) || !streams.TryGetValue(serial, out Progress? stream))
        {
            streams[serial] = stream = new Progress { NextSequence = sequence };
        }

        bool followsLoss = sequence != stream.NextSequence;
        stream.NextSequence = sequence + 1;
        if (followsLoss || !kind.HasFlag(OggPageKind.Continued))
        {
            stream.Packet.Clear();
            stream.LacksStart = kind.HasFlag(OggPageKind.Continued);
        }

        List<byte[]> packets = [];
        ReadOnlySpan<byte> body = page[(OggPage.HeaderBytes + SegmentsOf(page).Length)..];
        foreach (byte segment in SegmentsOf(page))
        {
            stream.Packet.AddRange(body[..segment]);
            body = body[segment..];
            if (segment < OggPage.FullSegment)
            {
                if (!stream.LacksStart)
                {
                    packets.Add([.. stream.Packet]);
                }

                stream.Packet.Clear();
                stream.LacksStart = false;
            }
        }

        long granule = BinaryPrimitives.ReadInt64LittleEndian(page[OggPage.GranuleAt..]);
        return new OggPage(serial, kind, granule, followsLoss, packets);
    }

    private sealed class Progress
    {
        public int NextSequence { get; set; }

        /// <summary>What has come so far of a packet that goes on.</summary>
        public List<byte> Packet { get; } = [];

        /// <summary>Whether that packet began on a page that is lost.</summary>
        public bool LacksStart { get; set; }
    }
}
