using CasioEmu.Banks.Format;
using CasioEmu.Banks.Writing;

namespace CasioEmu.Banks.Builtin;

/// <summary>The General MIDI 2 standard kit.</summary>
internal static class DrumKit
{
    private const int CymbalModes = 24;
    private const int PanPerPercent = 5;

    private static readonly Piece[] Pieces =
    [
        new(27, "High Q", 0, 0, Skin(500, 0.08, 0) with { SlideCents = 3000, SlideSeconds = 0.04 }),
        new(28, "Slap", 0, 0, Hiss(1800, 1, 0.08)),
        new(29, "Scratch Push", 9, -15, Hiss(900, 3, 0.25) with { SlideCents = -900 }, Class: 7),
        new(30, "Scratch Pull", 4.5, -15, Hiss(700, 3, 0.25) with { SlideCents = 1200 }, Class: 7),
        new(31, "Sticks", 0, 0, Wood(2100, 0.06)),
        new(32, "Square Click", 3, 0, new([new(1000, 1, 0.03), new(3000, 0.33, 0.03), new(5000, 0.2, 0.03)])),
        new(33, "Metronome Click", 3.5, 0, Wood(1300, 0.07)),
        new(34, "Metronome Bell", 7.5, 0, Metal(2093, 0.8)),
        new(35, "Acoustic Bass Drum", 0, 0, Kick(50, 0.6)),
        new(36, "Bass Drum", 0, 0, Kick(59, 0.5)),
        new(37, "Side Stick", 0, 0, Wood(520, 0.09)),
        new(38, "Acoustic Snare", 0.5, 0, Snare(185, 3500, 0.3)),
        new(39, "Hand Clap", 3.5, -10, new([], new(1300, 1, 1, 0.03), new(1200, 1, 1, 0.03, 0.011), new(1400, 0.8, 1, 0.25, 0.023))),
        new(40, "Electric Snare", 0.5, 0, Snare(220, 5000, 0.24)),
        new(41, "Low Floor Tom", 3, -45, Skin(73, 0.8, 0.25)),
        new(42, "Closed Hi-Hat", 1, 30, Cymbal(9000, 0.12, 0.3), Class: 1),
        new(43, "High Floor Tom", 2.5, -30, Skin(87, 0.75, 0.25)),
        new(44, "Pedal Hi-Hat", 2, 30, Cymbal(7000, 0.16, 0.3), Class: 1),
        new(45, "Low Tom", 5, -12, Skin(104, 0.7, 0.25)),
        new(46, "Open Hi-Hat", 6.5, 30, Cymbal(8500, 1, 0.4), Class: 1),
        new(47, "Low-Mid Tom", 5, 5, Skin(123, 0.65, 0.25)),
        new(48, "High-Mid Tom", 4, 25, Skin(147, 0.6, 0.25)),
        new(49, "Crash Cymbal 1", 5, 30, Cymbal(5500, 2.6, 0.4)),
        new(50, "High Tom", 5.5, 45, Skin(175, 0.55, 0.25)),
        new(51, "Ride Cymbal 1", 10.5, -30, Cymbal(7500, 2.4, 1.2)),
        new(52, "Chinese Cymbal", 4, -30, Cymbal(3200, 1.8, 0.8)),
        new(53, "Ride Bell", 10, -30, Cymbal(4200, 1.8, 5)),
        new(54, "Tambourine", 2.5, 15, Cymbal(8000, 0.35, 1.5)),
        new(55, "Splash Cymbal", 6, -15, Cymbal(7000, 1.2, 0.4)),
        new(56, "Cowbell", 9.5, 30, new([new(545, 1, 0.35), new(815, 0.8, 0.3), new(1640, 0.35, 0.15), new(2450, 0.2, 0.1)])),
        new(57, "Crash Cymbal 2", 6.5, -30, Cymbal(4600, 2.8, 0.4)),
        new(58, "Vibraslap", 1, -50, Scrape(2600, 22, 0.035, fall: 0.87)),
        new(59, "Ride Cymbal 2", 11, -40, Cymbal(6400, 2.4, 1.2)),
        new(60, "High Bongo", 0, 50, Skin(410, 0.16, 0.3)),
        new(61, "Low Bongo", 0, 50, Skin(300, 0.2, 0.3)),
        new(62, "Muted High Conga", 0, -40, Skin(330, 0.09, 0.5)),
        new(63, "Open High Conga", 2, -40, Skin(290, 0.35, 0.15)),
        new(64, "Low Conga", 1.5, -35, Skin(200, 0.4, 0.15)),
        new(65, "High Timbale", 1, 35, Snare(480, 2600, 0.35, rattle: 0.2)),
        new(66, "Low Timbale", 1.5, 35, Snare(340, 2200, 0.45, rattle: 0.2)),
        new(67, "High Agogo", 8.5, -50, Metal(900, 0.4)),
        new(68, "Low Agogo", 8, -50, Metal(670, 0.45)),
        new(69, "Cabasa", 4, -50, Hiss(7500, 1.2, 0.16)),
        new(70, "Maracas", 2.5, -55, Hiss(6000, 1.5, 0.09)),
        new(71, "Short Whistle", 5.5, 50, new([new(2500, 1, 0.25), new(2535, 0.6, 0.25)]), Class: 2),
        new(72, "Long Whistle", 10, 50, new([new(2200, 1, 1.2), new(2232, 0.6, 1.2)]), Class: 2),
        new(73, "Short Guiro", 6, 45, Scrape(3000, 6, 0.012), Class: 3),
        new(74, "Long Guiro", 7.5, 45, Scrape(2600, 18, 0.019), Class: 3),
        new(75, "Claves", 5, 30, new([new(2450, 1, 0.12)])),
        new(76, "High Wood Block", 0.5, 50, Wood(950, 0.12)),
        new(77, "Low Wood Block", 0, 50, Wood(720, 0.14)),
        new(78, "Muted Cuica", 1, -30, Skin(700, 0.2, 0) with { SlideCents = -500 }, Class: 4),
        new(79, "Open Cuica", 2, -30, Skin(330, 0.45, 0) with { SlideCents = 700, SlideSeconds = 0.25 }, Class: 4),
        new(80, "Muted Triangle", 3, -55, Metal(4300, 0.18), Class: 5),
        new(81, "Open Triangle", 9.5, -55, Metal(4300, 1.8), Class: 5),
        new(82, "Shaker", 1, 45, new([], new(6500, 1, 0.5, 0.1), new(7000, 1, 1, 0.12, 0.02))),
        new(83, "Jingle Bell", 4.5, 50, Cymbal(6000, 0.7, 4)),
        new(84, "Bell Tree", 7.5, 55, Scrape(6500, 12, 0.05, q: 60, ringSeconds: 0.5)),
        new(85, "Castanets", 2.5, -45, Scrape(2200, 2, 0.018)),
        new(86, "Muted Surdo", 0, -30, Skin(80, 0.2, 0.2), Class: 6),
        new(87, "Open Surdo", 3, -30, Skin(68, 0.9, 0.12), Class: 6),
    ];

