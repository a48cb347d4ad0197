using CasioEmu.Models;
using CasioEmu.Reporting;
using CasioEmu.Sound.Notes;
using CasioEmu.Timing;
using CasioEmu.Tones;
using CasioEmu.WorkArea;

namespace CasioEmu.Parts;

/// <summary>What all 32 parts share.</summary>
internal sealed record PartContext(
    Model Model,
    SoundOptions Options,
    Clock Clock,
    Settings Settings,
    NotePool Pool,
    DspLineAllocator DspLines,
    Warnings Warnings)
{
    /// <summary>What its part knows about each sounding note, by the note's slot.</summary>
    public Strike[] Strikes { get; } = new Strike[Pool.SlotCount];

    public Voicing VoicingOf(Tone tone) => Options.Dry ? Voicing.None : tone.Voicing;
}
