using CasioEmu.Codecs.Reading;

namespace CasioEmu.Codecs.Tests;

public sealed class ReadingTests : CodecTest
{
    private static readonly float[] Second = Signals.Tones(48_000, 48_000);

    [Theory]
    [InlineData("a.wav", 120)]
    [InlineData("a.flac", 120)]
    [InlineData("a.mp3", 45)]
    [InlineData("a.opus", 30)]
    public void What_is_written_reads_back_on_the_very_sample_under_any_name(string name, int decibels)
    {
        string path = Write(name, Second);
        foreach (string other in new[] { "b.wav", "b.flac", "b.mp3", "b.mid", "b" })
        {
            File.Copy(path, PathOf(other));
            Assert.True(AudioFiles.IsAudio(PathOf(other)));
            AssertIsTheSecond(PathOf(other), decibels);
        }
    }

    [Theory]
    [InlineData("b.wav", 60, "-ar 44100 -c:a pcm_s16le")]
    [InlineData("b.wav", 60, "-ar 96000 -c:a pcm_s24le")]
    [InlineData("b.wav", 120, "-c:a pcm_s32le")]
    [InlineData("b.wav", 120, "-c:a pcm_f32le")]
    [InlineData("b.wav", 120, "-c:a pcm_f64le")]
    [InlineData("b.wav", 30, "-c:a pcm_u8")]
    [InlineData("b.wav", 80, "-rf64 always")]
    [InlineData("b.wav", 80, "-ac 6")]
    [InlineData("b.flac", 60, "-ar 44100 -sample_fmt s16 -compression_level 12")]
    [InlineData("b.flac", 60, "-ar 192000")]
    [InlineData("b.flac", 120, "-ac 6")]
    [InlineData("b.oga", 120, "-c:a flac")]
    [InlineData("b.mp3", 30, "-ar 44100 -q:a 2 -metadata title=Tones")]
    [InlineData("b.mp3", 24, "-ar 22050 -b:a 64k -write_id3v1 1")]
    [InlineData("b.opus", 24, "-b:a 128k")]
    [InlineData("b.opus", 24, "-b:a 128k -frame_duration 120")]
    [InlineData("b.ogg", 20, "-c:a libopus -b:a 500k -ac 6")]
    public void Another_programs_file_plays_at_the_instruments_rate(string name, int decibels, string options)
    {
        ReferenceCodecs.Ffmpeg(["-i", Write("a.wav", Second), .. options.Split(' '), PathOf(name)]);
        AssertIsTheSecond(PathOf(name), decibels);
    }

    [Theory]
    [InlineData("wav")]
    [InlineData("flac")]
    [InlineData("mp3")]
    [InlineData("opus")]
    public void A_mono_file_from_a_pipe_which_states_no_length_plays_on_both_sides(string type)
    {
        File.WriteAllBytes(
            PathOf("b"), ReferenceCodecs.Ffmpeg("-i", Write("a.wav", Second), "-af", "pan=mono|c0=c0", "-f", type, "-"));

        DecodedAudio read = AudioFiles.Read(PathOf("b"), 44_100);

        var audio = Recording.FromInterleaved(read.Samples.Span, 44_100);
        Assert.Null(read.Warning);
        Assert.InRange(audio.Seconds, 1, 1.05);
        Assert.Equal(Signals.LeftHertz, audio.RightOnly.PitchHertz(), 0.1);
        Assert.Equal(-9.03, audio.Between(0.1, 0.9).RmsDecibels(), 0.5);
        Assert.True(audio.LeftOnly.IsIdenticalTo(audio.RightOnly));
    }

    [Theory]
    [InlineData("a.flac", 120)]
    [InlineData("a.mp3", 45)]
    public void A_large_ID3_tag_in_front_is_stepped_over(string name, int decibels)
    {
        byte[] picture = [.. Enumerable.Repeat<byte[]>([0xFF, 0xFB, 0x90, 0x00], 1 << 14).SelectMany(bytes => bytes)];
        File.WriteAllBytes(
            PathOf("b"), [.. "ID3"u8, 3, 0, 0, 0, 4, 0, 0, .. picture, .. File.ReadAllBytes(Write(name, Second))]);
        AssertIsTheSecond(PathOf("b"), decibels);
    }

    [Fact]
    public void Opus_with_a_comment_over_several_pages_plays()
    {
        string lyrics = $"lyrics={new string('a', 100_000)}";
        ReferenceCodecs.Ffmpeg("-i", Write("a.wav", Second), "-metadata", lyrics, "-b:a", "128k", PathOf("b.opus"));
        AssertIsTheSecond(PathOf("b.opus"), 24);
    }

    [Fact]
    public void Chained_Opus_streams_play_one_after_another()
    {
        byte[] one = File.ReadAllBytes(Write("a.opus", Second));
        File.WriteAllBytes(PathOf("b.opus"), [.. one, .. one]);
        DecodedAudio both = AudioFiles.Read(PathOf("b.opus"), 48_000);
        Assert.InRange(Signals.DecibelsOfLikeness([.. Second, .. Second], both.Samples.Span), 30, 200);
    }

    [Fact]
    public void An_MP3_that_starts_in_the_middle_of_a_frame_plays()
    {
        File.WriteAllBytes(PathOf("b.mp3"), File.ReadAllBytes(Write("a.mp3", Second))[5000..]);
        var audio = Recording.FromInterleaved(AudioFiles.Read(PathOf("b.mp3"), 48_000).Samples.Span, 48_000);
        Assert.InRange(audio.Seconds, 0.75, 0.95);
        Assert.Equal(Signals.LeftHertz, audio.LeftOnly.PitchHertz(), 0.1);
    }

    [Fact]
    public void Floats_that_are_not_numbers_are_made_safe()
    {
        string path = Write("a.wav", [float.NaN, float.NegativeInfinity, 1e20f, -1.5f], samples: PcmFormat.F32);
        Assert.Equal([0, 0, 8, -1.5f], AudioFiles.Read(path, 48_000).Samples.ToArray());
    }

    [Fact]
    public void A_song_is_no_audio_whatever_its_name()
    {
        File.WriteAllBytes(PathOf("a.wav"), [.. "MThd"u8, 0, 0, 0, 6, 0, 0, 0, 1, 0, 96]);
        File.WriteAllText(PathOf("notes.txt"), "Not audio.");
        Assert.False(AudioFiles.IsAudio(PathOf("a.wav")));
        Assert.False(AudioFiles.IsAudio(PathOf("notes.txt")));
        Assert.False(AudioFiles.IsAudio(PathOf("missing.mid")));
    }

    private static void AssertIsTheSecond(string path, int decibels)
    {
        DecodedAudio audio = AudioFiles.Read(path, 48_000);
        Assert.Null(audio.Warning);
        Assert.Equal(Second.Length, audio.Samples.Length);
        Assert.InRange(Signals.DecibelsOfLikeness(Second, audio.Samples.Span), decibels, 400);
    }
}
