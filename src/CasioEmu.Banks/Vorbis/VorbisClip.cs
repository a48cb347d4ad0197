using System.Runtime.CompilerServices;
using NVorbis;

namespace CasioEmu.Banks.Vorbis;

/// <summary>A decoded Ogg Vorbis stream. Bad bytes never throw: they end the sound early, and mark it as damaged.</summary>
/// <param name="Channels">One or two, of equal length, which may be 0. Points may overshoot the full scale of 1.</param>
/// <param name="SampleRate">As the stream declares it.</param>
/// <param name="IsDamaged">Whether some of the sound is missing.</param>
internal sealed record VorbisClip(float[][] Channels, int SampleRate, bool IsDamaged)
{
    private const int ChunkFrames = 4096;
    private const int HeaderPackets = 3;

    // Over ten minutes, and more than silence packs into a byte.
    private const int MostFrames = 1 << 25;
    private const long MostFramesPerByte = 512;

    // No encoder overshoots by this much.
    private const float WildestPoint = 4;

    private static readonly VorbisClip Unreadable = new([[]], 0, IsDamaged: true);

    /// <param name="bytes">The stream.</param>
    /// <param name="framesWanted">Given the stream's length, how much of its start to decode. By default, all.</param>
    public static VorbisClip Decode(ReadOnlySpan<byte> bytes, Func<int, int>? framesWanted = null)
    {
        var ogg = new OggStream(bytes);
        if (ogg.Packets.Count <= HeaderPackets || !VorbisHeaders.AreSafe(ogg.Packets[0], ogg.Packets[2]))
        {
            return Unreadable;
        }

        ogg.Packets[1] = VorbisHeaders.NoComments;
        int length = (int)Math.Min(ogg.Frames, Math.Min(MostFrames, MostFramesPerByte * bytes.Length));
        int wanted = Math.Clamp(framesWanted?.Invoke(length) ?? length, 0, length);
        try
        {
            using var decoder = new StreamDecoder(new PacketFeed(ogg.Packets)) { ClipSamples = false };
            float[][] channels = [.. Enumerable.Range(0, decoder.Channels).Select(_ => GC.AllocateUninitializedArray<float>(wanted))];
            int frames = Fill(decoder, channels);
            return frames == wanted
                ? new VorbisClip(channels, decoder.SampleRate, IsDamaged: !ogg.IsWhole || length < ogg.Frames || length == 0)
                : new VorbisClip([.. channels.Select(channel => channel[..frames])], decoder.SampleRate, IsDamaged: true);
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            // NVorbis answers bad data with exceptions of every kind.
            return Unreadable;
        }
    }

    /// <summary>Returns the number of good frames.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int Fill(StreamDecoder decoder, float[][] channels)
    {
        float[] chunk = new float[ChunkFrames * channels.Length];
        int done = 0;
        while (done < channels[0].Length)
        {
            int frames = decoder.Read(chunk, 0, Math.Min(ChunkFrames, channels[0].Length - done) * channels.Length) / channels.Length;
            bool isGood = frames > 0;
            for (int channel = 0; channel < channels.Length; channel++)
            {
                Span<float> points = channels[channel].AsSpan(done, frames);
                for (int i = 0; i < points.Length; i++)
                {
                    points[i] = chunk[(i * channels.Length) + channel];
                    isGood &= Math.Abs(points[i]) < WildestPoint;
                }
            }

            if (!isGood)
            {
                break;
            }

            done += frames;
        }

        return done;
    }
}
