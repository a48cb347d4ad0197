using System.Buffers.Binary;

namespace CasioEmu.Codecs.Ogg;

/// <summary>The first packet of Ogg Opus (RFC 7845, section 5.1), as far as playing it in stereo needs it.</summary>
/// <param name="PreSkip">Frames to drop from the start.</param>
/// <param name="Gain">A factor for every sample.</param>
/// <param name="Streams">How many Opus streams a packet holds.</param>
/// <param name="StereoStreams">How many of them are stereo.</param>
/// <param name="LeftAndRight">Which of their channels to play.</param>
internal sealed record OpusHead(int PreSkip, float Gain, int Streams, int StereoStreams, byte[] LeftAndRight)
{
    /// <summary>Opus counts time at this rate, whatever went in.</summary>
    public const int SampleRate = 48_000;

    private const int VersionAt = 8;
    private const int ChannelsAt = 9;
    private const int PreSkipAt = 10;
    private const int OriginalRateAt = 12;
    private const int GainAt = 16;
    private const int FamilyAt = 18;
    private const int StreamsAt = 19;
    private const int StereoStreamsAt = 20;
    private const int MappingAt = 21;
    private const int SurroundFamily = 1;
    private const float GainStepsInADecibel = 256;

    public static ReadOnlySpan<byte> Signature => "OpusHead"u8;

    public static byte[] ForStereo(int preSkip, int originalRate)
    {
        byte[] head = new byte[StreamsAt];
        Signature.CopyTo(head);
        (head[VersionAt], head[ChannelsAt]) = (1, 2);
        BinaryPrimitives.WriteUInt16LittleEndian(head.AsSpan(PreSkipAt), (ushort)preSkip);
        BinaryPrimitives.WriteInt32LittleEndian(head.AsSpan(OriginalRateAt), originalRate);
        return head;
    }

    /// <returns>Null if the packet is no such header.</returns>
    public static OpusHead? Parse(ReadOnlySpan<byte> head)
    {
        if (head.Length < StreamsAt || !head.StartsWith(Signature) || head[ChannelsAt] == 0)
        {
            return null;
        }

        int channels = head[ChannelsAt];
        int preSkip = BinaryPrimitives.ReadUInt16LittleEndian(head[PreSkipAt..]);
        float gain = float.Exp10(BinaryPrimitives.ReadInt16LittleEndian(head[GainAt..]) / GainStepsInADecibel / 20);
        if (head[FamilyAt] == 0)
        {
            // A stereo decoder plays a mono stream on both sides.
            return new OpusHead(preSkip, gain, 1, 1, [0, 1]);
        }

        // In Vorbis's order of channels, a centre comes between left and right.
        int right = channels == 1 ? 0 : head[FamilyAt] == SurroundFamily && channels is 3 or > 4 ? 2 : 1;
        return head.Length < MappingAt + channels
            ? null
            : new(preSkip, gain, head[StreamsAt], head[StereoStreamsAt], [head[MappingAt], head[MappingAt + right]]);
    }
}
