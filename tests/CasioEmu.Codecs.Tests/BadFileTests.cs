using System.Buffers.Binary;
using CasioEmu.Codecs.Reading;

namespace CasioEmu.Codecs.Tests;

public sealed class BadFileTests : CodecTest
{
    private static readonly float[] FourSeconds = Signals.Tones(4 * 48_000, 48_000);

    public static TheoryData<string> Names => WriterTests.Names;

    [Theory]
    [MemberData(nameof(Names))]
    public void A_file_that_is_cut_short_plays_what_is_left_with_a_warning(string name)
    {
        string path = Altered(name, bytes => bytes[..(bytes.Length * 2 / 3)]);

        DecodedAudio audio = AudioFiles.Read(path, 48_000);

        Assert.StartsWith(path, audio.Warning, StringComparison.Ordinal);
        Assert.Contains("cut short", audio.Warning, StringComparison.Ordinal);
        Assert.InRange(audio.Samples.Length / 96_000.0, 1.6, 2.8);
        Assert.InRange(Signals.DecibelsOfLikeness(FourSeconds.AsSpan(0, audio.Samples.Length), audio.Samples.Span), 30, 400);
    }

    [Theory]
    [InlineData("a.flac")]
    [InlineData("a.mp3")]
    [InlineData("a.opus")]
    public void A_hole_in_the_middle_gets_a_warning(string name)
    {
        string path = Altered(
            name, bytes => [.. bytes[..(bytes.Length / 2)], .. new byte[3000], .. bytes[((bytes.Length / 2) + 3000)..]]);
        DecodedAudio audio = AudioFiles.Read(path, 48_000);
        Assert.Contains("damaged", audio.Warning, StringComparison.Ordinal);
        Assert.InRange(audio.Samples.Length / 96_000.0, 1.8, 4);
    }

    [Fact]
    public void What_follows_a_lost_page_of_Opus_keeps_its_time()
    {
        string path = Altered("a.opus", bytes => [.. bytes[..(bytes.Length / 3)], .. bytes[((bytes.Length / 3) + 10)..]]);
        ReadOnlySpan<float> audio = AudioFiles.Read(path, 48_000).Samples.Span;
        Assert.Equal(FourSeconds.Length, audio.Length);
        Assert.InRange(Signals.DecibelsOfLikeness(FourSeconds.AsSpan()[^48_000..], audio[^48_000..]), 30, 200);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void A_file_with_nothing_left_to_play_is_refused(string name)
    {
        foreach (int length in new[] { 4, 12, 30, 46 })
        {
            AssertRefused(Altered(name, bytes => bytes[..length]), "damaged|is not WAV");
        }

        AssertRefused(Altered(name, _ => []), "it is empty");
        AssertRefused(Altered(name, _ => [.. "<html>Not found</html>"u8]), "is not (WAV, FLAC, MP3 or Opus|MP3)");
        AssertRefused(Write(name, []), "no sound|damaged");
    }

    [Theory]
    [InlineData("b.ogg", "libvorbis", "Ogg Vorbis")]
    [InlineData("b.m4a", "aac", "MP4")]
    [InlineData("b.aac", "aac", "AAC")]
    [InlineData("b.aiff", "pcm_s16be", "AIFF")]
    [InlineData("b.webm", "libopus", "WebM")]
    [InlineData("b.wav", "adpcm_ms", "Adpcm")]
    public void Other_audio_is_named_for_what_it_is_even_under_the_name_of_an_MP3(string name, string codec, string expected)
    {
        ReferenceCodecs.Ffmpeg("-i", Write("a.wav", Signals.Tones(9600, 48_000)), "-c:a", codec, PathOf(name));
        File.Move(PathOf(name), PathOf("b.mp3"));
        AssertRefused(PathOf("b.mp3"), expected);
    }

    [Theory]
    [InlineData("RIFF\u0004\0\0\0WAVE")]
    [InlineData("RIFF$\0\0\0WAVEfmt \u0010\0\0\0\u0001\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0data\0\0\0\0")]
    public void A_WAV_with_no_format_or_one_of_zeros_is_refused(string contents)
    {
        File.WriteAllText(PathOf("a.wav"), contents);
        AssertRefused(PathOf("a.wav"), "damaged|not plain samples");
    }

    [Fact]
    public void A_WAV_of_more_than_an_hour_is_refused()
    {
        const int Bytes = 61 * 60 * 16_000 * 4;
        string path = Write("a.wav", [], 16_000, PcmFormat.S16);
        byte[] header = File.ReadAllBytes(path);
        BinaryPrimitives.WriteInt32LittleEndian(header.AsSpan(4), header.Length - 8 + Bytes);
        BinaryPrimitives.WriteInt32LittleEndian(header.AsSpan()[^4..], Bytes);
        using (FileStream file = File.Create(path))
        {
            file.Write(header);
            file.SetLength(header.Length + Bytes);
        }

        AssertRefused(path, "longer than 60 minutes");
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_small_FLAC_of_more_than_an_hour_is_refused_whether_or_not_it_says_so(bool statesItsLength)
    {
        string path = PathOf("a.flac");
        byte[] piped = ReferenceCodecs.Ffmpeg(
            "-f", "lavfi", "-i", "anullsrc=r=1000:cl=mono:n=60000", "-t", "3700",
            "-frame_size", "4096", "-f", "flac", statesItsLength ? path : "-");
        File.AppendAllBytes(path, piped);
        AssertRefused(path, "longer than 60 minutes", sampleRate: 1000);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Any_damage_gives_safe_samples_or_a_clear_error(string name)
    {
        byte[] sound = File.ReadAllBytes(Write(name, Signals.Tones(6000, 48_000)));
        var random = new Random(1);
        for (int round = 0; round < 300; round++)
        {
            byte[] bytes = sound[..(round % 5 == 0 ? random.Next(1, sound.Length) : sound.Length)];
            for (int i = random.Next(1, 4); i > 0; i--)
            {
                bytes[random.Next(Math.Min(bytes.Length, round % 2 == 0 ? 64 : int.MaxValue))] = (byte)random.Next(256);
            }

            File.WriteAllBytes(PathOf(name), bytes);
            try
            {
                Assert.True(Array.TrueForAll(AudioFiles.Read(PathOf(name), 48_000).Samples.ToArray(), float.IsFinite));
            }
            catch (InvalidDataException error)
            {
                Assert.StartsWith($"{PathOf(name)} cannot be played: it", error.Message, StringComparison.Ordinal);
            }
        }
    }

    [Fact]
    public void A_missing_file_or_a_folder_is_named()
    {
        var missing = Assert.Throws<FileNotFoundException>(() => AudioFiles.Read(PathOf("a.mp3"), 48_000));
        Assert.Contains("a.mp3", missing.Message, StringComparison.Ordinal);
        AssertRefused(Directory.CreateDirectory(PathOf("a.flac")).FullName, "it is a folder");
    }

    private static void AssertRefused(string path, string cause, int sampleRate = 48_000)
    {
        Assert.True(AudioFiles.IsAudio(path));
        string message = Assert.Throws<InvalidDataException>(() => AudioFiles.Read(path, sampleRate)).Message;
        Assert.StartsWith($"{path} cannot be played: ", message, StringComparison.Ordinal);
        Assert.Matches(cause, message);
    }

    private string Altered(string name, Func<byte[], byte[]> alter)
    {
        string path = Write(name, FourSeconds);
        File.WriteAllBytes(path, alter(File.ReadAllBytes(path)));
        return path;
    }
}
