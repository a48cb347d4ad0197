using System.Collections.Concurrent;
using CasioEmu.Banks.Format;
using CasioEmu.Banks.Writing;

namespace CasioEmu.Tests.Rig;

/// <summary>
/// A SoundFont whose sound is known exactly. Every program of bank 0 plays one waveform, in tune, and every program of
/// bank 128 is a kit that plays the same an octave higher, so that a test can hear which it got.
/// </summary>
internal sealed class TestFont(Func<byte[]> build)
{
    /// <summary>The release time that the zones state.</summary>
    public const double ReleaseSeconds = 0.3;

    /// <summary>Kit keys that cut each other off, as General MIDI's closed and open hi-hat do.</summary>
    public const int ClosedHiHat = 42, OpenHiHat = 46;

    private const int KitBank = 128;
    private const int RootKey = 69;

    // 100 points a cycle at this rate is exactly 440 Hz.
    private const int SampleRate = 44_000, CyclePoints = 100, Cycles = 40;

    /// <summary>The programs of the tone lists, and the first kit. Each one more makes every instrument slower to switch on.</summary>
    private static readonly int[] UsualPrograms = [0, 1, 4, 5, 6, 11, 16, 17, 19, 32, 48, 49, KitBank];

    private readonly ConcurrentDictionary<SoundEngine, SoundBank> banks = new();

    /// <summary>A sine that starts at its crest on the note's first frame, and holds its level.</summary>
    public static TestFont Sine { get; } = Of(zone => zone);

    /// <summary>As <see cref="Sine"/>, with 24 harmonics that fall by 6 dB an octave.</summary>
    public static TestFont Rich { get; } = Of(zone => zone, harmonics: 24);

    /// <summary>As <see cref="Sine"/>, but it has died within a second even if held.</summary>
    public static TestFont Brief { get; } = Of(zone => zone
        .Seconds(Generator.VolEnvHold, 0.9).Seconds(Generator.VolEnvDecay, 0.1).Set(Generator.VolEnvSustain, 1440));

    /// <summary>A font with generators of the test's own.</summary>
    /// <param name="shape">Adds to every zone.</param>
    /// <param name="harmonics">1 for a sine.</param>
    /// <param name="programs">Those that it has, if not the usual ones. 128 and up are the kits.</param>
    /// <param name="preset">Adds to a preset, given its program.</param>
    public static TestFont Of(
        Func<ZoneBuilder, ZoneBuilder> shape,
        int harmonics = 1,
        IEnumerable<int>? programs = null,
        Func<ZoneBuilder, int, ZoneBuilder>? preset = null) => new(() =>
    {
        var font = new FontBuilder("Test");
        int sample = font.AddSample("Wave", Wave(harmonics), SampleRate, RootKey, loop: CyclePoints..^CyclePoints);
        ZoneBuilder zone = shape(ZoneBuilder.Instant.Looped().Seconds(Generator.VolEnvRelease, ReleaseSeconds));
        ZoneBuilder drum = zone.Set(Generator.CoarseTune, 12);
        ZoneBuilder hiHat = drum.Set(Generator.ExclusiveClass, 1);
        int melody = font.AddInstrument("Melody", zone.Sample(sample));
        int kit = font.AddInstrument(
            "Kit",
            drum.Keys(0, ClosedHiHat - 1).Sample(sample),
            hiHat.Keys(ClosedHiHat, OpenHiHat).Sample(sample),
            drum.Keys(OpenHiHat + 1, 127).Sample(sample));
        foreach (int number in programs ?? UsualPrograms)
        {
            bool isKit = number >= KitBank;
            int program = number % KitBank;
            Zone whole = (preset?.Invoke(ZoneBuilder.Empty, program) ?? ZoneBuilder.Empty).Instrument(isKit ? kit : melody);
            font.AddPreset($"{(isKit ? "Kit" : "Program")} {program}", isKit ? KitBank : 0, program, whole);
        }

        return font.ToArray();
    });

    public SoundBank On(SoundEngine engine) => banks.GetOrAdd(engine, _ => SoundBank.FromBytes(build(), engine));

    private static float[] Wave(int harmonics)
    {
        double At(int point) => Enumerable.Range(1, harmonics).Sum(n => Math.Cos(2 * Math.PI * n * point / CyclePoints) / n);
        double scale = 0.5 / At(0);
        return [.. Enumerable.Range(0, CyclePoints * Cycles).Select(point => (float)(scale * At(point)))];
    }
}
