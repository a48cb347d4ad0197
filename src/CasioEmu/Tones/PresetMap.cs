using CasioEmu.Banks.Format;
using CasioEmu.Sound.Notes;

namespace CasioEmu.Tones;

/// <summary>Which preset of a SoundFont plays each tone. Immutable, and safe on the audio thread.</summary>
internal sealed class PresetMap
{
    private const int ProgramsPerGroup = 8;

    private readonly bool isOwnBank;
    private readonly Dictionary<PresetId, string> names = [];
    private readonly PresetId[] ordered;

    public PresetMap(IEnumerable<FontPreset> presets, bool isOwnBank)
    {
        this.isOwnBank = isOwnBank;
        foreach (FontPreset preset in presets)
        {
            names.TryAdd(new PresetId(preset.Bank, preset.Program), preset.Name);
        }

        ordered = [.. names.Keys.OrderBy(id => id.Bank).ThenBy(id => id.Program)];
    }

    public string NameOf(PresetId preset) => names[preset];

    /// <summary>False when the font lacks the tone's preset, and <paramref name="preset"/> stands in for it.</summary>
    public bool TryFind(Tone tone, out PresetId preset)
    {
        preset = isOwnBank && names.ContainsKey(tone.OwnPreset) ? tone.OwnPreset : tone.GeneralPreset;
        if (names.ContainsKey(preset))
        {
            return true;
        }

        preset = Nearest(preset);
        return false;
    }

    /// <summary>The first preset of the same General MIDI group, else of the same bank, else of the font.</summary>
    private PresetId Nearest(PresetId wanted)
    {
        PresetId? sameBank = null;
        foreach (PresetId id in ordered)
        {
            if (id.Bank == wanted.Bank)
            {
                if (id.Program / ProgramsPerGroup == wanted.Program / ProgramsPerGroup)
                {
                    return id;
                }

                sameBank ??= id;
            }
        }

        return sameBank ?? ordered[0];
    }
}
