using CasioEmu.Banks.Format;
using CasioEmu.Sound.Notes;
using CasioEmu.Sound.VectorEngine.Zones;

namespace CasioEmu.Sound.VectorEngine;

/// <summary>Sums a note's voices up as one <see cref="NoteShape"/>.</summary>
internal struct ShapeSummary()
{
    private float attackSeconds = float.MaxValue;
    private float releaseDecibelsPerSecond = float.MaxValue;
    private int exclusiveClass;
    private bool cancelsWheelVibrato = true;

    // A note has one send for all its voices: their mean, in which a louder voice counts for more.
    private float weights;
    private float reverb;
    private float chorus;

    public void Add(ZonePair zones, in VoiceValues values)
    {
        attackSeconds = Math.Min(attackSeconds, values.AttackSeconds);
        releaseDecibelsPerSecond = Math.Min(releaseDecibelsPerSecond, values.ReleaseDecibelsPerSecond);
        exclusiveClass = exclusiveClass != 0 ? exclusiveClass : values[Generator.ExclusiveClass];
        cancelsWheelVibrato &= zones.Instrument.Modulators.CancelsWheelVibrato;
        float weight = GeneratorUnits.Gain(-values.Decibels(Generator.Attenuation));
        weights += weight;
        reverb += weight * values.Fraction(Generator.ReverbSend);
        chorus += weight * values.Fraction(Generator.ChorusSend);
    }

    public readonly NoteShape ToShape(bool withSends) => weights == 0
        ? default
        : new NoteShape(Sounds: true, attackSeconds, releaseDecibelsPerSecond, exclusiveClass)
        {
            ReverbSend = withSends ? reverb / weights : 0,
            ChorusSend = withSends ? chorus / weights : 0,
            CancelsWheelVibrato = cancelsWheelVibrato,
        };
}
