using CasioEmu.FrontPanel;
using CasioEmu.Midi.Messages;
using CasioEmu.Sound.Notes;
using CasioEmu.Tones;

namespace CasioEmu.Parts;

/// <summary>Chooses a new note's samples and loudness, from its tone, its 14 bits of velocity and the part's controls.</summary>
internal sealed class NoteVoicer(PartContext context, PartControls controls)
{
    /// <summary>Leaves room for chords above a single full-scale sample.</summary>
    private const float Headroom = 0.5f;

    private const float SoftPedalDecibels = -3.5f;
    private const float SoftPedalHardness = 0.8f;

    public float TrimOf(Origin origin) => origin == Origin.Song ? Levels.Gain(context.Settings[ParameterId.SongVolume]) : 1;

    public NoteStart StartOf(Tone tone, in Strike strike, int velocity)
    {
        if (!context.Options.Presets.TryFind(tone, out PresetId preset))
        {
            context.Warnings.MissingPreset(tone, preset);
        }

        Voicing voicing = context.VoicingOf(tone);
        bool isSoft = controls.IsOn(Controller.Soft);

        // A SoundFont knows 7 bits of velocity. They choose the samples, and a gain brings the loudness to all 14.
        float force = velocity / (float)MidiValue.Join(MidiValue.Max, 0);
        float hardness = voicing.Hardness * (isSoft && !context.Options.Dry ? SoftPedalHardness : 1);
        int sampled = hardness == 1 ? MidiValue.Upper(velocity) : (int)(MidiValue.Max * MathF.Pow(force, 1 / hardness));
        sampled = Math.Clamp(sampled, 1, MidiValue.Max);
        float level = Headroom * Levels.FromDecibels(voicing.LevelDecibels + (isSoft ? SoftPedalDecibels : 0));
        return new NoteStart
        {
            Preset = preset,
            Key = strike.String,
            Velocity = sampled,
            Gain = level * MathF.Pow(force, 2 * voicing.Dynamics) / Levels.Gain(sampled),
            Trim = TrimOf(strike.Origin),
            Cents = strike.Cents - (100 * strike.String),
            IsPitched = tone.Timbre != TimbreType.Drum,
            IsMuffled = isSoft,
            HasFelt = voicing.Strip.IsPiano && strike.String < Dampers.FirstUndampedString,
            IsDry = context.Options.Dry,
            AttackScale = controls.AttackScale,
            AttackSeconds = controls.AttackSeconds,
        };
    }
}
