using CasioEmu.Banks.Builtin;
using CasioEmu.Banks.Format;
using CasioEmu.Banks.Reading;

namespace CasioEmu.Banks.Tests.Builtin;

public sealed class BuiltinBankTests
{
    private static SoundFontData Font => BankLoader.Builtin();

    [Fact]
    public void It_is_the_same_every_time() => Assert.True(BuiltinBank.Build().AsSpan().SequenceEqual(BuiltinBank.Build()));

    [Fact]
    public void It_needs_no_repair_and_no_modulators()
    {
        Assert.Empty(Font.Warnings);
        Assert.False(Font.HasModulators);
    }

    [Fact]
    public void No_loop_has_a_seam()
    {
        SampleHeader[] looped = [.. Font.Layout.Samples.Where(sample => sample.LoopEnd > sample.LoopStart)];

        Assert.NotEmpty(looped);
        Assert.All(looped, sample =>
        {
            short[] loop = Font.Samples[sample.LoopStart..sample.LoopEnd].ToArray();
            int BendAt(int i) => Math.Abs(loop[(i + loop.Length - 1) % loop.Length] - (2 * loop[i]) + loop[(i + 1) % loop.Length]);
            Assert.InRange(BendAt(0), 0, (1.05 * Enumerable.Range(1, loop.Length - 2).Max(BendAt)) + 16);
        });
    }

    [Fact]
    public void The_pianos_partials_are_stretched()
    {
        Recording middleC = MiddleC().Between(0, 1);

        // Middle C on a concert grand has an inharmonicity of about 0.0003, which puts the tenth partial 25 cents sharp.
        double harmonic = 10 * Pitch.OfKey(60);
        Assert.InRange(Pitch.Cents(middleC.PitchHertz(harmonic, withinCents: 60), harmonic), 15, 40);
    }

    [Fact]
    public void The_piano_falls_fast_at_first_and_then_rings_on()
    {
        double[] levels = MiddleC().EnvelopeDecibels(0.5);

        (double prompt, double after) = (levels[0] - levels[2], (levels[4] - levels[8]) / 2);

        Assert.InRange(prompt, 8, 20);
        Assert.InRange(after, 0, prompt / 2);
    }

    private static Recording MiddleC() => Font.Listen(Font.Layout.Samples.Single(sample => sample.Name == "Piano 60"));
}
