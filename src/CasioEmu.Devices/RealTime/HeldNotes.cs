using CasioEmu.Midi;
using CasioEmu.Midi.Messages;

namespace CasioEmu.Devices.RealTime;

/// <summary>The keys and pedals that one stream has pressed, so that they can be lifted when it is cut off.</summary>
internal sealed class HeldNotes
{
    private static readonly Controller[] Pedals = [Controller.Damper, Controller.Sostenuto, Controller.Soft];

    // Notes on one key pair first in, first out, so each Note On needs a Note Off of its own.
    private readonly byte[] strikes = new byte[MidiValue.ChannelCount * MidiValue.KeyCount];
    private readonly bool[,] pedalIsDown = new bool[MidiValue.ChannelCount, Pedals.Length];

    public void Follow(ReadOnlySpan<byte> bytes)
    {
        var message = ShortMessage.Read(bytes);
        Span<byte> keys = strikes.AsSpan(message.Channel * MidiValue.KeyCount, MidiValue.KeyCount);
        if (message.IsNoteOn || message.IsNoteOff)
        {
            keys[message.Data1] = byte.CreateSaturating(keys[message.Data1] + (message.IsNoteOn ? 1 : -1));
        }
        else if (message.IsPedal)
        {
            pedalIsDown[message.Channel, Pedals.AsSpan().IndexOf(message.Controller)] = message.Data2 > 0;
        }
        else if (message is { Status: Status.ControlChange, Controller: Controller.AllSoundOff or >= Controller.AllNotesOff })
        {
            keys.Clear();
        }
    }

    public void Release(IMidiSink sink)
    {
        Span<byte> bytes = stackalloc byte[ShortMessage.MaxLength];
        for (int channel = 0; channel < MidiValue.ChannelCount; channel++)
        {
            Span<byte> keys = strikes.AsSpan(channel * MidiValue.KeyCount, MidiValue.KeyCount);
            for (int key; (key = keys.IndexOfAnyExcept((byte)0)) >= 0; keys[key]--)
            {
                sink.Receive(new ShortMessage(Status.NoteOff, channel, key, MidiValue.Centre).Write(bytes));
            }

            for (int pedal = 0; pedal < Pedals.Length; pedal++)
            {
                if (pedalIsDown[channel, pedal])
                {
                    pedalIsDown[channel, pedal] = false;
                    sink.Receive(ShortMessage.Control(channel, Pedals[pedal], 0).Write(bytes));
                }
            }
        }
    }
}
