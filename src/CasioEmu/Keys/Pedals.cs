using CasioEmu.FrontPanel;
using CasioEmu.Midi.Messages;
using CasioEmu.MidiRecorder;
using CasioEmu.Models;
using CasioEmu.Parts;
using CasioEmu.Transmitting;
using CasioEmu.WorkArea;
using CasioEmu.Zoning;

namespace CasioEmu.Keys;

/// <summary>
/// The three pedals. It keeps what each part and channel was last told and sends only the differences, so a zone that
/// goes off, or moves to another channel, never leaves a pedal down behind it.
/// </summary>
internal sealed class Pedals(
    Model model, Settings settings, KeyZones zones, SoundGenerator generator, HammerResponse hammers, Recorder recorder, MidiOut midiOut)
{
    private readonly PedalDepths[] transmitted = new PedalDepths[MidiValue.ChannelCount];
    private PedalDepths depths;

    public PedalDepths Depths => depths;

    public void Move(Controller pedal, int depth)
    {
        if (pedal != Controller.Damper && !model.HasThreePedals)
        {
            return;
        }

        // Celviano 18.1 and 18.2, CDP 14.1: only a Celviano's damper is continuous.
        bool isContinuous = pedal == Controller.Damper && model.HasHalfPedal;
        depth = isContinuous ? depth : MidiValue.IsOn(depth) ? MidiValue.Max : 0;
        if (depth > depths[pedal])
        {
            recorder.KeyboardTouched();
        }

        // Sostenuto must find the keys that came before it, and the soft pedal must miss them.
        if (pedal != Controller.Damper && depth != depths[pedal])
        {
            hammers.Flush();
        }

        depths[pedal] = depth;
        Update();
    }

    public void LiftAll()
    {
        depths = default;
        Update();
    }

    /// <summary>Reset All Controllers went out on this channel, so its pedals are up there.</summary>
    public void ChannelWasReset(int channel) => transmitted[channel] = default;

    /// <summary>Brings every part and channel to where the pedals and the panel now stand.</summary>
    public void Update()
    {
        Span<int> wanted = stackalloc int[MidiValue.ChannelCount];
        foreach (Controller pedal in PedalDepths.Pedals)
        {
            wanted.Clear();
            foreach (KeyZone zone in KeyZones.All)
            {
                int depth = DepthIn(zone, pedal);
                wanted[zones.ChannelOf(zone)] = Math.Max(wanted[zones.ChannelOf(zone)], depth);
                recorder.RecordPedal(zone, pedal, depth);
                Sound(generator.Parts[(int)zone], pedal, settings.IsOn(ParameterId.LocalControl) ? depth : 0);
            }

            for (int channel = 0; channel < wanted.Length; channel++)
            {
                if (transmitted[channel][pedal] != wanted[channel])
                {
                    transmitted[channel][pedal] = wanted[channel];
                    midiOut.Send(ShortMessage.Control(channel, pedal, wanted[channel]));
                }
            }
        }
    }

    private static void Sound(Part part, Controller pedal, int depth)
    {
        if (part.Controls[pedal] != depth)
        {
            part.Receive(ShortMessage.Control(0, pedal, depth));
        }
    }

    /// <summary>Assumed: in a duet the left pedal is the left player's damper.</summary>
    private int DepthIn(KeyZone zone, Controller pedal)
    {
        if (!zones.IsOn(zone) || (zones.IsDuet && pedal != Controller.Damper))
        {
            return 0;
        }

        return depths[zones.IsDuet && zone == KeyZone.Lower ? Controller.Soft : pedal];
    }
}
