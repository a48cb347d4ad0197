using CasioEmu.Midi.Messages;
using CasioEmu.Timing;

namespace CasioEmu.Transmitting;

/// <summary>The MIDI OUT socket.</summary>
internal sealed class MidiOut(Clock clock)
{
    public event Action<long, ReadOnlySpan<byte>>? Transmitted;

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
