using CasioEmu.FrontPanel;
using CasioEmu.Midi.Messages;
using CasioEmu.Parts;
using CasioEmu.Receiving;

namespace CasioEmu.Players;

/// <summary>The B parts as a song plays them. It knows what the song holds down, so it can let go of that and nothing else.</summary>
internal sealed class SongParts(SoundGenerator generator, MessageRouter router)
{
    private readonly bool[] isUsed = new bool[MidiValue.ChannelCount];
    private readonly bool[] isMuted = new bool[MidiValue.ChannelCount];
    private readonly PedalDepths[] pedals = new PedalDepths[MidiValue.ChannelCount];

    public bool IsMuted(Hand hand) => isMuted[(int)hand];

    public void Mute(Hand hand, bool muted)
    {
        isMuted[(int)hand] = muted;
        if (muted)
        {
            generator.GroupB[(int)hand].Notes.ReleaseKeys(Origin.Song);
        }
    }

    /// <param name="bytes">One whole message.</param>
    /// <param name="isCatchingUp">The message lies before the seek point: it sets things up, but neither sounds nor moves a pedal.</param>
    public void Play(ReadOnlySpan<byte> bytes, bool isCatchingUp)
    {
        var message = ShortMessage.Read(bytes);
        if (message.IsChannelMessage)
        {
            isUsed[message.Channel] = true;
            if (message.IsPedal)
            {
                pedals[message.Channel][message.Controller] = message.Data2;
            }
            else if (message is { Status: Status.ControlChange, Controller: Controller.ResetAllControllers })
            {
                pedals[message.Channel] = default;
            }

            bool isAboutNotes = message.Status is Status.NoteOn or Status.NoteOff
                || message is { Status: Status.ControlChange, Controller: Controller.VelocityPrefix or Controller.PortamentoControl };
            bool endsNotes = message is { Status: Status.ControlChange, Controller: Controller.AllSoundOff or >= Controller.AllNotesOff };
            if (isCatchingUp ? isAboutNotes || endsNotes || message.IsPedal : isAboutNotes && isMuted[message.Channel])
            {
                return;
            }
        }

        router.Receive(bytes);
    }

    /// <summary>Lifts the song's keys and pedals.</summary>
    public void LetGo()
    {
        foreach (Part part in generator.GroupB)
        {
            part.Notes.ReleaseKeys(Origin.Song);
        }

        MovePedals(down: false);
    }

    public void RestorePedals() => MovePedals(down: true);

    /// <summary>Returns the parts that the song has used to their defaults, for a start from the top.</summary>
    public void Reset()
    {
        router.BeginSong();
        for (int channel = 0; channel < MidiValue.ChannelCount; channel++)
        {
            if (isUsed[channel])
            {
                generator.GroupB[channel].Reset();
            }

            (isUsed[channel], pedals[channel]) = (false, default);
        }
    }

    private void MovePedals(bool down)
    {
        for (int channel = 0; channel < MidiValue.ChannelCount; channel++)
        {
            foreach (Controller pedal in PedalDepths.Pedals)
            {
                if (pedals[channel][pedal] is > 0 and int depth)
                {
                    generator.GroupB[channel].Receive(ShortMessage.Control(channel, pedal, down ? depth : 0));
                }
            }
        }
    }
}
