namespace CasioEmu.Midi.Messages;

/// <summary>The fields of any message but System Exclusive. Channels count from 0, and a missing data byte is 0.</summary>
internal readonly record struct ShortMessage(Status Status, int Channel, int Data1, int Data2 = 0)
{
    public const int MaxLength = 3;

    public bool IsChannelMessage => Status < Status.SystemExclusive;

    public bool IsNoteOn => Status == Status.NoteOn && Data2 > 0;

    public bool IsNoteOff => Status == Status.NoteOff || (Status == Status.NoteOn && Data2 == 0);

    public bool IsPedal => Status == Status.ControlChange && Controller is Controller.Damper or Controller.Sostenuto or Controller.Soft;

    /// <summary>The control number of a Control Change.</summary>
    public Controller Controller => (Controller)Data1;

    /// <param name="message">One whole message, with its status byte.</param>
    public static ShortMessage Read(ReadOnlySpan<byte> message)
    {
        bool hasChannel = message[0] < (byte)Status.SystemExclusive;
        return new ShortMessage(
            (Status)(hasChannel ? message[0] & 0xF0 : message[0]),
            hasChannel ? message[0] & 0x0F : 0,
            message.Length > 1 ? message[1] & MidiValue.Max : 0,
            message.Length > 2 ? message[2] & MidiValue.Max : 0);
    }

    public static ShortMessage Control(int channel, Controller controller, int value) =>
        new(Status.ControlChange, channel, (int)controller, value);

    /// <summary>Writes a channel message into at least <see cref="MaxLength"/> bytes, and returns those it used.</summary>
    public ReadOnlySpan<byte> Write(Span<byte> to)
    {
        to[0] = (byte)((int)Status | Channel);
        to[1] = (byte)Data1;
        to[2] = (byte)Data2;
        return to[..(Status is Status.ProgramChange or Status.ChannelPressure ? 2 : MaxLength)];
    }
}
