namespace CasioEmu.Codecs.Tests;

/// <summary>What holds for every format.</summary>
public sealed class WriterTests : CodecTest
{
    public static TheoryData<string> Names { get; } = ["a.wav", "a.flac", "a.mp3", "a.opus"];

    [Theory]
    [InlineData("song.WAV", "Wav")]
    [InlineData("a.b/song.Flac", "Flac")]
    [InlineData("song.wav.mp3", "Mp3")]
    [InlineData(".opus", "Opus")]
    [InlineData("song.ogg", null)]
    [InlineData("mp3", null)]
    [InlineData("a.mp3/song", null)]
    public void The_extension_chooses_in_any_case_of_letters(string path, string? format) =>
        Assert.Equal(format, AudioFormats.OfPath(path)?.ToString());

    [Theory]
    [MemberData(nameof(Names))]
    public void A_pipe_gets_the_bytes_of_a_file_however_the_audio_is_split(string name)
    {
        float[] audio = Signals.Noise(20_000, 0.3);
        using var pipe = new Pipe();
        Encode(pipe, FormatOf(name), audio, 50_000, PcmFormat.S16, block: 37);
        using var file = new MemoryStream();
        Encode(file, FormatOf(name), audio, 50_000, PcmFormat.S16, block: 20_000);

        Assert.InRange(file.Length, 5_000, 81_000);
        Assert.Equal(file.ToArray(), pipe.ToArray());
        Assert.True(file.CanWrite && pipe.CanWrite);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void What_a_stream_already_holds_is_left_alone(string name)
    {
        using var stream = new MemoryStream();
        stream.Write("before"u8);
        Encode(stream, FormatOf(name), Signals.Tones(5000, 48_000), 48_000);
        Assert.Equal([.. "before"u8, .. File.ReadAllBytes(Write(name, Signals.Tones(5000, 48_000)))], stream.ToArray());
        Assert.Equal(stream.Length, stream.Position);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void A_full_disk_or_a_closed_pipe_gives_the_streams_own_error(string name)
    {
        foreach ((int capacity, bool canSeek) in new[] { (0, true), (0, false), (5000, true), (5000, false) })
        {
            using var stream = new Pipe(capacity, canSeek);
            var error = Assert.Throws<IOException>(() => Encode(stream, FormatOf(name), Signals.Noise(24_000), 48_000));
            Assert.Equal(Pipe.Failure, error.Message);
        }
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Samples_over_full_scale_are_counted(string name)
    {
        float[] audio = new float[9000];
        (audio[10], audio[4001], audio[8999], audio[20]) = (1.5f, -1.01f, 2, 1);
        Assert.Equal(3, Encode(Stream.Null, FormatOf(name), audio, 48_000));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void A_WAV_FLAC_MP3_or_Opus_of_unknown_length_states_it_once_finished(string name)
    {
        using (FileStream file = File.Create(PathOf(name)))
        using (IAudioWriter writer = AudioWriters.Create(FormatOf(name), file, 48_000, PcmFormat.S16))
        {
            writer.Write(Signals.Tones(12_345, 48_000));
            writer.Finish();
        }

        Assert.Equal(2 * 12_345, ReferenceCodecs.Decode(PathOf(name)).Length);
    }
}
