using CasioEmu.Sound.Mixing;
using static CasioEmu.Tones.ToneFamily;

namespace CasioEmu.Tones;

/// <summary>
/// The tone lists. Celviano 17 gives the numbers and names of the tones with a DSP effect. The rest is assumed, with
/// programs that follow the General MIDI families as on sibling models.
/// </summary>
internal static class ToneTable
{
    public static ToneList Celviano { get; } = new(
    [
        new(1, "Berlin Grand", GrandPiano, Program: 0, Bank: 0, Voicings.BerlinGrand, DspEffect.DamperResonance),
        new(2, "Berlin Grand Mellow", GrandPiano, 0, 1, Voicings.BerlinMellow, DspEffect.DamperResonance),
        new(3, "Berlin Grand Bright", GrandPiano, 0, 2, Voicings.BerlinBright, DspEffect.DamperResonance),
        new(4, "Hamburg Grand", GrandPiano, 0, 3, Voicings.HamburgGrand, DspEffect.DamperResonance),
        new(5, "Hamburg Grand Mellow", GrandPiano, 0, 4, Voicings.HamburgMellow, DspEffect.DamperResonance),
        new(6, "Hamburg Grand Bright", GrandPiano, 0, 5, Voicings.HamburgBright, DspEffect.DamperResonance),
        new(7, "Vienna Grand", GrandPiano, 0, 6, Voicings.ViennaGrand, DspEffect.DamperResonance),
        new(8, "Vienna Grand Mellow", GrandPiano, 0, 7, Voicings.ViennaMellow, DspEffect.DamperResonance),
        new(9, "Vienna Grand Bright", GrandPiano, 0, 8, Voicings.ViennaBright, DspEffect.DamperResonance),

        // Celviano 17 gives these two no DSP line. Assumed: Damper Resonance acts on them all the same.
        new(10, "Grand Piano Modern", GrandPiano, 1, 0, Voicings.Modern, DspEffect.DamperResonance) { DspLines = 0 },
        new(11, "Grand Piano Rock", GrandPiano, 1, 1, Voicings.Rock, DspEffect.DamperResonance) { DspLines = 0 },
        new(12, "Grand Piano Jazz", GrandPiano, 0, 9, Voicings.Jazz, DspEffect.DamperResonance),
        new(13, "Electric Piano", ElectricPiano, 4, 0, Voicings.ElectricPiano),
        new(14, "Digital E.Piano 1", ElectricPiano, 5, 0, Voicings.DigitalPiano1),
        new(15, "Digital E.Piano 2", ElectricPiano, 5, 1, Voicings.DigitalPiano2),
        new(16, "60's Piano", ElectricPiano, 4, 2, Voicings.SixtiesPiano, DspEffect.Tremolo),
        new(17, "Harpsichord", Harpsichord, 6, 0, Voicings.Harpsichord),
        new(18, "Vibraphone", Vibraphone, 11, 0, Voicings.Vibraphone, DspEffect.VibraphoneTremolo),
        new(19, "Strings 1", Strings, 49, 0, Voicings.Strings1),
        new(20, "Strings 2", Strings, 48, 0, Voicings.Strings2),
        new(21, "Pipe Organ", Organ, 19, 0, Voicings.PipeOrgan),
        new(22, "Jazz Organ", Organ, 17, 0, Voicings.JazzOrgan, DspEffect.RotarySlow),
        new(23, "Electric Organ 1", Organ, 16, 0, Voicings.ElectricOrgan1, DspEffect.RotarySlow),
        new(24, "Electric Organ 2", Organ, 16, 1, Voicings.ElectricOrgan2, DspEffect.RotaryFast),
        new(25, "Acoustic Bass", Bass, 32, 0, Voicings.AcousticBass),
        new(26, "Ride Acoustic Bass", Bass, 32, 1, Voicings.RideBass),
    ]);

    public static ToneList Cdp { get; } = new(
    [
        new(1, "Grand Piano Standard", GrandPiano, Program: 0, Bank: 0, Voicings.BerlinGrand),
        new(2, "Grand Piano Mellow", GrandPiano, 0, 1, Voicings.BerlinMellow),
        new(3, "Grand Piano Bright", GrandPiano, 0, 2, Voicings.BerlinBright),
        new(4, "Electric Piano 1", ElectricPiano, 4, 0, Voicings.ElectricPiano),
        new(5, "Electric Piano 2", ElectricPiano, 5, 0, Voicings.DigitalPiano1),
        new(6, "Electric Piano 3", ElectricPiano, 4, 2, Voicings.SixtiesPiano),
        new(7, "Harpsichord", Harpsichord, 6, 0, Voicings.Harpsichord),
        new(8, "Strings", Strings, 48, 0, Voicings.Strings2),
        new(9, "Pipe Organ", Organ, 19, 0, Voicings.PipeOrgan),
        new(10, "Jazz Organ", Organ, 17, 0, Voicings.JazzOrgan),
    ]);
}
