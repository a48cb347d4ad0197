using CasioEmu.FrontPanel;
using CasioEmu.Midi.Messages;
using CasioEmu.MidiRecorder;
using CasioEmu.Models;
using CasioEmu.Parts;
using CasioEmu.Tones;
using CasioEmu.Transmitting;
using CasioEmu.WorkArea;
using CasioEmu.Zoning;

namespace CasioEmu.Keys;

/// <summary>
/// The keys. Each stroke remembers the part, channel and note that it played, so its release ends that note whatever
/// the panel has done since. Velocities have 14 bits.
/// </summary>
internal sealed class Keyboard(Model model, Settings settings, KeyZones zones, HammerResponse hammers, Recorder recorder, MidiOut midiOut)
{
    private const int Capacity = 512;

    /// <summary>Oldest first. A three-sensor action strikes a key again before it releases it.</summary>
    private readonly List<Stroke> strokes = new(Capacity);

    /// <summary>The keys themselves, before any transposition.</summary>
    public KeySet KeysDown { get; private set; }

    public void Press(int key, int velocity)
    {
        if (strokes.Count == Capacity)
        {
            Release(strokes[0].Key, PartNotes.NeutralRelease);
        }

        recorder.KeyboardTouched();
        velocity = TouchCurve.Apply(settings[ParameterId.Touch], velocity);
        strokes.Add(new Stroke(
            key, Strike(key, KeyZone.Main, velocity) ?? Strike(key, KeyZone.Lower, velocity), Strike(key, KeyZone.Layer, velocity)));
        KeysDown = KeysDown.With(key, true);
    }

    public void Release(int key, int velocity)
    {
        int index = IndexOf(key);
        if (index < 0)
        {
            return;
        }

        Stroke stroke = strokes[index];
        strokes.RemoveAt(index);
        KeysDown = KeysDown.With(key, IndexOf(key) >= 0);
        foreach (Played? played in (ReadOnlySpan<Played?>)[stroke.First, stroke.Layered])
        {
            if (played is { } note)
            {
                // CDP 6: the velocity is always 40H.
                Emit(note, Status.NoteOff, model.HasNoteOffVelocity ? velocity : PartNotes.NeutralRelease);
            }
        }
    }

    public void ReleaseAll()
    {
        while (strokes.Count > 0)
        {
            Release(strokes[0].Key, PartNotes.NeutralRelease);
        }
    }

    private Played? Strike(int key, KeyZone zone, int velocity)
    {
        if (zones.NoteOf(key, zone) is not int note)
        {
            return null;
        }

        int delay = zones.ToneOf(zone)?.Timbre == TimbreType.Piano ? hammers.DelayFrames(key, velocity) : 0;
        var played = new Played(zone, zones.ChannelOf(zone), note, settings.IsOn(ParameterId.LocalControl), delay);
        Emit(played, Status.NoteOn, velocity);
        return played;
    }

    private void Emit(in Played played, Status status, int velocity)
    {
        var prefix = ShortMessage.Control(played.Channel, Controller.VelocityPrefix, MidiValue.Lower(velocity));
        var note = new ShortMessage(status, played.Channel, played.Note, MidiValue.Upper(velocity));
        if (model.Sends(Transmits.VelocityPrefix))
        {
            recorder.Record(played.Zone, prefix);
            if (settings.IsOn(ParameterId.HighResoVelocityEnable))
            {
                midiOut.Send(prefix);
            }
        }

        midiOut.Send(note);
        recorder.Record(played.Zone, note);
        if (played.IsLocal)
        {
            hammers.Play(played.Zone, note, prefix.Data2, played.DelayFrames);
        }
    }

    private int IndexOf(int key)
    {
        for (int i = 0; i < strokes.Count; i++)
        {
            if (strokes[i].Key == key)
            {
                return i;
            }
        }

        return -1;
    }

    private readonly record struct Played(KeyZone Zone, int Channel, int Note, bool IsLocal, int DelayFrames);

    private readonly record struct Stroke(int Key, Played? First, Played? Layered);
}
