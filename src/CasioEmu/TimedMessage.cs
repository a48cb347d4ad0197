namespace CasioEmu;

/// <summary>One MIDI message of a <see cref="Song"/>.</summary>
/// <param name="seconds">Its time, from the song's start.</param>
/// <param name="bytes">The message, with its status byte.</param>
public readonly struct TimedMessage(double seconds, ReadOnlyMemory<byte> bytes)
{
    /// <summary>A message from its bytes: <c>new TimedMessage(0.5, 0x90, 60, 100)</c>.</summary>
    /// <param name="seconds">Its time, from the song's start.</param>
    /// <param name="bytes">The message, with its status byte.</param>
    public TimedMessage(double seconds, params byte[] bytes)
        : this(seconds, bytes.AsMemory())
    {
    }

    /// <summary>Its time, from the song's start.</summary>
    public double Seconds => seconds;

    /// <summary>The message, with its status byte.</summary>
    public ReadOnlyMemory<byte> Bytes => bytes;
}
