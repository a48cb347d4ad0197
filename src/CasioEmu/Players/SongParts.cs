using CasioEmu.FrontPanel;
using CasioEmu.Midi.Messages;
using CasioEmu.Midi.Scores;
using CasioEmu.Parts;
using CasioEmu.Receiving;

namespace CasioEmu.Players;

/// <summary>The B parts as a song plays them. It knows what the song holds, so it lets go of nothing else.</summary>
internal sealed class SongParts(SoundGenerator generator, MessageRouter router, BorrowedSettings borrowed)
{
    private readonly bool[] isUsed = new bool[MidiValue.ChannelCount];
    private readonly PedalDepths[] pedals = new PedalDepths[MidiValue.ChannelCount];

    /// <summary>How many notes each hand holds, by channel and key. Both hands are often on one channel.</summary>
    private readonly int[] held = new int[2 * MidiValue.ChannelCount * MidiValue.KeyCount];

    /// <param name="bytes">One whole message.</param>
    /// <param name="hand">That of the note which the message starts, ends or is a prefix to.</param>
    /// <param name="isMuted">That note is left out.</param>
    /// <param name="isCatchingUp">It lies before the seek point: it sets things up, but moves no key or pedal.</param>
    public void Play(ReadOnlySpan<byte> bytes, Hands hand, bool isMuted, bool isCatchingUp)
    {
        var message = ShortMessage.Read(bytes);
        if (!message.IsChannelMessage)
        {
            borrowed.Touch();
            router.Receive(bytes);
            return;
        }

        isUsed[message.Channel] = true;
        bool isPlayed = !isCatchingUp;
        switch (message)
        {
            case { Status: Status.NoteOn or Status.NoteOff }:
                isPlayed = isPlayed && (hand == Hands.None || Count(message, hand, isMuted));
                break;
            case { Status: not Status.ControlChange }:
                isPlayed = true;
                break;
            case { Controller: Controller.VelocityPrefix or Controller.PortamentoControl }:
                isPlayed &= !isMuted;
                break;
            case { IsPedal: true }:
                pedals[message.Channel][message.Controller] = message.Data2;
                break;
            case { Controller: Controller.ResetAllControllers }:
                (pedals[message.Channel], isPlayed) = (default, true);
                break;
            case { Controller: Controller.AllSoundOff or >= Controller.AllNotesOff }:
                HeldBy(Hands.Left, message.Channel).Clear();
                HeldBy(Hands.Right, message.Channel).Clear();
                break;
            default:
                isPlayed = true;
                break;
        }

        if (isPlayed)
        {
            router.Receive(bytes);
        }
    }

    /// <summary>Lifts the keys of some hands. The pedals still hold their notes.</summary>
    public void Release(Hands hands)
    {
        foreach (Hands hand in (ReadOnlySpan<Hands>)[hands & Hands.Left, hands & Hands.Right])
        {
            for (int channel = 0; hand != Hands.None && channel < MidiValue.ChannelCount; channel++)
            {
                Span<int> keys = HeldBy(hand, channel);
                for (int key; (key = keys.IndexOfAnyExcept(0)) >= 0; keys[key]--)
                {
                    var off = new ShortMessage(Status.NoteOff, channel, key, MidiValue.Centre);
                    generator.GroupB[channel].Receive(off, Origin.Song);
                }
            }
        }
    }

    /// <summary>Lifts the song's keys and pedals.</summary>
    public void LetGo()
    {
        foreach (Part part in generator.GroupB)
        {
            part.Notes.ReleaseKeys(Origin.Song);
        }

        Array.Clear(held);
        MovePedals(down: false);
    }

    public void RestorePedals() => MovePedals(down: true);

    /// <summary>Undoes what the song has done to the parts and settings, for a start from the top.</summary>
    public void Reset()
    {
        router.BeginSong();
        borrowed.GiveBack();
        for (int channel = 0; channel < MidiValue.ChannelCount; channel++)
        {
            if (isUsed[channel])
            {
                generator.GroupB[channel].Reset();
            }

            (isUsed[channel], pedals[channel]) = (false, default);
        }
    }

    private Span<int> HeldBy(Hands hand, int channel) =>
        held.AsSpan(((2 * channel) + (hand == Hands.Left ? 0 : 1)) * MidiValue.KeyCount, MidiValue.KeyCount);

    /// <returns>Whether to play it. The Off of a note that never sounded would end the other hand's.</returns>
    private bool Count(in ShortMessage note, Hands hand, bool isMuted)
    {
        ref int count = ref HeldBy(hand, note.Channel)[note.Data1];
        bool isPlayed = note.IsNoteOn ? !isMuted : count > 0;
        count += !isPlayed ? 0 : note.IsNoteOn ? 1 : -1;
        return isPlayed;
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
