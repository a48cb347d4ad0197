using NVorbis.Contracts;

namespace CasioEmu.Banks.Vorbis;

/// <summary>Hands packets to NVorbis, once through.</summary>
internal sealed class PacketFeed(IReadOnlyList<ArraySegment<byte>> packets) : IPacketProvider
{
    private int next;

    public bool CanSeek => false;

    public int StreamSerial => 0;

    public IPacket? PeekNextPacket() => next < packets.Count ? new Packet(packets[next]) : null;

    public IPacket? GetNextPacket() => next < packets.Count ? new Packet(packets[next++]) : null;

    public long SeekTo(long granulePos, int preRoll, GetPacketGranuleCount getPacketGranuleCount) =>
        throw new NotSupportedException();

    public long GetGranuleCount() => throw new NotSupportedException();
}

/// <summary>Reads the bits of one packet.</summary>
internal sealed class Packet(ArraySegment<byte> bytes) : NVorbis.DataPacket
{
    private int next;

    protected override int TotalBits => 8 * bytes.Count;

    public override void Reset()
    {
        next = 0;
        base.Reset();
    }

    protected override int ReadNextByte() => next < bytes.Count ? bytes[next++] : -1;
}
