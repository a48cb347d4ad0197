using System.Text;
using NAudio.Wave;

namespace CasioEmu.Files.Audio;

/// <summary>Writes stereo audio as WAV, or as RF64 once it passes 4 GB. It leaves the stream open.</summary>
internal sealed class WavWriter : IAudioWriter
{
    private const int Channels = IAudioWriter.Channels;

    // Leaves room for the header within a RIFF file's 32-bit length.
    private const long MaxRiffDataBytes = uint.MaxValue - 1024L;

    private readonly Stream destination;
    private readonly SampleEncoder encoder;
    private readonly WaveFileWriter? file;

    /// <param name="stream">A file, or a pipe. A pipe's header comes first, so it gives the length only if that is exact.</param>
    /// <param name="sampleRate">Frames a second.</param>
    /// <param name="format">How samples are stored. 16-bit samples are dithered.</param>
    /// <param name="length">How much audio will come.</param>
    public WavWriter(Stream stream, int sampleRate, PcmFormat format, AudioLength length)
    {
        destination = stream;
        encoder = new SampleEncoder(format);
        WaveFormat waveFormat = format == PcmFormat.F32
            ? WaveFormat.CreateIeeeFloatWaveFormat(sampleRate, Channels)
            : new WaveFormat(sampleRate, encoder.BytesPerSample * 8, Channels);
        long maxBytes = length.MaxFrames * waveFormat.BlockAlign;
        if (stream is { CanSeek: true, Position: 0 })
        {
            // RF64 needs a placeholder chunk, which simple readers trip over, so only a file that may need it has one.
            var options =
                new WaveFileWriterOptions { EnableRf64 = maxBytes > MaxRiffDataBytes, Rf64PromotionThreshold = MaxRiffDataBytes };
            file = new WaveFileWriter(stream, waveFormat, options);
        }
        else
        {
            stream.Write(PipeHeader(waveFormat, length.IsExact && maxBytes <= MaxRiffDataBytes ? (uint)maxBytes : null));
        }
    }

    public long ClippedCount => encoder.ClippedCount;

    public void Write(ReadOnlySpan<float> interleavedStereo) => (file ?? destination).Write(encoder.Encode(interleavedStereo));

    /// <summary>Closing the file completes its header.</summary>
    public void Finish() => Dispose();

    public void Dispose() => file?.Dispose();

    /// <summary>NAudio's writer needs to seek. Readers take the greatest length to mean "until the stream ends".</summary>
    private static byte[] PipeHeader(WaveFormat format, uint? dataBytes)
    {
        using var header = new MemoryStream();
        using var writer = new BinaryWriter(header, Encoding.ASCII);
        writer.Write("RIFF\0\0\0\0WAVEfmt "u8);
        format.Serialize(writer);
        writer.Write("data"u8);
        writer.Write(dataBytes ?? uint.MaxValue);
        writer.Seek("RIFF".Length, SeekOrigin.Begin);
        writer.Write(dataBytes + (uint)(header.Length - "RIFFsize".Length) ?? uint.MaxValue);
        return header.ToArray();
    }
}

/// <summary>The most frames that a render can give, and whether it gives exactly that many.</summary>
internal readonly record struct AudioLength(long MaxFrames, bool IsExact);
