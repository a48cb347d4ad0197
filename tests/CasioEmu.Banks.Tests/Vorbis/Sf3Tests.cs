using CasioEmu.Banks.Caching;
using CasioEmu.Banks.Format;
using CasioEmu.Banks.Reading;
using CasioEmu.Banks.Vorbis;
using CasioEmu.Files.SafeWriting;
using CsCheck;

namespace CasioEmu.Banks.Tests.Vorbis;

public sealed class Sf3Tests : IDisposable
{
    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_compressed_sample_keeps_its_pitch_level_length_and_loop()
    {
        SoundFontData font = Load(Sf3.Of(Sf3.Loud, Sf3.Sine));

        SampleHeader sample = font.Layout.Samples[1];
        Recording audio = font.Listen(sample);
        Assert.Empty(font.Warnings);
        Assert.Equal(4, audio.Seconds);
        Assert.Equal(441, audio.PitchHertz(), 0.01);
        Assert.Equal(-6, audio.DecibelsAt(441), 0.3);
        Assert.Equal((5000, 10_000), (sample.LoopStart - sample.Start, sample.LoopEnd - sample.Start));
    }

    [Fact]
    public void A_sample_that_overshoots_is_neither_wrapped_nor_clipped()
    {
        var decoded = Recording.FromMono(VorbisClip.Decode(Sf3.Loud).Channels[0], Sf3.SampleRate);
        SoundFontData font = Load(Sf3.Of(Sf3.Loud));

        Recording stored = font.Listen(font.Layout.Samples[0]);

        Assert.InRange(decoded.PeakDecibels(), 0.3, 2);
        Assert.Equal(0, stored.PeakDecibels(), 0.01);
        Assert.Equal(decoded.PeakDecibels() - decoded.RmsDecibels(), stored.PeakDecibels() - stored.RmsDecibels(), 0.01);
    }

    [Fact]
    public void The_cache_follows_a_files_content_and_not_its_name()
    {
        (ProgressLog moved, ProgressLog changed) = (new(), new());
        Load(Sf3.Of(Sf3.Sine));

        Load(Sf3.Of(Sf3.Sine), "another name.sf3", moved);
        SoundFontData font = Load(Sf3.Of(Sf3.Loud), progress: changed);

        Assert.Empty(moved.Values);
        Assert.NotEmpty(changed.Values);
        Assert.Equal(0.5, font.Listen(font.Layout.Samples[0]).Seconds);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(200)]
    [InlineData(-20)]
    public void A_damaged_stream_is_named_at_every_start_and_the_rest_plays(int place)
    {
        byte[] damaged = Sf3.Sine;
        damaged[place < 0 ? damaged.Length + place : place] ^= 0xFF;

        foreach (SoundFontData font in new[] { Load(Sf3.Of(damaged, Sf3.Sine)), Load(Sf3.Of(damaged, Sf3.Sine)) })
        {
            Assert.Contains(font.Warnings, warning => warning.Contains("Ogg data is damaged: \"Sample 0\"."));
            Assert.InRange(font.Listen(font.Layout.Samples[0]).Seconds, 0, 3.9);
            Assert.Equal(4, font.Listen(font.Layout.Samples[1]).Seconds);
        }
    }

    [Fact]
    public void A_stream_cut_at_any_byte_is_called_damaged()
    {
        byte[] stream = Sf3.Loud;

        Assert.All(Enumerable.Range(0, stream.Length), length => Assert.True(VorbisClip.Decode(stream.AsSpan(0, length)).IsDamaged));
    }

    [Fact]
    public void Damage_that_passes_the_checksums_never_throws_or_takes_much_memory()
    {
        Gen.Select(Gen.Int[0, Sf3.Loud.Length - 1], Gen.Byte).Array[1, 4].Sample(
            changes =>
            {
                byte[] stream = Sf3.Loud;
                Array.ForEach(changes, change => stream[change.Item1] = change.Item2);
                OggStream.Reseal(stream);
                long before = GC.GetAllocatedBytesForCurrentThread();

                float[] points = VorbisClip.Decode(stream).Channels[0];

                Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 64 << 20);
                Assert.True(points.All(float.IsFinite));
            },
            iter: 1500,
            threads: 1);
    }

    private SoundFontData Load(byte[] file, string name = "größe 1.sf3", IProgress<double>? progress = null)
    {
        AtomicFile.WriteAllBytes(folder.File(name), file);
        return BankLoader.File(folder.File(name), new BankCache(folder.File("cache")), progress,
            TestContext.Current.CancellationToken);
    }
}
