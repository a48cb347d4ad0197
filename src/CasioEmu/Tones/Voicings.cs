using CasioEmu.Banks.Presets;
using CasioEmu.Sound.Mixing;
using CasioEmu.Tuning;

namespace CasioEmu.Tones;

/// <summary>
/// The voicing of each tone. All are assumed: the manuals describe no sound. Our banks make the tones' presets equally
/// loud, and each trim, found by measuring, takes back what the tone's own EQ, touch and effect add to that.
/// </summary>
internal static class Voicings
{
    // A concert performance peaks just under the limiter, and a quiet prelude is still easy to hear.
    private const float PanelDecibels = 4.5f;

    // Strings answer the touch less than what is struck. Organs and harpsichords have no touch of their own.
    private const float StruckDynamics = 0.96f;
    private const float BowedDynamics = 0.8f;
    private const float EvenDynamics = 0.6f;

    // Berlin is the first piano as recorded, and Vienna a deeper and more veiled voicing of it. Hamburg is the second.
    // Its EQ is for banks with only one.
    public static readonly Voicing BerlinGrand = Grand(Stretch.Piano1, trim: 0, Eq());
    public static readonly Voicing BerlinMellow = Mellow(BerlinGrand, trim: 0.2f);
    public static readonly Voicing BerlinBright = Bright(BerlinGrand, trim: -0.5f);
    public static readonly Voicing HamburgGrand =
        Grand(Stretch.Piano2, trim: -1.3f, Eq(mid: 3.5f, midHertz: 1400, treble: -2, width: 1.15f)) with
        {
            PianoBank = PianoKeys.SecondGrandBank,
        };
    public static readonly Voicing HamburgMellow = Mellow(HamburgGrand, trim: -1.4f, treble: -8);
    public static readonly Voicing HamburgBright = Bright(HamburgGrand, trim: -2.4f, treble: 8);
    public static readonly Voicing ViennaGrand =
        Grand(Stretch.Piano3, trim: -1.2f, Eq(bass: 5, mid: -3.5f, midHertz: 1100, treble: 0.5f, width: 0.9f));
    public static readonly Voicing ViennaMellow = Mellow(ViennaGrand, trim: -1.2f);
    public static readonly Voicing ViennaBright = Bright(ViennaGrand, trim: -1.3f);
    public static readonly Voicing Modern =
        Grand(Stretch.Piano2, trim: 0.2f, Eq(bass: 3, mid: -6, midHertz: 420, treble: 6, width: 1.3f));
    public static readonly Voicing Rock =
        Grand(Stretch.Piano2, trim: -0.6f, Eq(bass: -10, mid: 7, midHertz: 3400, treble: 2, width: 0.8f)) with { Hardness = 2 };
    public static readonly Voicing Jazz =
        Grand(Stretch.Piano1, trim: -1.8f, Eq(bass: -5, mid: 4, midHertz: 650, treble: -1, width: 0.7f));
    public static readonly Voicing ElectricPiano = Panel(trim: -0.4f) with { Stretch = Stretch.ElectricPiano1 };
    public static readonly Voicing DigitalPiano1 = Panel(trim: -0.5f) with { Stretch = Stretch.ElectricPiano2 };
    public static readonly Voicing DigitalPiano2 =
        Panel(trim: -0.2f) with { Stretch = Stretch.ElectricPiano2, Strip = Eq(bass: -2, treble: 4) };
    public static readonly Voicing SixtiesPiano =
        Panel(trim: -1.9f) with { Stretch = Stretch.ElectricPiano1, Strip = Eq(bass: -4, mid: 4) };
    public static readonly Voicing Harpsichord = Panel(trim: -0.3f) with { Dynamics = EvenDynamics };
    public static readonly Voicing Vibraphone = Panel(trim: -1.1f);
    public static readonly Voicing Strings1 = Held(trim: -0.8f, BowedDynamics) with { Strip = Eq(bass: 2, treble: -5) };
    public static readonly Voicing Strings2 = Held(trim: -0.8f, BowedDynamics) with { Strip = Eq(treble: 1.5f) };
    public static readonly Voicing PipeOrgan = Held(trim: -2.6f, EvenDynamics);
    public static readonly Voicing JazzOrgan = Held(trim: -4, EvenDynamics);
    public static readonly Voicing ElectricOrgan1 = Held(trim: -3.9f, EvenDynamics);
    public static readonly Voicing ElectricOrgan2 =
        Held(trim: -3.4f, EvenDynamics) with { Strip = Eq(bass: -2, treble: 2) };
    public static readonly Voicing AcousticBass = Panel(trim: -0.7f);
    public static readonly Voicing RideBass = Panel(trim: -1.1f) with { Strip = Eq(treble: 2) };

    // A song has many parts at once, and was mixed for General MIDI's full velocity curve.
    public static readonly Voicing GeneralMidi = new() { LevelDecibels = 2 };
    public static readonly Voicing Drums = new() { LevelDecibels = 1.5f };

    private static Voicing Panel(float trim) => Held(trim, StruckDynamics) with { IsStruck = true };

    private static Voicing Held(float trim, float dynamics) => new() { LevelDecibels = PanelDecibels + trim, Dynamics = dynamics };

    private static Voicing Grand(Stretch stretch, float trim, StripVoicing strip) =>
        Panel(trim) with { Stretch = stretch, Strip = strip with { IsPiano = true } };

    private static Voicing Mellow(Voicing grand, float trim, float treble = -5) => Variant(grand, trim, hardness: 0.6f, treble);

    private static Voicing Bright(Voicing grand, float trim, float treble = 4.5f) => Variant(grand, trim, hardness: 1.6f, treble);

    private static Voicing Variant(Voicing grand, float trim, float hardness, float treble) => grand with
    {
        LevelDecibels = PanelDecibels + trim,
        Hardness = hardness,
        Strip = grand.Strip with { TrebleDecibels = grand.Strip.TrebleDecibels + treble },
    };

    /// <summary>Bass, middle and treble are in decibels.</summary>
    private static StripVoicing Eq(float bass = 0, float mid = 0, float midHertz = 1000, float treble = 0, float width = 1) =>
        new(IsPiano: false, bass, mid, midHertz, treble, width);
}
