namespace CasioEmu.Midi.Messages;

/// <summary>The ranges of MIDI data.</summary>
internal static class MidiValue
{
    public const int ChannelCount = 16;
    public const int KeyCount = 128;
    public const int Max = 0x7F;
    public const int Centre = 0x40;
    public const int Max14 = 0x3FFF;
    public const int Centre14 = 0x2000;

    public static bool IsOn(int value) => value >= Centre;

    public static int Join(int upper, int lower) => (upper << 7) | lower;

    public static byte Upper(int value14) => (byte)(value14 >> 7);

    public static byte Lower(int value14) => (byte)(value14 & Max);
}
