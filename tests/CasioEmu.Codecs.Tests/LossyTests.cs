using System.Text;
using CasioEmu.Codecs.Writing;

namespace CasioEmu.Codecs.Tests;

public sealed class LossyTests : CodecTest
{
    [Theory]
    [InlineData("a.mp3", 48_000, 48_000)]
    [InlineData("a.mp3", 44_100, 44_100)]
    [InlineData("a.mp3", 32_000, 32_000)]
    [InlineData("a.mp3", 16_000, 48_000)]
    [InlineData("a.mp3", 22_050, 44_100)]
    [InlineData("a.mp3", 176_400, 44_100)]
    [InlineData("a.mp3", 191_999, 48_000)]
    [InlineData("a.opus", 48_000, 48_000)]
    [InlineData("a.opus", 44_100, 48_000)]
    [InlineData("a.opus", 16_001, 48_000)]
    [InlineData("a.opus", 192_000, 48_000)]
    public void A_second_decodes_to_a_second_with_its_pitch_level_sides_and_timing(string name, int rate, int fileRate)
    {
        float[] decoded = ReferenceCodecs.Decode(Write(name, Signals.Tones(rate, rate), rate));

        Assert.Equal(2 * fileRate, decoded.Length);
        Recording middle = Recording.FromInterleaved(decoded, fileRate).Between(0.1, 0.9);
        Assert.Equal(Signals.LeftHertz, middle.LeftOnly.PitchHertz(), 0.05);
        Assert.Equal(Signals.RightHertz, middle.RightOnly.PitchHertz(), 0.05);
        Assert.Equal(-9.03, middle.LeftOnly.RmsDecibels(), 0.1);
        Assert.Equal(-15.05, middle.RightOnly.RmsDecibels(), 0.1);
        Assert.InRange(Signals.DecibelsOfLikeness(Signals.Tones(fileRate, fileRate), decoded), 30, 200);
    }

    [Theory]
    [InlineData(48_000)]
    [InlineData(16_000)]
    public void MP3_has_256_kilobits_at_any_rate(int rate)
    {
        string path = Write("a.mp3", Signals.Tones(2 * rate, rate), rate);
        Assert.Equal("256000", ReferenceCodecs.Probe(path, "bit_rate"));
        Assert.InRange(new FileInfo(path).Length * 8 / 2, 256_000, 270_000);
    }

    [Theory]
    [InlineData("a.mp3", 1151)]
    [InlineData("a.mp3", 1152)]
    [InlineData("a.mp3", 4609)]
    [InlineData("a.opus", 1)]
    [InlineData("a.opus", 648)]
    [InlineData("a.opus", 649)]
    [InlineData("a.opus", 960)]
    [InlineData("a.opus", 48_959)]
    public void A_length_at_the_edge_of_a_packet_is_kept(string name, int frames)
    {
        string path = Write(name, Signals.Noise(frames, 0.1));
        Assert.Equal(2 * frames, ReferenceCodecs.Decode(path).Length);
        Assert.Equal(2 * frames, AudioFiles.Read(path, 48_000).Samples.Length);
    }

    [Fact]
    public void Opus_passes_opusinfo_and_states_its_length_and_first_rate()
    {
        string path = Write("a.opus", Signals.Noise(3 * 44_100, 0.3), 44_100);
        string report = Encoding.UTF8.GetString(ReferenceCodecs.Run("opusinfo", path));

        Assert.DoesNotContain("WARNING", report, StringComparison.OrdinalIgnoreCase);
        Assert.Contains("Playback length: 0m:03.000s", report, StringComparison.Ordinal);
        Assert.Contains("Original sample rate: 44100", report, StringComparison.Ordinal);
        Assert.InRange(new FileInfo(path).Length * 8 / 3, 160_000, 260_000);
    }

    [Theory]
    [InlineData("a.mp3")]
    [InlineData("a.opus")]
    public void A_tone_too_high_for_the_file_does_not_fold_down(string name)
    {
        float[] high = Signals.Of(96_000, (frame, _) => 0.5 * Math.Sin(Math.Tau * 40_000 * frame / 96_000));
        var decoded = Recording.FromInterleaved(ReferenceCodecs.Decode(Write(name, high, 96_000)), 48_000);
        Assert.InRange(decoded.Between(0.2, 0.8).RmsDecibels(), Loudness.SilenceDecibels, -85);
    }

    [Theory]
    [InlineData("a.mp3")]
    [InlineData("a.opus")]
    public void Samples_that_are_not_numbers_do_no_harm(string name)
    {
        float[] audio = Signals.Tones(48_000, 48_000);
        (audio[1000], audio[2000], audio[3000]) = (float.NaN, float.PositiveInfinity, -1e30f);
        var decoded = Recording.FromInterleaved(ReferenceCodecs.Decode(Write(name, audio)), 48_000);
        Assert.Equal(-9.03, decoded.Between(0.2, 0.9).LeftOnly.RmsDecibels(), 0.1);
    }

    [Fact]
    public void The_bundled_LAME_serves_a_system_that_has_none()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "The bundled library exports no LAME on Windows.");
        using (FileStream file = File.Create(PathOf("a.mp3")))
        using (var writer = new LameWriter(Lame.Load(Lame.Bundled)!, file, 48_000))
        {
            writer.Write(Signals.Tones(30_000, 48_000));
            writer.Finish();
        }

        Assert.Equal("256000", ReferenceCodecs.Probe(PathOf("a.mp3"), "bit_rate"));
        float[] decoded = ReferenceCodecs.Decode(PathOf("a.mp3"));
        Assert.InRange(Signals.DecibelsOfLikeness(Signals.Tones(30_000, 48_000), decoded), 45, 200);
    }

    [Fact]
    public void Without_LAME_or_the_encoder_of_Windows_an_MP3_is_still_written()
    {
        using (FileStream file = File.Create(PathOf("a.mp3")))
        using (var writer = new WindowsMp3Writer(file, 96_000))
        {
            writer.Write(Signals.Tones(3 * 96_000, 96_000));
            writer.Finish();
        }

        var decoded = Recording.FromInterleaved(ReferenceCodecs.Decode(PathOf("a.mp3")), 48_000);
        Assert.InRange(decoded.Seconds, 3, 3.06);
        Assert.Equal(Signals.RightHertz, decoded.Between(1, 2).RightOnly.PitchHertz(), 0.05);
        Assert.Equal(-9.03, decoded.Between(1, 2).LeftOnly.RmsDecibels(), 0.6);
        Assert.Equal(OperatingSystem.IsWindows() ? "256000" : "128000", ReferenceCodecs.Probe(PathOf("a.mp3"), "bit_rate"));
    }
}
