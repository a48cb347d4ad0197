using CasioEmu.Banks.Reading;
using CasioEmu.Sound.Melty;
using CasioEmu.Sound.Notes;
using CasioEmu.Sound.VectorEngine;

namespace CasioEmu.Sound.Tests.Engines;

/// <summary>Whatever the reader lets through, both engines must play.</summary>
public sealed class HostileFontTests
{
    [Theory]
    [InlineData("vector")]
    [InlineData("melty")]
    public void Any_generator_values_give_finite_sound(string engine) =>
        Assert.All(Enumerable.Range(0, 60), seed => AssertPlays(engine, SoundFontReader.Read(RandomFont.Build(new Random(seed))), seed));

    [Theory]
    [InlineData("vector")]
    [InlineData("melty")]
    public void A_font_with_damaged_tables_is_refused_or_gives_finite_sound(string engine)
    {
        int played = 0;
        for (int seed = 0; seed < 100; seed++)
        {
            var random = new Random(seed);
            byte[] file = RandomFont.Build(random);
            int tables = file.AsSpan().LastIndexOf("pdta"u8);
            for (int count = random.Next(1, 60); count > 0; count--)
            {
                file[random.Next(tables, file.Length)] = (byte)random.Next();
            }

            SoundFontData? font = null;
            Exception? refusal = Record.Exception(() => font = SoundFontReader.Read(file));
            Assert.True(refusal is null or InvalidDataException, refusal?.ToString());
            if (font is { IsCompressed: false })
            {
                AssertPlays(engine, font, seed);
                played++;
            }
        }

        Assert.InRange(played, 30, 100);
    }

    private static void AssertPlays(string engine, SoundFontData font, int seed)
    {
        int sampleRate = seed % 2 == 0 ? 16_000 : 48_000;
        INoteSource source = engine == "vector"
            ? new VectorSource(new VectorBank(font), sampleRate, Ensemble.Slots)
            : new MeltySource(new MeltyBank(font), sampleRate, Ensemble.Slots);

        Assert.True(Array.TrueForAll(new Ensemble(source, seed).Play(), sample => Math.Abs(sample) < 1e9), $"Seed {seed}");
    }
}
