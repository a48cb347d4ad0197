namespace CasioEmu.Midi;

/// <summary>Takes whole MIDI messages.</summary>
internal interface IMidiSink
{
    /// <summary>One message with its status byte; a SysEx runs from F0H to F7H. The bytes are valid during the call only.</summary>
    void Receive(ReadOnlySpan<byte> message);
}
