using System.Globalization;
using System.Security.Cryptography;

namespace CasioEmu.Codecs.Tests;

public sealed class FlacTests : CodecTest
{
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(5)]
    [InlineData(4095)]
    [InlineData(4096)]
    [InlineData(4097)]
    [InlineData(8192)]
    public void Any_length_decodes_to_the_samples_of_the_WAV(int frames) => AssertLossless(Signals.Noise(frames, 0.01));

    [Theory]
    [InlineData(16_000)]
    [InlineData(44_100)]
    [InlineData(44_101)]
    [InlineData(88_200)]
    [InlineData(100_003)]
    [InlineData(192_000)]
    public void Any_rate_is_kept(int rate) => AssertLossless(Signals.Tones(9000, rate), rate);

    [Fact]
    public void Silence_is_kept() => AssertLossless(new float[20_000]);

    [Fact]
    public void Noise_at_full_scale_and_over_it_is_kept() => AssertLossless(Signals.Noise(10_000, 1.2));

    [Fact]
    public void The_widest_steps_with_the_sides_opposed_are_kept() =>
        AssertLossless(Signals.Of(10_000, (frame, isRight) => (frame % 2 == 0) == isRight ? 1 : -1));

    [Fact]
    public void A_lone_click_in_silence_is_kept() =>
        AssertLossless(Signals.Of(10_000, (frame, isRight) => frame == 5000 && isRight ? -1 : 0));

    [Fact]
    public void Frames_whose_numbers_take_three_bytes_are_found()
    {
        const int Frames = 2050 * 4096;
        string path = Write("a.flac", new float[2 * Frames]);
        ReferenceCodecs.Run("flac", "--test", "--silent", "--warnings-as-errors", path);
        Assert.Equal($"{Frames}", ReferenceCodecs.Probe(path, "duration_ts"));
    }

    [Fact]
    public void No_audio_is_still_a_valid_file() =>
        ReferenceCodecs.Run("flac", "--test", "--totally-silent", Write("a.flac", []));

    [Fact]
    public void It_is_within_a_tenth_of_the_size_that_the_reference_encoder_makes()
    {
        // Decaying partials over a faint noise, as a piano has.
        float[] noise = Signals.Noise(96_000, 1e-4);
        float[] audio = Signals.Of(96_000, (frame, isRight) => noise[(2 * frame) + (isRight ? 1 : 0)]
            + Enumerable.Range(1, 20).Sum(n =>
                0.2 / n / n * Math.Exp(-n * frame / 96e3) * Math.Sin((n * frame * 0.034) + (isRight ? n : 0))));
        string wav = Write("a.wav", audio, samples: PcmFormat.S16);
        ReferenceCodecs.Run("flac", "--silent", "--no-padding", "-o", PathOf("reference.flac"), wav);

        double ours = new FileInfo(Write("a.flac", audio, samples: PcmFormat.S16)).Length;
        Assert.InRange(ours / new FileInfo(PathOf("reference.flac")).Length, 0.5, 1.1);
    }

    [Fact]
    public void Floats_are_refused() => Assert.Contains(
        "Only WAV",
        Assert.Throws<ArgumentException>(() => Write("a.flac", [], samples: PcmFormat.F32)).Message,
        StringComparison.Ordinal);

    private void AssertLossless(float[] audio, int rate = 48_000)
    {
        foreach ((PcmFormat samples, int bits) in new[] { (PcmFormat.S16, 16), (PcmFormat.S24, 24) })
        {
            byte[] wav = File.ReadAllBytes(Write("a.wav", audio, rate, samples));
            byte[] expected = wav.AsSpan(wav.AsSpan().IndexOf("data"u8) + 8).ToArray();
            string path = Write("a.flac", audio, rate, samples);

            ReferenceCodecs.Run("flac", "--test", "--silent", "--warnings-as-errors", path);
            Assert.Equal(expected, ReferenceCodecs.Run(
                "flac", "--decode", "--silent", "--stdout", "--force-raw-format", "--endian=little", "--sign=signed", path));
#pragma warning disable CA5351 // FLAC's checksum is MD5.
            string checksum = Convert.ToHexStringLower(MD5.HashData(expected));
#pragma warning restore CA5351
            Assert.Equal(
                string.Create(CultureInfo.InvariantCulture, $"{audio.Length / 2}\n{rate}\n{bits}\n{checksum}\n"),
                System.Text.Encoding.ASCII.GetString(ReferenceCodecs.Run(
                    "metaflac", "--show-total-samples", "--show-sample-rate", "--show-bps", "--show-md5sum", path)));
        }
    }
}
