using CasioEmu.Sound.Acoustics;
using CasioEmu.Sound.Notes;
using CasioEmu.Tones;

namespace CasioEmu.Parts;

/// <summary>What is fixed when a sound generator is made.</summary>
/// <param name="Presets">Which preset plays each tone.</param>
/// <param name="CreateSource">Makes the engine, from the sample rate and the number of slots.</param>
/// <param name="SampleRate">Frames a second.</param>
/// <param name="Strict">The hardware and nothing more.</param>
/// <param name="Dry">Notes only.</param>
/// <param name="Headphones">HeadPhone Mode applies.</param>
/// <param name="GainDecibels">Ahead of the limiter.</param>
internal sealed record SoundOptions(
    PresetMap Presets, Func<int, int, INoteSource> CreateSource, int SampleRate, bool Strict, bool Dry, bool Headphones, double GainDecibels)
{
    /// <summary>The bank's own key-off noises.</summary>
    public RecordedReleases? Releases { get; init; }
}
