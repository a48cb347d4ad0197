using CasioEmu.Banks.Format;
using CasioEmu.Banks.Reading;
using CasioEmu.Sound.Notes;
using CasioEmu.Sound.VectorEngine.Zones;

namespace CasioEmu.Sound.VectorEngine;

/// <summary>A SoundFont made ready for <see cref="VectorSource"/>. It never changes, so instruments on any thread share it.</summary>
internal sealed class VectorBank
{
    private readonly Dictionary<int, PlayableZone[]> presets = [];
    private readonly PlayableZone[][] instruments;

    /// <param name="font">A font whose samples are not compressed.</param>
    /// <param name="playsSends">See <see cref="PlaysSends"/>.</param>
    public VectorBank(SoundFontData font, bool playsSends = true)
    {
        if (font.IsCompressed)
        {
            throw new ArgumentException("The SoundFont must be decoded first.", nameof(font));
        }

        Samples = font.Samples;
        LowBytes = font.LowBytes;
        PlaysSends = playsSends;
        ModulatorSet defaults = ModulatorSet.DefaultsFor(font.Version);
        instruments = [.. font.Layout.Instruments.Select(instrument => PlayableZone.Of(instrument, font.Layout.Samples, defaults))];
        foreach (FontPreset preset in font.Layout.Presets)
        {
            presets.Add(Number(preset.Bank, preset.Program), PlayableZone.Of(preset));
        }
    }

    /// <summary>Whether the presets' own effect sends count. They do not for a bank that was voiced on MeltySynth.</summary>
    public bool PlaysSends { get; }

    public ReadOnlyMemory<short> Samples { get; }

    public ReadOnlyMemory<byte> LowBytes { get; }

    /// <summary>Empty for a preset that the font lacks.</summary>
    public PlayableZone[] ZonesOf(PresetId preset) => presets.TryGetValue(Number(preset.Bank, preset.Program), out var zones) ? zones : [];

    public PlayableZone[] InstrumentOf(PlayableZone presetZone) => instruments[presetZone[Generator.Instrument]];

    private static int Number(int bank, int program) => (bank << 16) | program;
}
