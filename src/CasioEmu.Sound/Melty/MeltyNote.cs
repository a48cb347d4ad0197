using CasioEmu.Sound.Notes;

namespace CasioEmu.Sound.Melty;

/// <summary>What must be known of a note in order to steer the synthesizer that plays it.</summary>
internal struct MeltyNote
{
    public BendLimits Limits;

    /// <summary>A bend moves all zones alike, so these are the LFOs of the loudest.</summary>
    public PresetLfo VibratoLfo, ModulationLfo;

    /// <summary>Set where all zones have the same plain filter, which then runs outside MeltySynth: see <see cref="OpenTwins"/>.</summary>
    public float? CutoffCents;

    public ModulatorInputs Controls;
}
