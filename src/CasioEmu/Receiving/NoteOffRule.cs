using CasioEmu.Midi.Messages;

namespace CasioEmu.Receiving;

/// <summary>Celviano 3: a Note Off velocity of 00H counts as 40H, until the sender shows that it has other values.</summary>
internal struct NoteOffRule
{
    private bool senderHasVelocity;

    public ShortMessage Apply(in ShortMessage message)
    {
        if (message.Status != Status.NoteOff)
        {
            return message;
        }

        senderHasVelocity |= message.Data2 != 0;
        return senderHasVelocity ? message : message with { Data2 = MidiValue.Centre };
    }
}
