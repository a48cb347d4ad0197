using CasioEmu.Banks.Format;
using CasioEmu.Banks.Writing;
using CasioEmu.FrontPanel;

namespace CasioEmu.Devices.Tests.Support;

/// <summary>A dry instrument whose every note is a steady sine that ends soon after its release.</summary>
internal static class Sines
{
    private static readonly byte[] Font = Build();

    public static SoundBank Bank { get; } = SoundBank.FromBytes(Font);

    public static Instrument Instrument(int sampleRate) => new(Bank, new InstrumentOptions { SampleRate = sampleRate, Dry = true });

    public static string WriteFont(string path)
    {
        File.WriteAllBytes(path, Font);
        return path;
    }

    public static Command Set(string name, string value)
    {
        PianoParameter parameter = PianoModel.All[0].GetParameter(name);
        return Command.Set(parameter.Key, parameter.Parse(value));
    }

    private static byte[] Build()
    {
        var font = new FontBuilder();
        float[] points = [.. Enumerable.Range(0, 1100).Select(i => 0.9f * MathF.Sin(MathF.Tau * i / 100))];
        int sample = font.AddSample("sine", points, 44000, 69, 0..1000);
        int instrument = font.AddInstrument("sine", ZoneBuilder.Instant.Looped().Seconds(Generator.VolEnvRelease, 0.1).Sample(sample));
        font.AddPreset("piano", 0, 0, instrument);
        font.AddPreset("organ", 0, 19, instrument);
        return font.ToArray();
    }
}
