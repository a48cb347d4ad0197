using CasioEmu.FrontPanel;
using CasioEmu.Midi;
using CasioEmu.Midi.Messages;

namespace CasioEmu.Desktop.Recordings;

/// <summary>One recording of one track as it grows. A message's channel is its zone.</summary>
internal sealed class Take(int track)
{
    private readonly MidiSongBuilder messages = new();
    private readonly int[,] keysDown = new int[Fittings.ZoneCount, MidiValue.KeyCount];
    private readonly PedalDepths[] pedals = new PedalDepths[Fittings.ZoneCount];

    public int Track => track;

    public bool HasNotes { get; private set; }

    public long Microseconds { get; private set; }

    /// <summary>False for what the recorder cannot have played next, which in a stored take is where the damage starts.</summary>
    public bool TryAdd(long microseconds, in ShortMessage message)
    {
        if (microseconds < Microseconds || message.Channel >= Fittings.ZoneCount
            || message.Status is < Status.NoteOff or >= Status.SystemExclusive)
        {
            return false;
        }

        Microseconds = microseconds;
        messages.Add(microseconds / 1e6, message.Write(stackalloc byte[ShortMessage.MaxLength]));
        HasNotes |= message.IsNoteOn;
        if (message.IsNoteOn || message.IsNoteOff)
        {
            ref int count = ref keysDown[message.Channel, message.Data1];
            count = Math.Max(0, count + (message.IsNoteOn ? 1 : -1));
        }
        else if (message.IsPedal)
        {
            pedals[message.Channel][message.Controller] = message.Data2;
        }

        return true;
    }

    /// <summary>Ends the take. Keys and pedals that are still down lift, so that no player of it is left with a stuck note.</summary>
    public MidiSong Finish(long microseconds)
    {
        long end = Math.Max(microseconds, Microseconds);
        for (int zone = 0; zone < Fittings.ZoneCount; zone++)
        {
            for (int key = 0; key < MidiValue.KeyCount; key++)
            {
                while (keysDown[zone, key] > 0)
                {
                    TryAdd(end, new ShortMessage(Status.NoteOff, zone, key, MidiValue.Centre));
                }
            }

            foreach (Controller pedal in PedalDepths.Pedals)
            {
                if (pedals[zone][pedal] > 0)
                {
                    TryAdd(end, ShortMessage.Control(zone, pedal, 0));
                }
            }
        }

        return messages.Build(end / 1e6);
    }
}
