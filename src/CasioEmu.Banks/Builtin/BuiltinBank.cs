using CasioEmu.Banks.Format;
using CasioEmu.Banks.Writing;

namespace CasioEmu.Banks.Builtin;

/// <summary>The bank that needs no recordings.</summary>
internal static class BuiltinBank
{
    public static byte[] Build()
    {
        var font = new FontBuilder("CasioEmu builtin");
        float[] cycle = [.. Enumerable.Range(0, 100).Select(i => 0.3f * MathF.Sin(MathF.Tau * i / 100))];
        int sample = font.AddSample("Sine", cycle, 44000, 69, ..);
        ZoneBuilder zone = ZoneBuilder.Instant.Looped().Seconds(Generator.VolEnvDecay, 15).Set(Generator.VolEnvSustain, 1000);
        int instrument = font.AddInstrument("Sine", zone.Seconds(Generator.VolEnvRelease, 0.4).Sample(sample));
        for (int program = 0; program < 128; program++)
        {
            font.AddPreset("Sine", 0, program, instrument);
        }

        font.AddPreset("Sine", 128, 0, instrument);
        return font.ToArray();
    }
}
