namespace CasioEmu.Sound.Notes;

/// <summary>
/// One part's values of the sources that a SoundFont modulator can name (SoundFont 2.04, section 8.2.1).
/// A source that the instrument does not receive stays at rest.
/// </summary>
internal sealed class ModulatorInputs
{
    /// <summary>Sources 0 to 127 are the general controllers; these follow them.</summary>
    public const int Pressure = 128;

    /// <summary>0 to 16383, at rest at 8192.</summary>
    public const int PitchWheel = 129;

    /// <summary>In semitones.</summary>
    public const int PitchWheelRange = 130;

    private readonly int[] values = new int[PitchWheelRange + 1];

    /// <summary>Changes whenever a value does, so that an engine can skip unchanged modulators.</summary>
    public int Version { get; private set; }

    public VibratoChange OwnVibrato
    {
        get;
        set
        {
            Version += field == value ? 0 : 1;
            field = value;
        }
    } = VibratoChange.None;

    public int this[int source]
    {
        get => values[source];
        set
        {
            if (values[source] != value)
            {
                values[source] = value;
                Version++;
            }
        }
    }
}
