using CasioEmu.Keys;
using CasioEmu.Midi;
using CasioEmu.Midi.Messages;
using CasioEmu.Parts;
using CasioEmu.Receiving;

namespace CasioEmu.PerformanceControl;

/// <summary>Turns MIDI messages into movements of the instrument's own keys and pedals.</summary>
internal sealed class KeyboardIn : IMidiSink
{
    private readonly Keyboard keyboard;
    private readonly Pedals pedals;
    private readonly MidiIn midiIn;
    private readonly MidiStreamParser parser;
    private readonly int[] prefixes = new int[MidiValue.ChannelCount];
    private NoteOffRule noteOffRule;

    public KeyboardIn(PerformanceController controller, MidiIn midiIn)
    {
        (keyboard, pedals, this.midiIn) = (controller.Keyboard, controller.Pedals, midiIn);
        parser = new MidiStreamParser(this);
    }

    public void Send(ReadOnlySpan<byte> bytes) => parser.Feed(bytes);

    /// <summary>One whole message. Notes and pedals of any channel are played on the keyboard, and all else goes to MIDI IN.</summary>
    public void Receive(ReadOnlySpan<byte> message)
    {
        switch (noteOffRule.Apply(ShortMessage.Read(message)))
        {
            case { Status: Status.NoteOn or Status.NoteOff } note:
                PlayKey(note);
                return;
            case { IsPedal: true } pedal:
                pedals.Move(pedal.Controller, pedal.Data2);
                return;
            case { Status: Status.ControlChange, Controller: Controller.VelocityPrefix } prefix:
                prefixes[prefix.Channel] = prefix.Data2;
                return;
            case { Status: Status.ControlChange, Controller: Controller.ResetAllControllers }:
                pedals.LiftAll();
                break;
            case { Status: Status.ControlChange, Controller: Controller.AllSoundOff or >= Controller.AllNotesOff }:
                keyboard.ReleaseAll();
                break;
        }

        midiIn.Receive(message);
    }

    private void PlayKey(in ShortMessage message)
    {
        int velocity = MidiValue.Join(message.Data2, prefixes[message.Channel]);
        prefixes[message.Channel] = 0;
        if (message.IsNoteOn)
        {
            keyboard.Press(message.Data1, velocity);
        }
        else
        {
            keyboard.Release(message.Data1, message.Status == Status.NoteOn ? PartNotes.NeutralRelease : velocity);
        }
    }
}
