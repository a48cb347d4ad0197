using CasioEmu.Codecs.Ogg;
using Concentus;
using Concentus.Structs;

namespace CasioEmu.Codecs.Reading;

/// <summary>Decodes one Opus stream of an Ogg file (RFC 7845). A file may chain several, one after another.</summary>
internal sealed class OpusDecoding(OpusHead head, int serial, ClipBuilder clip) : IDisposable
{
    private const int Channels = 2;

    // Concentus's factory would take any libopus that it finds.
#pragma warning disable CS0618
    private readonly OpusMSDecoder decoder =
        new(OpusHead.SampleRate, Channels, head.Streams, head.StereoStreams, head.LeftAndRight);
#pragma warning restore CS0618

    private readonly float[] block = new float[ClipBuilder.MaxFrames * Channels];
    private int framesToSkip = head.PreSkip;
    private long position;
    private bool hasLoss;
    private bool isDamaged;
    private bool hasEnded;

    public static DecodedAudio Decode(ReadOnlyMemory<byte> file, int sampleRate)
    {
        long frames = OggReader.Pages(file).Sum(FramesOn);
        var clip = new ClipBuilder(OpusHead.SampleRate, frames, sampleRate);
        OpusDecoding? stream = null;
        bool wasDamaged = false;
        foreach (OggPage page in OggReader.Pages(file))
        {
            if (page.Kind.HasFlag(OggPageKind.First) && page.Packets is [var first] && OpusHead.Parse(first) is { } head)
            {
                wasDamaged |= stream?.isDamaged == true;
                stream?.Dispose();
                stream = Open(head, page.Serial, clip);
            }
            else
            {
                stream?.Read(page);
            }
        }

        stream?.Dispose();
        return clip.Finish(
            statedFrames: 0,
            stream is null ? throw new InvalidDataException("its Opus header is damaged or cut short")
            : wasDamaged || stream.isDamaged ? "is damaged: silence stands for what is lost"
            : stream.hasEnded ? null
            : "is cut short: it plays as far as it goes");
    }

    public void Dispose() => decoder.Dispose();

    private static OpusDecoding Open(OpusHead head, int serial, ClipBuilder clip)
    {
        try
        {
            return new OpusDecoding(head, serial, clip);
        }
        catch (Exception error) when (error is ArgumentException or OpusException)
        {
            throw new InvalidDataException("its Opus header is damaged", error);
        }
    }

    private static long FramesOn(OggPage page) => page.Packets.Sum(FramesIn);

    /// <summary>The two headers hold no sound.</summary>
    private static long FramesIn(byte[] packet) =>
        packet.Length == 0 || packet.AsSpan().StartsWith("Opus"u8)
            ? 0
            : Math.Clamp(OpusPacketInfo.GetNumSamples(packet, OpusHead.SampleRate), 0, ClipBuilder.MaxFrames);

    private void Read(OggPage page)
    {
        if (page.Serial != serial)
        {
            return;
        }

        (hasLoss, hasEnded) = (hasLoss || page.FollowsLoss, page.Kind.HasFlag(OggPageKind.Last));
        long frames = FramesOn(page);
        if (frames == 0)
        {
            return;
        }

        // Silence keeps what follows a loss in time with a song that plays along.
        long stated = page.Granule - position;
        for (long lost = hasLoss ? stated - frames : 0; lost > 0; lost -= ClipBuilder.MaxFrames)
        {
            Array.Clear(block);
            Give((int)Math.Min(lost, ClipBuilder.MaxFrames));
        }

        // The last page's position cuts off the padding.
        long left = hasEnded ? Math.Clamp(stated, 0, frames) : frames;
        foreach (byte[] packet in page.Packets.Where(packet => FramesIn(packet) > 0))
        {
            int count = (int)Math.Min(left, DecodePacket(packet));
            Give(count);
            left -= count;
        }

        (position, isDamaged, hasLoss) = (page.Granule, isDamaged || hasLoss, false);
    }

    private long DecodePacket(byte[] packet)
    {
        try
        {
            return decoder.DecodeMultistream(packet, block, ClipBuilder.MaxFrames, decode_fec: false);
        }
        catch (Exception error) when (error is OpusException or ArgumentException or IndexOutOfRangeException)
        {
            isDamaged = true;
            Array.Clear(block);
            return FramesIn(packet);
        }
    }

    private void Give(int frames)
    {
        int skipped = Math.Min(frames, framesToSkip);
        framesToSkip -= skipped;
        Span<float> samples = block.AsSpan((skipped * Channels)..(frames * Channels));
        foreach (ref float sample in samples)
        {
            sample *= head.Gain;
        }

        clip.Add(samples, Channels);
    }
}
