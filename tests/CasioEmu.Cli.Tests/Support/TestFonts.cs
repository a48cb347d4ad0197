using CasioEmu.Banks.Writing;

namespace CasioEmu.Cli.Tests.Support;

internal static class TestFonts
{
    /// <summary>The drum kit sounds this many semitones above its key, so that a test can hear which one plays.</summary>
    public const int KitSemitones = 24;

    /// <summary>A steady sine for every program, and a kit.</summary>
    public static byte[] Sine { get; } = Create("Sine", programs: 128, hasKit: true);

    public static byte[] Create(string presetName, int programs, bool hasKit)
    {
        const int PeriodPoints = 100;
        float[] wave = [.. Enumerable.Range(0, 4 * PeriodPoints).Select(i => MathF.Sin(MathF.Tau * i / PeriodPoints))];
        var font = new FontBuilder(presetName);
        int Instrument(int rootKey) => font.AddInstrument(
            presetName, ZoneBuilder.Instant.Looped().Sample(
                font.AddSample(presetName, wave, 440 * PeriodPoints, rootKey, PeriodPoints..^PeriodPoints)));

        int melody = Instrument(69);
        for (int program = 0; program < programs; program++)
        {
            font.AddPreset(presetName, 0, program, melody);
        }

        if (hasKit)
        {
            font.AddPreset(presetName, 128, 0, Instrument(69 - KitSemitones));
        }

        return font.ToArray();
    }
}
