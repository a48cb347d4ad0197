using CasioEmu.Banks.Format;
using CasioEmu.Sound.Notes;
using CasioEmu.Tones;

namespace CasioEmu.OtherMakers;

/// <summary>The tones that only another maker's song asks for: a SoundFont's variations, and XG's sound effects. Immutable.</summary>
internal sealed class ForeignTones
{
    public const int XgEffectBank = 64;
    public const int XgEffectKitBank = 126;

    private readonly Dictionary<PresetId, Tone> variations = [];

    public ForeignTones(PresetMap presets)
    {
        foreach (FontPreset preset in presets.Variations)
        {
            // A variation of a grand keeps a grand's pedal.
            Tone plain = preset.Program <= 1 ? ToneTable.Celviano.Find(0, preset.Program)! : GeneralMidiTones.Programs[preset.Program];
            plain = preset.Bank == XgEffectBank ? GeneralMidiTones.Programs[preset.Program] with { Family = ToneFamily.SoundEffect }
                : preset.Bank == XgEffectKitBank ? GeneralMidiTones.Kits[preset.Program]
                : plain;
            variations.TryAdd(
                new PresetId(preset.Bank, preset.Program), plain with { Number = 0, Name = preset.Name, Bank = preset.Bank, FontBank = preset.Bank });
        }
    }

    public static Tone MissingEffect { get; } =
        new(0, "Sound Effect", ToneFamily.SoundEffect, Program: 0, XgEffectBank, Voicing.None) { IsMissingEffect = true };

    /// <summary>Null where the SoundFont has no such preset.</summary>
    public Tone? Variation(int bank, int program) => variations.TryGetValue(new PresetId(bank, program), out Tone? tone) ? tone : null;
}
