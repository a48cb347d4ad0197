namespace CasioEmu.Midi;

/// <summary>
/// Cuts a MIDI byte stream into whole messages, however it is split into packets. It follows running status, and passes
/// on a real-time byte at once, even from inside another message. It allocates nothing after construction.
/// </summary>
internal sealed class MidiStreamParser(IMidiSink sink)
{
    /// <summary>The longest SysEx that is passed on, with its F0H and F7H.</summary>
    public const int MaxSysExBytes = 64 * 1024;

    private readonly byte[] message = new byte[MaxSysExBytes];
    private int length;
    private byte runningStatus;

    /// <summary>SysEx messages dropped because they were too long, or because another status byte came before F7H.</summary>
    public int DiscardedSysExCount { get; private set; }

    /// <summary>Bytes outside a SysEx that became part of no message.</summary>
    public long StrayByteCount { get; private set; }

    public bool IsInsideSysEx => length > 0 && message[0] == Wire.SysExStart;

    public void Feed(ReadOnlySpan<byte> bytes)
    {
        for (int i = 0; i < bytes.Length; i++)
        {
            byte value = bytes[i];
            if (!Wire.IsStatus(value))
            {
                TakeData(value);
            }
            else if (Wire.IsRealTime(value))
            {
                sink.Receive(bytes.Slice(i, 1));
            }
            else if (value == Wire.SysExEnd)
            {
                EndSysEx();
            }
            else
            {
                Begin(value);
            }
        }
    }

    /// <summary>Drops any unfinished message and the running status, as when a cable is pulled. The counts carry on.</summary>
    public void Reset()
    {
        if (IsInsideSysEx)
        {
            DiscardedSysExCount++;
        }
        else
        {
            StrayByteCount += length;
        }

        length = 0;
        runningStatus = 0;
    }

    private void Begin(byte status)
    {
        Reset();
        runningStatus = Wire.IsChannelStatus(status) ? status : (byte)0;
        message[length++] = status;
        DeliverIfWhole();
    }

    private void TakeData(byte value)
    {
        if (length == 0)
        {
            if (runningStatus == 0)
            {
                StrayByteCount++;
                return;
            }

            message[length++] = runningStatus;
        }

        // A full buffer has no room for F7H, which is how EndSysEx knows that the message was too long.
        if (length < message.Length)
        {
            message[length++] = value;
            DeliverIfWhole();
        }
    }

    private void EndSysEx()
    {
        if (IsInsideSysEx && length < message.Length)
        {
            message[length++] = Wire.SysExEnd;
            Deliver();
            return;
        }

        StrayByteCount += IsInsideSysEx ? 0 : 1;
        Reset();
    }

    private void DeliverIfWhole()
    {
        if (!IsInsideSysEx && length == Wire.LengthOf(message[0]))
        {
            Deliver();
        }
    }

    private void Deliver()
    {
        ReadOnlySpan<byte> whole = message.AsSpan(0, length);
        length = 0;
        sink.Receive(whole);
    }
}
