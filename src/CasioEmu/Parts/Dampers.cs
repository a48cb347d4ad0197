using CasioEmu.FrontPanel;
using CasioEmu.Midi.Messages;
using CasioEmu.Sound.Mixing;
using CasioEmu.Sound.Notes;
using CasioEmu.Tones;

namespace CasioEmu.Parts;

/// <summary>Decides how each of a part's notes dies away, from its key and the damper and sostenuto pedals.</summary>
internal sealed class Dampers(PartContext context, NoteGroup group, PartControls controls, PianoStrings strings)
{
    /// <summary>A piano has no dampers from F6 up.</summary>
    public const int FirstUndampedString = 89;

    // Assumed: the dampers leave the strings between these two pedal values, and Half Pedal Position moves both.
    private const int TouchingUpTo = 24;
    private const int ClearFrom = 96;
    private const int StepPerPosition = 8;

    /// <summary>Notation programs write pedal changes of 3 ms, and mean the notes to stop.</summary>
    private const float QuickLiftDecibels = 24;

    /// <summary>Such a program may put the old chord's Note Offs just after the lift, so these count as before it.</summary>
    private const double QuickLiftSeconds = 0.01;

    /// <summary>An undamped string dies by itself. This ends it even if the SoundFont loops it for ever.</summary>
    private const float UndampedDecibelsPerSecond = 14;

    /// <summary>Felt that only brushes the string damps no faster than this, however short the preset's release.</summary>
    private const float BrushingDecibelsPerSecond = 200;

    /// <summary>The fastest that felt stops a string.</summary>
    private const float FeltDecibelsPerSecond = 2000;

    private readonly int[] stringOfKey = [.. Enumerable.Range(0, MidiValue.KeyCount)];
    private KeySet heldBySostenuto;
    private bool sostenuto;
    private long quickLiftEndFrame;

    /// <summary>0 with the dampers on the strings, 1 with them clear.</summary>
    private float lift;

    public KeySet KeysDown { get; private set; }

    /// <inheritdoc cref="lift"/>
    public float PedalLift => lift;

    public void KeyDown(int key, int soundingString)
    {
        if (stringOfKey[key] != soundingString && IsRaised(key))
        {
            strings.SetDamperRaised(stringOfKey[key], false);
        }

        stringOfKey[key] = soundingString;
        SetKey(key, true);
    }

    public void KeyUp(int key, float speed)
    {
        strings.KeyUp(stringOfKey[key], speed);
        SetKey(key, false);
    }

    /// <summary>Follows the pedals' present values.</summary>
    public void PedalsMoved()
    {
        if (sostenuto != controls.IsOn(Controller.Sostenuto))
        {
            sostenuto = !sostenuto;
            KeySet dropped = heldBySostenuto;
            heldBySostenuto = sostenuto ? KeysDown : default;
            for (int key = 0; key < MidiValue.KeyCount; key++)
            {
                if (dropped.Has(key))
                {
                    strings.SetDamperRaised(stringOfKey[key], IsRaised(key));
                }
            }
        }

        bool wasClear = lift == 1;
        lift = Lift(controls[Controller.Damper]);
        if (wasClear && lift == 0)
        {
            quickLiftEndFrame = context.Clock.Now + context.Clock.FramesIn(QuickLiftSeconds);
        }

        strings.SetDamperPedal(context.Model.HasHalfPedal ? Levels.Share(controls[Controller.Damper]) : lift, lift);
        foreach (Note note in group.Notes)
        {
            Update(note);
        }
    }

    /// <summary>Whether a key or pedal keeps the note from dying away.</summary>
    public bool Holds(Note note)
    {
        ref Strike strike = ref context.Strikes[note.Slot];
        return !note.IsReleased && !note.IsFading && (strike.IsKeyDown || heldBySostenuto.Has(strike.Key) || PedalHolds(strike.Timbre));
    }

    /// <summary>Damps or frees one note as its key and the pedals now stand.</summary>
    public void Update(Note note)
    {
        ref Strike strike = ref context.Strikes[note.Slot];
        float timeScale = strike.ReleaseScale * controls.ReleaseScale;
        if (strike.Timbre != TimbreType.Piano)
        {
            if (!note.IsReleased && !Holds(note))
            {
                note.Release(timeScale);
            }

            return;
        }

        bool isRaised = strike.IsKeyDown || heldBySostenuto.Has(strike.Key);
        float pressure = isRaised ? 0 : 1 - lift;
        if (!isRaised && !context.Options.Dry)
        {
            note.LeaveToRing();
        }

        if (strike.String >= FirstUndampedString && !context.Options.Dry)
        {
            note.Damp(pressure * UndampedDecibelsPerSecond / controls.ReleaseScale, isFull: false);
            return;
        }

        float full = Math.Min(note.Shape.ReleaseDecibelsPerSecond, FeltDecibelsPerSecond);
        float rate = float.Lerp(Math.Min(full, BrushingDecibelsPerSecond), full, MathF.Pow(pressure, 16));
        note.Damp(pressure * pressure * pressure * rate / timeScale, isFull: pressure == 1);
        if (pressure == 1 && context.Clock.Now < quickLiftEndFrame)
        {
            note.Owe(QuickLiftDecibels);
        }
    }

    /// <summary>A key has one string, so a new note's blow meets whatever still rings on it.</summary>
    public void Restrike(Note blow)
    {
        ref Strike struck = ref context.Strikes[blow.Slot];
        foreach (Note note in group.Notes)
        {
            // A key that someone else holds must outlast this one's Note Off.
            ref Strike strike = ref context.Strikes[note.Slot];
            if (note != blow && strike.String == struck.String && note.Preset == blow.Preset
                && (!strike.IsKeyDown || strike.IsHeldBy(struck.Key, struck.Origin)))
            {
                note.YieldTo(blow);
            }
        }
    }

    private bool IsRaised(int key) => KeysDown.Has(key) || heldBySostenuto.Has(key);

    private bool PedalHolds(TimbreType timbre) => timbre switch
    {
        TimbreType.Piano => lift > 0,
        TimbreType.Melody => controls.IsOn(Controller.Damper),
        _ => false,
    };

    private float Lift(int pedal)
    {
        if (!context.Model.HasHalfPedal)
        {
            return MidiValue.IsOn(pedal) ? 1 : 0;
        }

        int shift = StepPerPosition * context.Settings.Signed(ParameterId.HalfPedalPosition);
        return Math.Clamp((pedal - shift - TouchingUpTo) / (float)(ClearFrom - TouchingUpTo), 0, 1);
    }

    private void SetKey(int key, bool isDown)
    {
        KeysDown = KeysDown.With(key, isDown);
        strings.SetDamperRaised(stringOfKey[key], IsRaised(key));
    }
}
