using CasioEmu.Banks.Format;
using CasioEmu.Banks.Reading;
using CasioEmu.Banks.Writing;
using CasioEmu.Sound.VectorEngine;

namespace CasioEmu.Sound.Tests.Engines;

/// <summary>Small SoundFonts with one preset.</summary>
internal static class Fonts
{
    /// <summary>The level of <see cref="Sine"/> at velocity 127: half of full scale, shared between two channels.</summary>
    public const double SinePeakDecibels = -9.03;

    public static ZoneBuilder Looped => ZoneBuilder.Instant.Looped();

    public static float[] SinePoints(double hertz, int count, int sampleRate = TestNote.SampleRate) =>
        [.. Enumerable.Range(0, count).Select(i => (float)(0.5 * Math.Sin(Math.Tau * hertz * i / sampleRate)))];

    /// <summary>Key 69 plays 1 kHz, from a tenth of a second that is all loop.</summary>
    public static byte[] Sine(ZoneBuilder zone, params Modulator[] modulators) => Of(SinePoints(1000, 4800), .., zone, modulators);

    public static byte[] Of(float[] points, Range loop, ZoneBuilder zone, params Modulator[] modulators)
    {
        var font = new FontBuilder();
        int sample = font.AddSample("Sample", points, TestNote.SampleRate, rootKey: 69, loop);
        return font.WithPreset(zone.Sample(sample) with { Modulators = modulators });
    }

    public static byte[] WithPreset(this FontBuilder font, params Zone[] instrumentZones)
    {
        font.AddPreset("Preset", 0, 0, font.AddInstrument("Instrument", instrumentZones));
        return font.ToArray();
    }

    public static VectorSource Source(byte[] font) => new(new VectorBank(SoundFontReader.Read(font)), TestNote.SampleRate, 1);

    public static Modulator Route(int source, Generator destination, int amount, int amountSource = 0, int transform = 0) =>
        new((ushort)source, (ushort)destination, (short)amount, (ushort)amountSource, (ushort)transform);
}
