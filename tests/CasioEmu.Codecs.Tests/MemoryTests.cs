namespace CasioEmu.Codecs.Tests;

/// <summary>These weigh the whole heap, so no other test runs beside them.</summary>
[Collection(nameof(MemoryTests))]
[CollectionDefinition(nameof(MemoryTests), DisableParallelization = true)]
public sealed class MemoryTests
{
    private static readonly float[] Second = Signals.Noise(48_000, 0.3);

    [Theory]
    [InlineData("a.wav", 48_000)]
    [InlineData("a.flac", 48_000)]
    [InlineData("a.mp3", 48_000)]
    [InlineData("a.mp3", 96_000)]
    public void More_audio_allocates_nothing(string name, int rate)
    {
        foreach (Stream stream in new[] { Stream.Null, new Drain() })
        {
            using IAudioWriter writer = AudioWriters.Create(CodecTest.FormatOf(name), stream, rate, PcmFormat.S24);
            Assert.Equal(0, BytesAllocatedBy(() => writer.Write(Second)));
        }
    }

    [Fact]
    public void Normalizing_more_audio_allocates_nothing()
    {
        using var normalizer = new Normalizer();
        Assert.Equal(0, BytesAllocatedBy(() => normalizer.Add(Second)));
        Assert.InRange(BytesAllocatedBy(() => normalizer.CopyTo(_ => { }, CancellationToken.None)), 0, 3 * 70_000);
    }

    [Fact]
    public void Opus_makes_garbage_but_keeps_nothing()
    {
        using IAudioWriter writer = AudioWriters.Create(AudioFormat.Opus, new Drain(), 48_000, PcmFormat.S24);
        writer.Write(Second);
        long before = GC.GetTotalMemory(forceFullCollection: true);
        for (int i = 0; i < 30; i++)
        {
            writer.Write(Second);
        }

        // Even the encoded 30 s would take 700 KB.
        Assert.InRange(GC.GetTotalMemory(forceFullCollection: true) - before, long.MinValue, 300_000);
    }

    private static long BytesAllocatedBy(Action step)
    {
        step();
        long before = GC.GetAllocatedBytesForCurrentThread();
        step();
        step();
        step();
        return GC.GetAllocatedBytesForCurrentThread() - before;
    }

    private sealed class Drain : MemoryStream
    {
        public override bool CanSeek => false;

        public override void Write(ReadOnlySpan<byte> buffer)
        {
        }
    }
}
