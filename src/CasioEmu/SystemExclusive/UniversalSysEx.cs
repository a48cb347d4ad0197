using CasioEmu.Midi.Messages;
using CasioEmu.Models;
using CasioEmu.Reporting;

namespace CasioEmu.SystemExclusive;

/// <summary>A universal System Exclusive message.</summary>
/// <param name="Message">Which one it is.</param>
/// <param name="Device">The device ID that it carries.</param>
/// <param name="Value">14 bits for the three master messages, 7 for the effect messages.</param>
internal readonly record struct UniversalSysEx(UniversalMessage Message, int Device, int Value)
{
    public const int MaxLength = 13;

    /// <summary>F0H, the ID number and the device ID.</summary>
    private const int HeadLength = 3;

    /// <summary>The first form of a message is the one that is sent.</summary>
    private static readonly Form[] Forms =
    [
        new(UniversalMessage.MasterVolume, [0x04, 0x01], ValueBytes: 2),
        new(UniversalMessage.MasterFineTuning, [0x04, 0x03], 2),
        new(UniversalMessage.MasterCoarseTuning, [0x04, 0x04], 2),
        new(UniversalMessage.ReverbType, [0x04, 0x05, 0x01, 0x01, 0x01, 0x01, 0x01, 0x00], 1),

        // The GP-510BP and GP-300 manuals print Reverb Type one 01H short.
        new(UniversalMessage.ReverbType, [0x04, 0x05, 0x01, 0x01, 0x01, 0x01, 0x00], 1),
        new(UniversalMessage.ReverbTime, [0x04, 0x05, 0x01, 0x01, 0x01, 0x01, 0x01, 0x01], 1),
        new(UniversalMessage.ChorusType, [0x04, 0x05, 0x01, 0x01, 0x01, 0x01, 0x02, 0x00], 1),
        new(UniversalMessage.ModulationRate, [0x04, 0x05, 0x01, 0x01, 0x01, 0x01, 0x02, 0x01], 1),
        new(UniversalMessage.ModulationDepth, [0x04, 0x05, 0x01, 0x01, 0x01, 0x01, 0x02, 0x02], 1),
        new(UniversalMessage.SendToReverb, [0x04, 0x05, 0x01, 0x01, 0x01, 0x01, 0x02, 0x04], 1),
        new(UniversalMessage.GmSystemOn, [0x09, 0x01], 0, Manufacturer.UniversalNonRealTime),
        new(UniversalMessage.GmSystemOff, [0x09, 0x02], 0, Manufacturer.UniversalNonRealTime),
        new(UniversalMessage.Gm2SystemOn, [0x09, 0x03], 0, Manufacturer.UniversalNonRealTime),
    ];

    /// <summary>Reads a whole message, from F0H to F7H. A wrong length still tells which message was meant.</summary>
    public static Verdict TryRead(ReadOnlySpan<byte> bytes, out UniversalSysEx read)
    {
        read = default;
        ReadOnlySpan<byte> body = bytes.Length > HeadLength ? bytes[HeadLength..^1] : [];
        foreach (Form form in Forms)
        {
            if (body.StartsWith(form.Address) && bytes[1] == (byte)form.Id)
            {
                ReadOnlySpan<byte> data = body[form.Address.Length..];
                read = new UniversalSysEx(form.Message, bytes[2], SevenBitBytes.Read(data));
                return data.Length == form.ValueBytes ? Verdict.Accepted : Verdict.WrongLength;
            }
        }

        return Verdict.NotListed;
    }

    /// <summary>Writes the message into at least <see cref="MaxLength"/> bytes, and returns those it used.</summary>
    public ReadOnlySpan<byte> Write(Span<byte> to)
    {
        int index = 0;
        while (Forms[index].Message != Message)
        {
            index++;
        }

        Form form = Forms[index];
        int end = HeadLength + form.Address.Length + form.ValueBytes;
        (to[0], to[1], to[2], to[end]) = ((byte)Status.SystemExclusive, (byte)form.Id, (byte)Device, (byte)Status.EndOfExclusive);
        form.Address.CopyTo(to[HeadLength..]);
        SevenBitBytes.Write(Value, to[(end - form.ValueBytes)..end]);
        return to[..(end + 1)];
    }

    private sealed record Form(UniversalMessage Message, byte[] Address, int ValueBytes, Manufacturer Id = Manufacturer.UniversalRealTime);
}
