using CasioEmu.FrontPanel;
using CasioEmu.Midi.Messages;
using CasioEmu.Sound.Mixing;
using CasioEmu.Tones;
using CasioEmu.Tuning;
using CasioEmu.WorkArea;

namespace CasioEmu.Parts;

/// <summary>The temperament and stretch of one part's keys. Its piano strings are kept in the same tune.</summary>
internal sealed class PartTuning(PartContext context, PianoStrings strings)
{
    private readonly float[] keyCents = new float[MidiValue.KeyCount];
    private (Stretch Curve, int Temperament, int BaseNote) scale;
    private float stringsFineCents;

    /// <summary>How far a key lies from equal temperament, for a note that starts now.</summary>
    public float CentsOf(int key, Tone tone, float fineCents)
    {
        if (tone.Timbre == TimbreType.Drum)
        {
            return 0;
        }

        Settings settings = context.Settings;
        var wanted = (CurveOf(tone), settings[ParameterId.TemperamentType], settings[ParameterId.TemperamentBaseNote]);
        if (wanted != scale || fineCents != stringsFineCents)
        {
            (scale, stringsFineCents) = (wanted, fineCents);
            Retune();
        }

        return keyCents[key];
    }

    private Stretch CurveOf(Tone tone) => (Stretch)context.Settings[ParameterId.StretchTune] switch
    {
        Stretch.Default => context.VoicingOf(tone).Stretch,
        Stretch.Upper1 => context.Model.Tones.Numbered(context.Settings.MainTone).Voicing.Stretch,
        Stretch named => named,
    };

    private void Retune()
    {
        Temperament temperament = Temperaments.All[scale.Temperament];
        Span<float> stringCents = stackalloc float[MidiValue.KeyCount];
        for (int key = 0; key < MidiValue.KeyCount; key++)
        {
            keyCents[key] = temperament.CentsOf(key, scale.BaseNote) + StretchCurves.CentsOf(scale.Curve, key);
            stringCents[key] = keyCents[key] + stringsFineCents;
        }

        strings.SetTuning(stringCents);
    }
}
