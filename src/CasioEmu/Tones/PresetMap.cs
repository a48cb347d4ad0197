using CasioEmu.Banks.Format;
using CasioEmu.Midi.Messages;
using CasioEmu.Sound.Notes;

namespace CasioEmu.Tones;

/// <summary>Which preset of a SoundFont plays each tone. Immutable, and safe on the audio thread.</summary>
internal sealed class PresetMap
{
    private const int ProgramsPerGroup = 8;

    private readonly bool isOwnBank;

    /// <summary>By bank, then program.</summary>
    private readonly FontPreset[] presets;

    public PresetMap(IEnumerable<FontPreset> presets, bool isOwnBank)
    {
        this.isOwnBank = isOwnBank;
        this.presets = [.. presets];
        Array.Sort(this.presets, (a, b) => a.Bank != b.Bank ? a.Bank - b.Bank : a.Program - b.Program);
    }

    /// <summary>The presets of a user's SoundFont outside its first bank and its drums. Our own banks have only the tones.</summary>
    public IEnumerable<FontPreset> Variations =>
        presets.Where(preset => !isOwnBank && preset.Bank is > 0 and < PresetId.DrumBank && preset.Program is >= 0 and <= MidiValue.Max);

    public string? NameOf(PresetId id)
    {
        foreach (FontPreset preset in presets)
        {
            if (preset.Program == id.Program && preset.Bank == id.Bank)
            {
                return preset.Name;
            }
        }

        return null;
    }

    /// <summary>False when the font lacks the tone's preset, and <paramref name="preset"/> stands in for it.</summary>
    public bool TryFind(Tone tone, out PresetId preset)
    {
        preset = isOwnBank && NameOf(tone.OwnPreset) is not null ? tone.OwnPreset : tone.GeneralPreset;
        if (NameOf(preset) is not null)
        {
            return true;
        }

        FontPreset nearest = Nearest(preset);
        preset = new PresetId(nearest.Bank, nearest.Program);
        return false;
    }

    /// <summary>The first preset of the same General MIDI group, else of the same bank, else of the font.</summary>
    private FontPreset Nearest(PresetId wanted)
    {
        FontPreset? sameBank = null;
        foreach (FontPreset preset in presets)
        {
            if (preset.Bank == wanted.Bank)
            {
                if (preset.Program / ProgramsPerGroup == wanted.Program / ProgramsPerGroup)
                {
                    return preset;
                }

                sameBank ??= preset;
            }
        }

        return sameBank ?? presets[0];
    }
}
