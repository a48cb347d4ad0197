using CasioEmu.Codecs.Ogg;
using Concentus.Enums;
using Concentus.Structs;

namespace CasioEmu.Codecs.Writing;

/// <summary>Writes Ogg Opus (RFC 7845). Its length stands at its end, so a pipe gets it as it is made.</summary>
internal sealed class OpusWriter : LossyWriter
{
    /// <summary>Opus finds pure, lasting tones the hardest, so a piano gets more than the usual 128 kbit/s.</summary>
    private const int BitsPerSecond = 192_000;

    private const int PacketFrames = OpusHead.SampleRate / 50;
    private const int MaxPacketBytes = 1275;

    // Concentus's factory would take any libopus that it finds, and the same song would differ between machines.
#pragma warning disable CS0618
    private readonly OpusEncoder encoder = new(OpusHead.SampleRate, Channels, OpusApplication.OPUS_APPLICATION_AUDIO)
#pragma warning restore CS0618
    {
        Bitrate = BitsPerSecond,
        UseVBR = true,
        UseConstrainedVBR = false,
        SignalType = OpusSignal.OPUS_SIGNAL_MUSIC,
    };

    private readonly OggWriter ogg;
    private readonly float[] block = new float[PacketFrames * Channels];
    private readonly byte[] packet = new byte[MaxPacketBytes];
    private int filled;
    private long encodedFrames;

    public OpusWriter(Stream stream, int sampleRate)
        : base(sampleRate, OpusHead.SampleRate)
    {
        ogg = new OggWriter(stream);
        ogg.Add(OpusHead.ForStereo(encoder.Lookahead, sampleRate), granule: 0);
        ogg.EndPage();

        // The encoder's name after its length, and no comments.
        ogg.Add("OpusTags\u0008\0\0\0CasioEmu\0\0\0\0"u8, granule: 0);
        ogg.EndPage();
    }

    public override void Dispose() => encoder.Dispose();

    protected override void Encode(ReadOnlySpan<float> stereo)
    {
        while (!stereo.IsEmpty)
        {
            int count = Math.Min(stereo.Length, block.Length - filled);
            stereo[..count].CopyTo(block.AsSpan(filled));
            stereo = stereo[count..];
            filled += count;
            if (filled == block.Length)
            {
                WritePacket(long.MaxValue);
            }
        }
    }

    protected override void Complete()
    {
        // Silence pushes the last of the audio through the encoder's delay. The last position tells players to drop it.
        long end = encodedFrames + (filled / Channels) + encoder.Lookahead;
        while (encodedFrames < end)
        {
            block.AsSpan(filled).Clear();
            WritePacket(end);
        }

        ogg.EndPage(isLast: true);
    }

    private void WritePacket(long end)
    {
        int length = encoder.Encode(block, PacketFrames, packet, packet.Length);
        (encodedFrames, filled) = (encodedFrames + PacketFrames, 0);
        ogg.Add(packet.AsSpan(0, length), Math.Min(encodedFrames, end));
    }
}
