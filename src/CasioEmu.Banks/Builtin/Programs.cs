using static CasioEmu.Banks.Builtin.Patch;
using static CasioEmu.Banks.Builtin.Timbres;

namespace CasioEmu.Banks.Builtin;

/// <summary>A preset made from a patch. The decibels, found by measuring, bring it down to the concert bank's loudness.</summary>
internal sealed record SynthesizedProgram(int Number, string Name, double QuieterDecibels, Patch Patch, int Bank = 0);

internal static class Programs
{
    /// <summary>The tones that General MIDI lacks. Both banks have them.</summary>
    public static IReadOnlyList<SynthesizedProgram> Variations { get; } =
    [
        new(16, "Electric Organ 2", 8, Organ(FullDrawbars), Bank: 1),
    ];

    public static IReadOnlyList<SynthesizedProgram> GeneralMidi { get; } =
    [
        // Pianos. The acoustic ones are SyntheticPiano's. Programs 4, 5, 11 and 32 are SwingingTones.
        new(2, "Electric Grand", 9.5, Struck(Steel, 14, 5000, 0.35).Doubled(3)),
        new(6, "Harpsichord", 7.5, Struck(Harpsichord, 10, 11_000, 0.2) with { SoftDullerCents = 0 }),
        new(7, "Clavi", 7, Struck(Twang, 7, 6000, 0.06)),

        // Chromatic percussion
        new(8, "Celesta", 4, Struck(Vibraphone, 4, 2500, 0.8)),
        new(9, "Glockenspiel", 5.5, Ringing(Bar, 6, 12_000)),
        new(10, "Music Box", 0, Ringing(GlassTine, 4, 8000)),
        new(12, "Marimba", 1.5, Ringing(Marimba, 1.8, 5000)),
        new(13, "Xylophone", 3, Ringing(Xylophone, 1.2, 9000)),
        new(14, "Tubular Bells", 3, Ringing(Bell, 9, 8000)),
        new(15, "Dulcimer", 10, Ringing(Steel, 5, 6000).Doubled(6)),

        // Organs
        new(16, "Drawbar Organ", 7.5, Organ(MellowDrawbars)),
        new(17, "Percussive Organ", 6.5, Organ(JazzDrawbars)),
        new(18, "Rock Organ", 6, Organ(FullDrawbars).Tremolo(1.5, 6.5).Vibrato(7, 6.5)),
        new(19, "Church Organ", 7.5, Organ(Pipes, 0.035, 0.45)),
        new(20, "Reed Organ", 6.5, Held(FreeReed, 0.06, 2200)),
        new(21, "Accordion", 9, Held(FreeReed, 0.03, 6000, 0.1).Doubled(12)),
        new(22, "Harmonica", 7, Held(FreeReed, 0.03, 3500, 0.1).Tremolo(1, 5).Resonant(4)),
        new(23, "Tango Accordion", 9, Held(FreeReed, 0.02, 4000, 0.1).Doubled(4)),

        // Guitars
        new(24, "Nylon Guitar", 5, Struck(Nylon, 7, 4000)),
        new(25, "Steel Guitar", 8, Struck(Steel, 9, 8000)),
        new(26, "Jazz Guitar", 4.5, Struck(Nylon, 9, 1900, 0.15, dullsCents: 700)),
        new(27, "Clean Guitar", 1, Struck(Steel, 10, 4000, 0.12, dullsCents: 800).Resonant(3)),
        new(28, "Muted Guitar", 1, Struck(Steel, 1.2, 2500, 0.08)),
        new(29, "Overdriven Guitar", 4.5, Struck(Overdrive, 28, 3500, 0.12, dullsCents: 500)),
        new(30, "Distortion Guitar", 7.5, Struck(Overdrive, 40, 8000, 0.12, dullsCents: 300).Doubled(7)),
        new(31, "Guitar Harmonics", 0.5, Struck(Flute, 6, 5000)),

        // Basses
        new(33, "Fingered Bass", 0.5, Struck(ElectricBass, 8, 2600, 0.1)),
        new(34, "Picked Bass", 0.5, Struck(ElectricBass, 7, 6000, 0.1)),
        new(35, "Fretless Bass", 0, Struck(Nylon, 10, 2000, 0.12, dullsCents: 500).Resonant(4).Vibrato(6, 4.5)),
        new(36, "Slap Bass 1", 3.5, Struck(Steel, 5, 8000, 0.08, dullsCents: 2400)),
        new(37, "Slap Bass 2", 1.5, Struck(Twang, 4, 8000, 0.08, dullsCents: 3000)),
        new(38, "Synth Bass 1", 1, Struck(Saw, 4, 5000, 0.08, dullsCents: 3000).Resonant(6)),
        new(39, "Synth Bass 2", 0, Struck(Square, 6, 4000, 0.08, dullsCents: 2200).Resonant(3)),

        // Strings
        new(40, "Violin", 4.5, Held(Bowed, 0.06, 7000, 0.3).Vibrato(14, 6)),
        new(41, "Viola", 4, Held(Bowed, 0.07, 4000, 0.3).Vibrato(13, 5.7)),
        new(42, "Cello", 4.5, Held(Bowed, 0.08, 3200, 0.35).Vibrato(12, 5.4)),
        new(43, "Contrabass", 5, Held(Bowed, 0.09, 2000, 0.35).Vibrato(7, 5)),
        new(44, "Tremolo Strings", 6, Held(Section, 0.04, 6000, 0.5).Tremolo(4, 11)),
        new(45, "Pizzicato Strings", 0.5, Ringing(Nylon, 1.1, 2200).Doubled(8)),
        new(46, "Harp", 2.5, Ringing(Nylon, 6, 1800)),
        new(47, "Timpani", 4, Ringing(Membrane, 2.5, 3500)),

        // Ensembles
        new(48, "Strings", 8.5, Held(Section, 0.06, 7000, 0.6).Wide(7)),
        new(49, "Slow Strings", 7.5, Held(Section, 0.3, 2800, 1.2).Wide(7)),
        new(50, "Synth Strings 1", 2, Held(Saws, 0.12, 6000, 0.8)),
        new(51, "Synth Strings 2", 1, Held(Saws, 0.25, 2600, 1)),
        new(52, "Choir Aahs", 6.5, Held(Choir, 0.14, 5000, 0.6)),
        new(53, "Voice Oohs", 3.5, Held(Choir, 0.06, 800, 0.4)),
        new(54, "Synth Voice", 6.5, Held(Choir, 0.08, 2000, 0.7).Vibrato(9)),
        new(55, "Orchestra Hit", 0, Ringing(Saws, 1.3, 7000).Doubled(-1200)),

        // Brass
        new(56, "Trumpet", 5, Held(Brass, 0.02, 7000, 0.15).Swell(0.09, 1800).Vibrato(5)),
        new(57, "Trombone", 2.5, Held(Brass, 0.03, 3000, 0.15).Swell(0.14, 1600)),
        new(58, "Tuba", 0, Held(Brass, 0.04, 1200, 0.18).Swell(0.14, 1000)),
        new(59, "Muted Trumpet", 3.5, Held(Twang, 0.02, 4500, 0.12).Resonant(5)),
        new(60, "French Horn", 3.5, Held(Brass, 0.05, 1000, 0.3).Swell(0.2, 800).Doubled(4)),
        new(61, "Brass Section", 4.5, Held(Brass, 0.025, 6000).Swell(0.12, 1800).Doubled(9)),
        new(62, "Synth Brass 1", 9, Held(Saw, 0.015, 5500).Swell(0.2, 2400).Doubled(8)),
        new(63, "Synth Brass 2", 6, Held(Saws, 0.03, 2400, 0.3).Swell(0.3, 1800)),

        // Reeds
        new(64, "Soprano Sax", 5, Held(Saxophone, 0.025, 3000, 0.12).Vibrato(10)),
        new(65, "Alto Sax", 3.5, Held(Saxophone, 0.025, 5000, 0.12).Swell(0.08, 900).Vibrato(9, 5.2)),
        new(66, "Tenor Sax", 3.5, Held(Saxophone, 0.03, 6000, 0.12).Swell(0.1, 1200).Vibrato(8, 5)),
        new(67, "Baritone Sax", 6, Held(Saxophone, 0.03, 8000, 0.12).Swell(0.1, 1500)),
        new(68, "Oboe", 4, Held(DoubleReed, 0.025, 6000, 0.12).Vibrato(6)),
        new(69, "English Horn", 6, Held(DoubleReed, 0.03, 1900, 0.14).Vibrato(6, 5)),
        new(70, "Bassoon", 0, Held(DoubleReed, 0.035, 1100, 0.14)),
        new(71, "Clarinet", 3, Held(Clarinet, 0.03, 4500, 0.13)),

        // Pipes
        new(72, "Piccolo", 3.5, Held(Flute, 0.03, 8000, 0.13).Vibrato(8, 6)),
        new(73, "Flute", 3.5, Held(Flute, 0.05, 4500, 0.16).Vibrato(8, 5).Tremolo(0.8, 5)),
        new(74, "Recorder", 2.5, Held(Clarinet, 0.02, 900, 0.1)),
        new(75, "Pan Flute", 3.5, Held(Bottle, 0.025, 7000, 0.3).Vibrato(10)),
        new(76, "Blown Bottle", 2.5, Held(Bottle, 0.07, 1600, 0.3)),
        new(77, "Shakuhachi", 2.5, Held(Bottle, 0.09, 4500, 0.3).Vibrato(22, 4.5)),
        new(78, "Whistle", 3.5, Held(Sine, 0.04, 6000).Vibrato(25, 6)),
        new(79, "Ocarina", 3, Held(Sine, 0.02, 3000, 0.12).Vibrato(5)),

        // Synth leads
        new(80, "Square Lead", 3, Held(Square, 0.003, 7000, 0.08)),
        new(81, "Saw Lead", 5, Held(Saw, 0.003, 9000, 0.08).Doubled(6)),
        new(82, "Calliope Lead", 10, Held(Bottle, 0.015, 6000).Doubled(9)),
        new(83, "Chiff Lead", 4.5, Held(Flute, 0.003, 9000).Doubled(1200)),
        new(84, "Charang Lead", 2.5, Held(Overdrive, 0.003, 5000, 0.1).Resonant(5)),
        new(85, "Voice Lead", 3, Held(Choir, 0.02, 7000).Vibrato(14)),
        new(86, "Fifths Lead", 12, Held(Saw, 0.005, 6000).Doubled(700)),
        new(87, "Bass and Lead", 5, Held(Saw, 0.003, 4000, 0.1).Doubled(-1200)),

        // Synth pads
        new(88, "New Age Pad", 7.5, Struck(GlassTine, 30, 7000, 1.8).Doubled(8)),
        new(89, "Warm Pad", 7.5, Held(Saws, 0.4, 900, 1.5)),
        new(90, "Polysynth Pad", 8, Struck(Saws, 30, 6000, 0.7)),
        new(91, "Choir Pad", 2.5, Held(Choir, 0.4, 3000, 1.6)),
        new(92, "Bowed Pad", 4, Held(GlassTine, 0.4, 2500, 1.6).Doubled(6)),
        new(93, "Metallic Pad", 5, Held(Twang, 0.4, 3500, 1.6).Doubled(10)),
        new(94, "Halo Pad", 8, Held(Choir, 0.25, 6000, 1.8).Doubled(1200)),
        new(95, "Sweep Pad", 0, Held(Saws, 0.25, 5000, 1.6).Swell(3, 3000).Resonant(8)),

        // Synth effects
        new(96, "Rain", 4.5, Struck(Bar, 14, 9000, 1.5).Tremolo(5, 8)),
        new(97, "Soundtrack", 8.5, Held(Saws, 0.5, 2400, 2).Swell(2, 1500).Doubled(700)),
        new(98, "Crystal", 9, Ringing(Bar, 7, 10_000).Doubled(1207)),
        new(99, "Atmosphere", 6.5, Struck(Nylon, 24, 4000, 1.5).Doubled(9)),
        new(100, "Brightness", 6, Struck(Choir, 14, 10_000, 2).Doubled(1200)),
        new(101, "Goblins", 3, Held(Choir, 0.8, 1500, 2).Swell(3, 1800).Vibrato(40, 3)),
        new(102, "Echoes", 9.5, Held(Choir, 0.02, 4000, 2.5).Tremolo(5, 3)),
        new(103, "Sci-fi", 5, Struck(Twang, 24, 7000, 1.5, dullsCents: 3000).Resonant(9)),

        // Ethnic
        new(104, "Sitar", 7, Struck(Twang, 9, 8000, 1.2, dullsCents: 700).Resonant(6).Doubled(4)),
        new(105, "Banjo", 2.5, Struck(Twang, 2.8, 7000, 0.4)),
        new(106, "Shamisen", 6, Struck(Twang, 2, 4500, 0.4).Slide(20)),
        new(107, "Koto", 3, Struck(Steel, 4, 4000, 1.2).Slide(10)),
        new(108, "Kalimba", 5, Ringing(Tine, 2, 5000)),
        new(109, "Bagpipe", 4.5, Held(Twang, 0.03, 7000, 0.1)),
        new(110, "Fiddle", 4.5, Held(Bowed, 0.025, 10_000).Vibrato(8, 6.5)),
        new(111, "Shanai", 4, Held(DoubleReed, 0.02, 10_000, 0.12).Vibrato(18, 6)),

        // Percussive
        new(112, "Tinkle Bell", 6, Ringing(Bell, 4, 12_000).Shifted(12)),
        new(113, "Agogo", 2.5, Ringing(Bar, 0.9, 8000)),
        new(114, "Steel Drums", 2.5, Ringing(Pan, 2.6, 5000)),
        new(115, "Woodblock", 0, Ringing(Xylophone, 0.3, 6000).Shifted(12)),
        new(116, "Taiko Drum", 0, Struck(Membrane, 1.4, 2000, 1.4).Shifted(-19).Slide(200)),
        new(117, "Melodic Tom", 2, Struck(Membrane, 1, 4000, 1).Shifted(-12).Slide(400)),
        new(118, "Synth Drum", 0, Struck(Sine, 1.2, 5000, 1.2).Shifted(-12).Slide(1400)),
        new(119, "Reverse Cymbal", 0, Held(Rush, 1.4, 12_000, 0.06).Shifted(24)),

        // Sound effects
        new(120, "Fret Noise", 0, Struck(Rush, 0.5, 4000).Shifted(19).Slide(-700).Resonant(10)),
        new(121, "Breath Noise", 0, Struck(Rush, 0.9, 2500, 0.5).Shifted(12)),
        new(122, "Seashore", 1, Held(Rush, 1.2, 3000, 3).Shifted(12).Tremolo(5, 0.25)),
        new(123, "Bird Tweet", 5, Struck(Sine, 1.5, 12_000, dullsCents: 0).Shifted(36).Slide(600).Tremolo(9, 12)),
        new(124, "Telephone Ring", 8, Held(Bell, 0, 9000, 0.6).Shifted(19).Tremolo(8, 18)),
        new(125, "Helicopter", 6, Held(Rush, 0.5, 700, 1).Tremolo(10, 9)),
        new(126, "Applause", 2, Held(Rush, 0.4, 5000, 1.5).Shifted(17).Tremolo(2, 13)),
        new(127, "Gunshot", 0, Struck(Rush, 1.1, 8000, 1.1, dullsCents: 3600).Shifted(7)),
    ];
}
