using CasioEmu.Plugin.Controls;
using CasioEmu.Plugin.Playing;
using CasioEmu.Plugin.Vst3.Abi;

namespace CasioEmu.Plugin.Vst3.Midi;

/// <summary>Turns a VST3 block back into MIDI bytes and control changes, each on its frame. Audio thread only.</summary>
internal sealed unsafe class MidiRebuilder(Stage stage)
{
    private readonly Agenda agenda = new();
    private readonly PrefixPairing prefixes = new();

    public void Play(ProcessData* block)
    {
        // A block with more than the agenda holds is taken in stretches. A block of no frames may still bring parameters.
        for (int from = 0, end = Math.Max(1, block->Frames), until; from < end; from = until)
        {
            for (until = end; !agenda.Gather(block, from, until) && until - from > 1;)
            {
                until = from + ((until - from) / 2);
            }

            for (int first = 0, last; first < agenda.Count; first = last)
            {
                for (last = first; last < agenda.Count && agenda[last].Frame == agenda[first].Frame;)
                {
                    last++;
                }

                PlayFrame(block->InputEvents, first, last);
            }
        }
    }

    /// <summary>
    /// A host divides MIDI's 7 bits by 127, and that must give them back with no prefix. What lies between two such values
    /// fills the lower 7 bits.
    /// </summary>
    private static int Velocity14(float velocity) => velocity > 0 ? (int)Math.Round(Math.Min(velocity, 1.0) * (MidiBytes.Max7 << 7)) : 0;

    private void PlayFrame(EventList events, int first, int last)
    {
        prefixes.Pair(agenda, first, last);
        for (int place = first; place < last; place++)
        {
            AgendaItem item = agenda[place];
            BusEvent next = default;
            if (item.Id is not { } id)
            {
                if (events.TryGet(item.Value, &next))
                {
                    PlayEvent(item.Frame, next, prefixes.Of(place));
                }
            }
            else if (MidiParameter.WithId(id) is not { } parameter)
            {
                stage.Set(item.Frame, ControlTable.All[id], item.Value);
            }
            else if (parameter.Number != MidiBytes.VelocityPrefix)
            {
                parameter.Send(stage, item.Frame, item.Value);
            }
        }
    }

    private void PlayEvent(int frame, in BusEvent next, int? prefix)
    {
        switch (next.Type)
        {
            case BusEventType.NoteOn:
                // However soft, a note must not turn into a Note On of velocity 0, which is a Note Off.
                PlayNote(frame, MidiBytes.NoteOn, next, next.OnVelocity > 0 ? Math.Max(1 << 7, Velocity14(next.OnVelocity)) : 0, prefix);
                break;
            case BusEventType.NoteOff:
                PlayNote(frame, MidiBytes.NoteOff, next, Velocity14(next.OffVelocity), prefix);
                break;
            case BusEventType.PolyPressure:
                stage.Send(frame, [(byte)(MidiBytes.KeyPressure + next.Channel), (byte)next.Pitch, (byte)(Velocity14(next.Pressure) >> 7)]);
                break;
            case BusEventType.Data when next.DataType == BusEvent.SysExData && next.Data != null && next.DataSize is > 0 and <= int.MaxValue:
                PlaySysEx(frame, new ReadOnlySpan<byte>(next.Data, (int)next.DataSize));
                break;
        }
    }

    private void PlayNote(int frame, byte status, in BusEvent note, int velocity, int? prefix)
    {
        if ((prefix ?? (velocity & MidiBytes.Max7)) is > 0 and int lower)
        {
            new MidiParameter(note.Channel, MidiBytes.VelocityPrefix).Send(stage, frame, lower);
        }

        stage.Send(frame, [(byte)(status + note.Channel), (byte)note.Pitch, (byte)(velocity >> 7)]);
    }

    /// <summary>VST3 does not say whether the data includes F0 and F7, so both forms are taken.</summary>
    private void PlaySysEx(int frame, ReadOnlySpan<byte> data)
    {
        bool isBare = data[0] != MidiBytes.SysExStart && data[^1] != MidiBytes.SysExEnd;
        stage.Send(frame, isBare ? [MidiBytes.SysExStart] : []);
        stage.Send(frame, data);
        stage.Send(frame, isBare ? [MidiBytes.SysExEnd] : []);
    }
}
