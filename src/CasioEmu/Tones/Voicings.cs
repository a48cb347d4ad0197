using CasioEmu.Sound.Mixing;
using CasioEmu.Tuning;

namespace CasioEmu.Tones;

/// <summary>The voicing of each tone. All are assumed: the manuals describe no sound.</summary>
internal static class Voicings
{
    public static readonly Voicing BerlinGrand = Grand(Stretch.Piano1, bass: 0, mid: 0, midHertz: 1000, treble: 0);
    public static readonly Voicing BerlinMellow = Mellow(BerlinGrand);
    public static readonly Voicing BerlinBright = Bright(BerlinGrand);
    public static readonly Voicing HamburgGrand = Grand(Stretch.Piano2, bass: 1.5f, mid: 2.5f, midHertz: 2200, treble: 1);
    public static readonly Voicing HamburgMellow = Mellow(HamburgGrand);
    public static readonly Voicing HamburgBright = Bright(HamburgGrand);
    public static readonly Voicing ViennaGrand = Grand(Stretch.Piano3, bass: 3, mid: -2.5f, midHertz: 1400, treble: -1);
    public static readonly Voicing ViennaMellow = Mellow(ViennaGrand);
    public static readonly Voicing ViennaBright = Bright(ViennaGrand);
    public static readonly Voicing Modern = Grand(Stretch.Piano2, bass: 2, mid: -3, midHertz: 500, treble: 5);
    public static readonly Voicing Rock = Grand(Stretch.Piano2, bass: -2, mid: 5, midHertz: 2800, treble: 3) with { Hardness = 2, Dynamics = 0.8f };
    public static readonly Voicing Jazz = Grand(Stretch.Piano1, bass: -2, mid: 3.5f, midHertz: 800, treble: -2);
    public static readonly Voicing ElectricPiano = new() { Stretch = Stretch.ElectricPiano1 };
    public static readonly Voicing DigitalPiano1 = new() { Stretch = Stretch.ElectricPiano2 };
    public static readonly Voicing DigitalPiano2 = new() { Stretch = Stretch.ElectricPiano2 };
    public static readonly Voicing SixtiesPiano = new() { Stretch = Stretch.ElectricPiano1 };
    public static readonly Voicing Harpsichord = new();
    public static readonly Voicing Vibraphone = new();
    public static readonly Voicing Strings1 = new();
    public static readonly Voicing Strings2 = new();
    public static readonly Voicing PipeOrgan = new();
    public static readonly Voicing JazzOrgan = new();
    public static readonly Voicing ElectricOrgan1 = new();
    public static readonly Voicing ElectricOrgan2 = new();
    public static readonly Voicing AcousticBass = new();
    public static readonly Voicing RideBass = new();
    public static readonly Voicing GeneralMidi = new();
    public static readonly Voicing Drums = new();

    private static Voicing Grand(Stretch stretch, float bass, float mid, float midHertz, float treble) =>
        new() { Stretch = stretch, Strip = new StripVoicing(IsPiano: true, bass, mid, midHertz, treble, Width: 1) };

    private static Voicing Mellow(Voicing grand) =>
        grand with { Hardness = 0.65f, Strip = grand.Strip with { TrebleDecibels = grand.Strip.TrebleDecibels - 4 } };

    private static Voicing Bright(Voicing grand) =>
        grand with { Hardness = 1.5f, Strip = grand.Strip with { TrebleDecibels = grand.Strip.TrebleDecibels + 3.5f } };
}
