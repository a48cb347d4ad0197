namespace CasioEmu.Midi;

/// <summary>How MIDI 1.0 frames its messages in a byte stream.</summary>
internal static class Wire
{
    public const byte SysExStart = 0xF0;
    public const byte SysExEnd = 0xF7;
    public const byte MaxData = 0x7F;

    private const byte FirstRealTime = 0xF8;

    public static bool IsStatus(byte value) => value > MaxData;

    public static bool IsChannelStatus(byte value) => value is > MaxData and < SysExStart;

    public static bool IsRealTime(byte value) => value >= FirstRealTime;

    /// <summary>The length of a message, with its status byte. A SysEx has no fixed length.</summary>
    public static int LengthOf(byte status) => status switch
    {
        >= 0xC0 and < 0xE0 => 2, // Program Change, Channel Pressure
        < SysExStart => 3,
        0xF1 or 0xF3 => 2, // MIDI Time Code, Song Select
        0xF2 => 3, // Song Position
        _ => 1,
    };
}
