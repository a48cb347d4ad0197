using CasioEmu.FrontPanel;
using CasioEmu.Midi.Messages;
using CasioEmu.Parameters;
using CasioEmu.Parts;
using CasioEmu.Timing;
using CasioEmu.WorkArea;
using CasioEmu.Zoning;

namespace CasioEmu.Keys;

/// <summary>Delays the keyboard's own sound by a hammer's flight. What is transmitted is never delayed.</summary>
internal sealed class HammerResponse(Clock clock, Settings settings, SoundGenerator generator) : ITimed
{
    // Assumed: the delays of the softest stroke on the lowest key.
    private const double DefaultSeconds = 0.0015;
    private const double SecondsPerType = 0.005;

    private const int Capacity = 1024;

    /// <summary>In the order that they are due.</summary>
    private readonly List<Waiting> waiting = new(Capacity);

    public long DueFrame => waiting.Count > 0 ? waiting[0].Frame : Clock.Never;

    /// <summary>Soft strokes and the heavy hammers of the bass take longer.</summary>
    public int DelayFrames(int key, int velocity)
    {
        int type = settings[ParameterId.HammerResponse];
        double longest = type == SpecParameters.DefaultType ? DefaultSeconds : SecondsPerType * (type - SpecParameters.OffType);
        double softness = 1 - (0.7 * velocity / MidiValue.Max14);
        double height = Math.Clamp((key - KeySet.LowestKey) / (double)(KeySet.HighestKey - KeySet.LowestKey), 0, 1);
        return (int)clock.FramesIn(longest * softness * (1 - (0.5 * height)));
    }

    /// <summary>Plays a Note On or Note Off after a delay. The messages of one key keep their order.</summary>
    public void Play(KeyZone zone, in ShortMessage note, int prefix, int delayFrames)
    {
        var entry = new Waiting(clock.Now + delayFrames, zone, note, prefix);
        int position = waiting.Count;
        while (position > 0 && waiting[position - 1] is var earlier && earlier.Frame > entry.Frame)
        {
            if (earlier.Zone == zone && earlier.Note.Data1 == note.Data1)
            {
                entry = entry with { Frame = earlier.Frame };
                break;
            }

            position--;
        }

        waiting.Insert(position, entry);
        if (waiting.Count == Capacity)
        {
            SoundFirst();
        }

        Run();
    }

    public void Run()
    {
        while (DueFrame <= clock.Now)
        {
            SoundFirst();
        }
    }

    /// <summary>Lands every hammer in flight, so that a pedal or a panel change never overtakes the keys before it.</summary>
    public void Flush()
    {
        while (waiting.Count > 0)
        {
            SoundFirst();
        }
    }

    private void SoundFirst()
    {
        Waiting first = waiting[0];
        waiting.RemoveAt(0);
        Part part = generator.Parts[(int)first.Zone];
        part.Receive(ShortMessage.Control(0, Controller.VelocityPrefix, first.Prefix));
        part.Receive(first.Note);
    }

    private readonly record struct Waiting(long Frame, KeyZone Zone, ShortMessage Note, int Prefix);
}
