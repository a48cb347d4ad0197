using CasioEmu.Banks.Reading;
using CasioEmu.Sound.Simd;
using CasioEmu.Sound.VectorEngine;

namespace CasioEmu.Sound.Tests.Engines;

public sealed class VectorKernelTests
{
    [Theory]
    [InlineData(128)]
    [InlineData(256)]
    [InlineData(512)]
    public void Each_width_gives_the_samples_of_the_scalar_reference(int bits)
    {
        Assert.SkipUnless(((VectorWidth)bits).IsSupported(), $"This processor has no {bits}-bit vectors.");

        Assert.All(Enumerable.Range(0, 6),
            seed => AssertSame(Create(seed, VectorWidth.Scalar).Play(), Create(seed, (VectorWidth)bits).Play()));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(5)]
    public void A_note_sounds_the_same_whichever_notes_render_with_it(int jobsAtOnce) =>
        Assert.All(Enumerable.Range(0, 4), seed => AssertSame(Create(seed).Play(), Create(seed).Play(jobsAtOnce)));

    [Fact]
    public void Starting_releasing_and_rendering_allocate_nothing()
    {
        Create(seed: 1).Play();
        Ensemble ensemble = Create(seed: 1);

        long before = GC.GetAllocatedBytesForCurrentThread();
        ensemble.Play();

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
    }

    private static Ensemble Create(int seed, VectorWidth? width = null)
    {
        var bank = new VectorBank(SoundFontReader.Read(RandomFont.Build(new Random(seed))));
        return new Ensemble(new VectorSource(bank, TestNote.SampleRate, Ensemble.Slots, width), seed);
    }

    private static void AssertSame(float[] expected, float[] actual)
    {
        Assert.True(expected.Count(sample => Math.Abs(sample) > 1e-4) > expected.Length / 10, "The notes must be heard.");
        Assert.Equal(expected.Length, expected.AsSpan().CommonPrefixLength(actual));
    }
}
