using CasioEmu.Keys;
using CasioEmu.Midi;
using CasioEmu.Midi.Messages;
using CasioEmu.Parts;
using CasioEmu.Players;
using CasioEmu.Receiving;
using CasioEmu.Timing;

namespace CasioEmu.PerformanceControl;

/// <summary>Turns MIDI messages into movements of the instrument's own keys and pedals.</summary>
internal sealed class KeyboardIn : IMidiSink
{
    private readonly Keyboard keyboard;
    private readonly Pedals pedals;
    private readonly SongPlayer song;
    private readonly MessageRouter router;
    private readonly MidiStreamParser parser;
    private readonly int[] prefixes = new int[MidiValue.ChannelCount];
    private readonly bool[] hasControlled = new bool[MidiValue.ChannelCount];
    private NoteOffRule noteOffRule;

    public KeyboardIn(PerformanceController controller, MessageRouter router, Clock clock)
    {
        (keyboard, pedals, song, this.router) = (controller.Keyboard, controller.Pedals, controller.Song, router);
        parser = new MidiStreamParser(this);
        Sensing = new ActiveSensing(clock, LetGo);
    }

    /// <summary>This input has a cable of its own, and so a timer of its own.</summary>
    public ActiveSensing Sensing { get; }

    public void Send(ReadOnlySpan<byte> bytes) => parser.Feed(bytes);

    /// <summary>One whole message. Notes and pedals of any channel are played on the keyboard, and all else goes to MIDI IN.</summary>
    public void Receive(ReadOnlySpan<byte> message)
    {
        ShortMessage fields = noteOffRule.Apply(ShortMessage.Read(message));
        Sensing.MessageArrived(fields.Status == Status.ActiveSensing);
        switch (fields)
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

        hasControlled[fields.Channel] |= fields.Status is Status.ControlChange or Status.PitchBend or Status.ChannelPressure;
        router.Receive(message);
    }

    /// <summary>The B parts may be playing for someone else, so only those whose controllers this input moved are reset.</summary>
    private void LetGo()
    {
        keyboard.ReleaseAll();
        pedals.LiftAll();
        Span<byte> bytes = stackalloc byte[ShortMessage.MaxLength];
        for (int channel = 0; channel < MidiValue.ChannelCount; channel++)
        {
            if (hasControlled[channel])
            {
                hasControlled[channel] = false;
                router.Receive(ShortMessage.Control(channel, Controller.ResetAllControllers, 0).Write(bytes));
            }
        }
    }

    private void PlayKey(in ShortMessage message)
    {
        int velocity = MidiValue.Join(message.Data2, prefixes[message.Channel]);
        prefixes[message.Channel] = 0;
        if (message.IsNoteOn)
        {
            song.KeyStruck(message.Data1);
            keyboard.Press(message.Data1, velocity);
        }
        else
        {
            keyboard.Release(message.Data1, message.Status == Status.NoteOn ? PartNotes.NeutralRelease : velocity);
        }
    }
}
