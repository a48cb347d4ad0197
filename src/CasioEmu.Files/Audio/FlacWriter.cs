using System.Security.Cryptography;
using CasioEmu.Files.Audio.Flac;

namespace CasioEmu.Files.Audio;

/// <summary>
/// Writes FLAC (RFC 9639) from the very bytes that a WAV would hold, with its length and their MD5. No library for .NET
/// does that at 24 bits. Both stand in the header, so a pipe gets nothing until the end.
/// </summary>
internal sealed class FlacWriter : IAudioWriter
{
    private const int StreamInfoBytes = 34;
    private const int LastBlockIsStreamInfo = 0x80;

    private readonly LateHeaderOutput output;
    private readonly int sampleRate;
    private readonly SampleEncoder encoder;
    private readonly FrameEncoder frames;
    private readonly IncrementalHash checksum = IncrementalHash.CreateHash(HashAlgorithmName.MD5);
    private readonly byte[] block;
    private int filled;
    private long totalBytes;
    private (int Shortest, int Longest) frameBytes;

    /// <param name="stream">A file, or a pipe.</param>
    /// <param name="sampleRate">Frames a second.</param>
    /// <param name="format">16 or 24 bits.</param>
    public FlacWriter(Stream stream, int sampleRate, PcmFormat format)
    {
        this.sampleRate = sampleRate;
        encoder = new SampleEncoder(format);
        frames = new FrameEncoder(sampleRate, 8 * encoder.BytesPerSample);
        block = new byte[Subframe.MaxLength * IAudioWriter.Channels * encoder.BytesPerSample];
        output = new LateHeaderOutput(stream);
        output.Write(Header());
    }

    public long ClippedCount => encoder.ClippedCount;

    public void Write(ReadOnlySpan<float> interleavedStereo)
    {
        for (ReadOnlySpan<byte> pcm = encoder.Encode(interleavedStereo); !pcm.IsEmpty;)
        {
            int count = Math.Min(pcm.Length, block.Length - filled);
            pcm[..count].CopyTo(block.AsSpan(filled));
            pcm = pcm[count..];
            filled += count;
            if (filled == block.Length)
            {
                WriteFrame();
            }
        }
    }

    public void Finish()
    {
        if (filled > 0)
        {
            WriteFrame();
        }

        output.Finish(Header());
    }

    public void Dispose()
    {
        output.Dispose();
        checksum.Dispose();
    }

    private void WriteFrame()
    {
        checksum.AppendData(block, 0, filled);
        ReadOnlySpan<byte> frame = frames.Encode(block.AsSpan(0, filled));
        frameBytes.Shortest = totalBytes == 0 ? frame.Length : Math.Min(frameBytes.Shortest, frame.Length);
        frameBytes.Longest = Math.Max(frameBytes.Longest, frame.Length);
        (totalBytes, filled) = (totalBytes + filled, 0);
        output.Write(frame);
    }

    private byte[] Header()
    {
        var header = new BitWriter(sizeof(int) + StreamInfoBytes);
        header.Write(LastBlockIsStreamInfo, 8);
        header.Write(StreamInfoBytes, 24);
        header.Write(Subframe.MaxLength, 16);
        header.Write(Subframe.MaxLength, 16);
        header.Write(frameBytes.Shortest, 24);
        header.Write(frameBytes.Longest, 24);
        header.Write(sampleRate, 20);
        header.Write(IAudioWriter.Channels - 1, 3);
        header.Write((8 * encoder.BytesPerSample) - 1, 5);
        long length = totalBytes / (IAudioWriter.Channels * encoder.BytesPerSample);
        header.Write((int)(length >> 32), 4);
        header.Write((int)length, 32);
        return [.. "fLaC"u8, .. header.Bytes, .. checksum.GetCurrentHash()];
    }
}
