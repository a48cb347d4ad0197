using CasioEmu.Midi.Messages;
using CasioEmu.Sound.Mixing;
using CasioEmu.Sound.Notes;
using CasioEmu.Tones;

namespace CasioEmu.Parts;

/// <summary>Turns one part's Note On and Note Off into sounding notes. Velocities have 14 bits.</summary>
internal sealed class PartNotes(PartContext context, NoteGroup group, PartControls controls, Dampers dampers, PianoStrings strings)
{
    /// <summary>The velocity of a key that a mode message releases.</summary>
    public const int NeutralRelease = MidiValue.Centre14;

    /// <summary>Assumed: a key struck again under the pedal rings with this many strikes at most.</summary>
    private const int StrikesPerKey = 3;

    private const float OldStrikeFadeSeconds = 0.06f;

    private readonly PartTuning tuning = new(context, strings);
    private readonly NoteVoicer voicer = new(context, controls);
    private int? previousKey;

    /// <summary>Counts up with every Note On, for an activity light.</summary>
    public int StrikeCount { get; private set; }

    public int SoundingCount => group.Notes.Count;

    public void On(Tone tone, int key, int velocity, Origin origin)
    {
        bool isPitched = tone.Timbre != TimbreType.Drum;

        // Coarse tuning picks another key's sample, as a pianist would, rather than stretch this key's by two octaves.
        int transposed = key + (isPitched ? context.Settings.Choices.Transpose : 0);
        int soundingKey = Math.Clamp(transposed + (isPitched ? controls.CoarseSemitones : 0), 0, MidiValue.Max);
        var strike = new Strike
        {
            Key = key,
            String = soundingKey,
            Cents = (100 * transposed) + tuning.CentsOf(soundingKey, tone, controls.FineCents),
            Origin = origin,
            Timbre = tone.Timbre,
            IsKeyDown = true,
            OffsAhead = OffsAwaited(key, origin),
            ReleaseScale = 1,
        };
        int? source = controls.PortamentoSource;
        int? glideFrom = source ?? (controls.IsOn(Controller.Portamento) ? previousKey : null);
        (controls.PortamentoSource, previousKey) = (null, key);
        StrikeCount++;
        dampers.KeyDown(key, soundingKey);

        // Celviano 5.17: a sounding source note glides instead of restarting.
        if (isPitched && source is int sourceKey && NewestHeld(sourceKey, origin) is { } sounding)
        {
            Slur(sounding, strike);
            return;
        }

        LimitStrikes(key);
        strings.KeyDown(soundingKey, velocity / (float)MidiValue.Max14);
        if (context.Pool.Start(group, voicer.StartOf(tone, strike, velocity)) is { } note)
        {
            context.Strikes[note.Slot] = strike;
            if (context.VoicingOf(tone).IsStruck)
            {
                dampers.Restrike(note);
            }

            if (isPitched && glideFrom is int from)
            {
                note.GlideFrom(100 * (from - key), controls.GlideCentsPerSecond);
            }
        }
    }

    /// <summary>Assumed: overlapping notes on one key pair first in, first out.</summary>
    public void Off(int key, int velocity, Origin origin)
    {
        foreach (Note note in group.Notes)
        {
            ref Strike strike = ref context.Strikes[note.Slot];
            if (strike.IsHeldBy(key, origin) && --strike.OffsAhead < 0)
            {
                // Assumed: the fastest release takes half the time of the slowest. A drum has no damper to drop.
                float slowness = strike.Timbre == TimbreType.Drum ? 0 : (NeutralRelease - velocity) / (float)MidiValue.Max14;
                (strike.IsKeyDown, strike.ReleaseScale) = (false, float.Exp2(slowness));
                dampers.Update(note);
            }
        }

        LiftIfIdle(key, velocity);
    }

    /// <summary>Lets go of the keys that one origin holds, or of all. The pedals still hold their notes.</summary>
    public void ReleaseKeys(Origin? origin = null)
    {
        foreach (Note note in group.Notes)
        {
            ref Strike strike = ref context.Strikes[note.Slot];
            if (strike.IsKeyDown && strike.Origin == (origin ?? strike.Origin))
            {
                strike.IsKeyDown = false;
                dampers.Update(note);
            }
        }

        for (int key = 0; key < MidiValue.KeyCount && !dampers.KeysDown.IsEmpty; key++)
        {
            LiftIfIdle(key, NeutralRelease);
        }
    }

    public void Silence()
    {
        foreach (Note note in group.Notes)
        {
            note.FadeOut(NotePool.FadeSeconds);
        }

        ReleaseKeys();
        strings.Silence();
    }

    public void ForgetPreviousKey() => previousKey = null;

    public void SongVolumeChanged()
    {
        foreach (Note note in group.Notes)
        {
            note.Trim(voicer.TrimOf(context.Strikes[note.Slot].Origin));
        }
    }

    /// <summary>The note moves to the new key, and answers to that key's Note Off from now on.</summary>
    private void Slur(Note note, in Strike to)
    {
        ref Strike strike = ref context.Strikes[note.Slot];
        int sourceKey = strike.Key;
        note.GlideBy(to.Cents - strike.Cents, controls.GlideCentsPerSecond);

        // A note that is slurred to its own key gives up its old place in the queue.
        strike.IsKeyDown = false;
        strike = to with { Timbre = strike.Timbre, OffsAhead = OffsAwaited(to.Key, to.Origin) };
        dampers.Update(note);
        LiftIfIdle(sourceKey, NeutralRelease);
    }

    /// <summary>Only sounding notes count, so a Note Off that was lost is forgotten once its note has died.</summary>
    private int OffsAwaited(int key, Origin origin)
    {
        int count = 0;
        foreach (Note note in group.Notes)
        {
            ref Strike strike = ref context.Strikes[note.Slot];
            count = strike.IsHeldBy(key, origin) ? Math.Max(count, strike.OffsAhead + 1) : count;
        }

        return count;
    }

    private Note? NewestHeld(int key, Origin origin)
    {
        for (int i = group.Notes.Count - 1; i >= 0; i--)
        {
            Note note = group.Notes[i];
            ref Strike strike = ref context.Strikes[note.Slot];
            if (strike.Key == key && strike.Origin == origin && dampers.Holds(note))
            {
                return note;
            }
        }

        return null;
    }

    /// <summary>Makes room for one more strike, at the cost of the oldest that only a pedal holds.</summary>
    private void LimitStrikes(int key)
    {
        int ringing = 0;
        for (int i = group.Notes.Count - 1; i >= 0; i--)
        {
            Note note = group.Notes[i];
            ref Strike strike = ref context.Strikes[note.Slot];
            if (strike.Key == key && !note.IsReleased && !note.IsFading && ++ringing >= StrikesPerKey && !strike.IsKeyDown)
            {
                note.FadeOut(OldStrikeFadeSeconds);
            }
        }
    }

    private void LiftIfIdle(int key, int velocity)
    {
        if (!dampers.KeysDown.Has(key))
        {
            return;
        }

        foreach (Note note in group.Notes)
        {
            if (context.Strikes[note.Slot] is { IsKeyDown: true } strike && strike.Key == key)
            {
                return;
            }
        }

        dampers.KeyUp(key, velocity / (float)MidiValue.Max14);
    }
}
