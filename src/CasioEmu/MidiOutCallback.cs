namespace CasioEmu;

/// <summary>Takes one whole message that the instrument transmits.</summary>
/// <param name="frame">The frame at which it was sent.</param>
/// <param name="message">Its bytes, valid only during the call.</param>
public delegate void MidiOutCallback(long frame, ReadOnlySpan<byte> message);
