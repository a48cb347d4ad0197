using CasioEmu.Files.Audio;
using NAudio.Wave;

namespace CasioEmu.Cli.Tests;

public sealed class WavWriterTests
{
    [Fact]
    public void Samples_round_to_the_nearest_of_24_bits_and_clip_without_wrapping()
    {
        const float Step = 1f / (1 << 23);
        var encoder = new SampleEncoder(PcmFormat.S24);
        Assert.Equal(
            Smf.Bytes("000040 0000C0 010000 FFFFFF FFFF7F 000080 000000"),
            encoder.Encode([0.5f, -0.5f, 0.6f * Step, -1.4f * Step, 1e20f, -3, 0.4f * Step]));
        Assert.Equal(2, encoder.ClippedCount);
    }

    [Fact]
    public void Dither_keeps_a_tone_below_the_last_of_16_bits_free_of_distortion()
    {
        const double Amplitude = 0.4 / (1 << 15);
        float[] tone =
            [.. Enumerable.Range(0, 96_000).Select(i => (float)(Amplitude * Math.Sin(Math.Tau * 1000 * (i / 2) / 48_000)))];
        Recording original = Recording.FromInterleaved(tone, 48_000);
        byte[] bytes = new SampleEncoder(PcmFormat.S16).Encode(tone).ToArray();
        Recording dithered =
            Recording.FromInterleaved([.. bytes.Chunk(2).Select(pair => BitConverter.ToInt16(pair) / 32768f)], 48_000);

        Assert.Equal(original.DecibelsAt(1000), dithered.DecibelsAt(1000), 0.3);
        Assert.InRange(dithered.DecibelsAt(3000) - dithered.DecibelsAt(1000), double.MinValue, -30);

        // Triangular dither and rounding together leave an error of half a step, unrelated between the channels.
        Assert.Equal(20 * Math.Log10(0.5 / 32768), dithered.Minus(original).RmsDecibels(), 0.2);
        Assert.Equal(0, dithered.Minus(original).StereoCorrelation(), 0.02);
    }

    [Fact]
    public void Dither_does_not_depend_on_how_the_audio_is_split()
    {
        var encoder = new SampleEncoder(PcmFormat.S16);
        byte[] split = [.. new[] { 2, 6, 30, 962 }.SelectMany(count => encoder.Encode(new float[count]).ToArray())];
        Assert.Equal(split, new SampleEncoder(PcmFormat.S16).Encode(new float[1000]));
    }

    [Theory]
    [InlineData(511, "RIFF")]
    [InlineData(513, "RF64")]
    public void A_file_over_4_GB_is_RF64(int blocksOf8Megabytes, string kind)
    {
        float[] block = new float[2 << 20];
        var file = new HeaderOnlyFile();
        using (var wav = new WavWriter(file, 48_000, PcmFormat.F32, new AudioLength(600L << 20, IsExact: false)))
        {
            for (int i = 0; i < blocksOf8Megabytes; i++)
            {
                wav.Write(block);
            }
        }

        Assert.Equal(kind, System.Text.Encoding.ASCII.GetString(file.Header, 0, 4));
        file.Position = 0;
        using var reader = new WaveFileReader(file);
        Assert.Equal((long)blocksOf8Megabytes << 20, reader.SampleCount);
    }

    /// <summary>A file of any length that forgets all but its first bytes.</summary>
    private sealed class HeaderOnlyFile : Stream
    {
        private long length;

        public byte[] Header { get; } = new byte[256];

        public override bool CanRead => true;

        public override bool CanSeek => true;

        public override bool CanWrite => true;

        public override long Length => length;

        public override long Position { get; set; }

        private Span<byte> Kept => Header.AsSpan((int)Math.Min(Position, Header.Length));

        public override void Write(ReadOnlySpan<byte> buffer)
        {
            buffer[..Math.Min(buffer.Length, Kept.Length)].CopyTo(Kept);
            Position += buffer.Length;
            length = Math.Max(length, Position);
        }

        public override int Read(byte[] buffer, int offset, int count)
        {
            int read = Math.Min(count, Kept.Length);
            Kept[..read].CopyTo(buffer.AsSpan(offset));
            Position += read;
            return read;
        }

        public override long Seek(long offset, SeekOrigin origin) =>
            Position = offset + (origin == SeekOrigin.Begin ? 0 : origin == SeekOrigin.End ? length : Position);

        public override void Write(byte[] buffer, int offset, int count) => Write(buffer.AsSpan(offset, count));

        public override void SetLength(long value) => length = value;

        public override void Flush()
        {
        }
    }
}