    public static void AddTo(FontBuilder font)
    {
        Zone[] zones = [.. Pieces.Select(piece => piece.Drum.AddTo(font, piece.Name, piece.Key, ZoneBuilder.Instant
            .Attenuate(piece.QuieterDecibels).Set(Generator.Pan, PanPerPercent * piece.PanPercent)
            .Set(Generator.ExclusiveClass, piece.Class)))];
        font.AddPreset("Standard Kit", Zones.DrumBank, 0, font.AddInstrument("Standard Kit", zones));
    }

    private static Drum Kick(double hertz, double seconds) =>
        new([new(hertz, 1, seconds), new(1.9 * hertz, 0.25, seconds / 3)], new NoiseBurst(2500, 0.7, 0.12, 0.025))
        {
            SlideCents = 1300,
            SlideSeconds = 0.045,
        };

    // A round membrane's modes lie at 1, 1.59, 2.14 and 2.65.
    private static Partial[] Membrane(double hertz, double seconds) =>
        [new(hertz, 1, seconds), new(1.59 * hertz, 0.45, seconds / 2), new(2.14 * hertz, 0.25, seconds / 3),
            new(2.65 * hertz, 0.15, seconds / 4)];

    private static Drum Skin(double hertz, double seconds, double slap) =>
        new(Membrane(hertz, seconds), new NoiseBurst(1800, 0.6, slap, 0.05)) { SlideCents = 250 };

    private static Drum Snare(double hertz, double rattleHertz, double seconds, double rattle = 0.8) =>
        new(Membrane(hertz, 0.7 * seconds), new NoiseBurst(rattleHertz, 0.3, rattle, seconds)) { SlideCents = 150, SlideSeconds = 0.03 };

    private static Drum Wood(double hertz, double seconds) =>
        new([new(hertz, 1, seconds), new(2.3 * hertz, 0.5, seconds / 2), new(3.7 * hertz, 0.3, seconds / 3)],
            new NoiseBurst(3000, 0.7, 0.3, 0.015));

    private static Drum Metal(double hertz, double seconds) =>
        new([new(hertz, 1, seconds), new(1.58 * hertz, 0.4, seconds), new(2.76 * hertz, 0.5, 0.6 * seconds),
            new(4.1 * hertz, 0.2, seconds / 3)]);

    private static Drum Hiss(double hertz, double q, double seconds) => new([], new NoiseBurst(hertz, q, 1, seconds));

    private static Drum Cymbal(double hertz, double seconds, double ring)
    {
        var chance = new Chance((int)hertz);
        Partial Mode(int index) =>
            new(hertz * chance.Between(0.3, 1.6), ring * chance.Between(0.05, 0.2), seconds * chance.Between(0.5, 1), chance.Phase());
        return new([.. Enumerable.Range(0, CymbalModes).Select(Mode)], new(hertz, 0.6, 0.7, seconds),
            new(1.2 * hertz, 0.5, 0.7, 0.08));
    }

    private static Drum Scrape(double hertz, int strokes, double gapSeconds, double fall = 1, double q = 3,
        double ringSeconds = 0.04) =>
        new([], [.. Enumerable.Range(0, strokes)
            .Select(i => new NoiseBurst(hertz * (1 + (0.012 * i)), q, Math.Pow(fall, i), ringSeconds, i * gapSeconds))]);

    /// <summary>Pieces of one class cut each other off. Pan runs from -100 at the left.</summary>
    private sealed record Piece(int Key, string Name, double QuieterDecibels, int PanPercent, Drum Drum, int Class = 0);
}
