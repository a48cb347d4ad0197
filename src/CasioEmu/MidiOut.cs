using CasioEmu.Midi.Messages;

namespace CasioEmu;

/// <summary>Takes one whole message that the instrument transmits.</summary>
/// <param name="frame">The frame at which it was sent.</param>
/// <param name="message">Its bytes, valid only during the call.</param>
public delegate void MidiOutCallback(long frame, ReadOnlySpan<byte> message);

/// <summary>The MIDI OUT socket.</summary>
internal sealed class MidiOut(Clock clock)
{
    public event MidiOutCallback? Transmitted;

    /// <summary>Set while stored settings are put back, since power-on sends nothing.</summary>
    public bool IsMuted { get; set; }

    public void Send(in ShortMessage message) => Send(message.Write(stackalloc byte[ShortMessage.MaxLength]));

    public void Send(ReadOnlySpan<byte> message)
    {
        if (!IsMuted)
        {
            Transmitted?.Invoke(clock.Now, message);
        }
    }
}
