namespace CasioEmu.Plugin.Playing;

/// <summary>The few numbers of MIDI 1.0 that the plug-in itself must know.</summary>
internal static class MidiBytes
{
    public const int Channels = 16;
    public const int Max7 = 0x7F;
    public const int Max14 = 0x3FFF;

    public const byte NoteOff = 0x80;
    public const byte NoteOn = 0x90;
    public const byte KeyPressure = 0xA0;
    public const byte ControlChange = 0xB0;
    public const byte ProgramChange = 0xC0;
    public const byte ChannelPressure = 0xD0;
    public const byte PitchBend = 0xE0;
    public const byte SysExStart = 0xF0;
    public const byte SysExEnd = 0xF7;
    public const byte FirstRealTime = 0xF8;

    public const byte BankSelect = 0;
    public const byte Modulation = 1;
    public const byte DataEntry = 6;
    public const byte Volume = 7;
    public const byte Pan = 10;
    public const byte Expression = 11;
    public const byte BankSelectLsb = 32;
    public const byte DataEntryLsb = 38;
    public const byte Damper = 64;
    public const byte Sostenuto = 66;
    public const byte Soft = 67;
    public const byte FirstSoundController = 70;
    public const byte LastSoundController = 79;
    public const byte VelocityPrefix = 88;
    public const byte ReverbSend = 91;
    public const byte NrpnLsb = 98;
    public const byte RpnLsb = 100;
    public const byte RpnMsb = 101;
    public const byte AllSoundOff = 120;
    public const byte AllNotesOff = 123;

    public static bool StartsNote(ReadOnlySpan<byte> message) => message is [>= NoteOn and < KeyPressure, _, > 0];

    /// <summary>It may leave something behind that a saved state holds.</summary>
    public static bool Lasts(ReadOnlySpan<byte> message) =>
        message is not ([>= NoteOff and < ControlChange or >= FirstRealTime, ..] or [>= ControlChange and < ProgramChange, VelocityPrefix, _]);
}
