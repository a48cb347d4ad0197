using CasioEmu.Banks.Format;
using CasioEmu.Banks.Writing;

namespace CasioEmu.Sound.Tests.Engines;

/// <summary>A well-formed file whose generators, modulators and loops take any values, of every size from 1 to 16 bits.</summary>
internal static class RandomFont
{
    public const int Presets = 16;

    public static byte[] Build(Random random)
    {
        var font = new FontBuilder();
        for (int program = 0; program < Presets; program++)
        {
            short[] points = [.. Enumerable.Range(0, 1 + random.Next(1 << random.Next(14))).Select(_ => (short)random.Next())];
            int loopStart = random.Next(points.Length);
            var header = new SampleHeader(
                "Noise", 0, 0, loopStart, random.Next(loopStart, points.Length + 9), random.Next(8000, 96000), random.Next(128));
            int sample = font.AddSample(header, points);
            Zone[] zones = [.. Enumerable.Range(0, random.Next(1, 4)).Select(_ => Modulate(Generators(random).Sample(sample), random))];
            font.AddPreset("Noise", 0, program, Modulate(Generators(random).Instrument(font.AddInstrument("Noise", zones)), random));
        }

        return font.ToArray();
    }

    private static ZoneBuilder Generators(Random random)
    {
        ZoneBuilder zone = ZoneBuilder.Empty.Set(Generator.SampleModes, random.Next(4) | random.Next(2));
        for (int count = random.Next(12); count > 0; count--)
        {
            var type = (Generator)random.Next(62);
            bool choosesZones = type is Generator.KeyRange or Generator.VelocityRange or Generator.Instrument or Generator.SampleId;
            zone = choosesZones ? zone : zone.Set(type, Amount(random));
        }

        return zone;
    }

    private static Zone Modulate(Zone zone, Random random)
    {
        int Source() => (random.Next(16) << 8) | random.GetItems([0, 2, 3, 13, 14, 127, 0x82], 1)[0];
        Generator Destination() => (Generator)(random.Next(8) == 0 ? 0x8000 | random.Next(4) : random.Next(62));
        return zone with
        {
            Modulators = [.. Enumerable.Range(0, random.Next(4))
                .Select(_ => Fonts.Route(Source(), Destination(), Amount(random), Source()))],
        };
    }

    private static int Amount(Random random) => (short)random.Next() >> random.Next(16);
}
