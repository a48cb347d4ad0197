using CasioEmu.Midi.Messages;
using CasioEmu.Parameters;
using CasioEmu.Reporting;

namespace CasioEmu.SystemExclusive;

/// <summary>Celviano 11.3.5.</summary>
internal enum ParameterAction : byte
{
    /// <summary>Individual Parameter Request.</summary>
    Ipr = 0x00,

    /// <summary>Individual Parameter Send.</summary>
    Ips = 0x01,
}

/// <summary>An IPR or IPS (Celviano 11): <c>F0 44 17 03 dev act cat mem pset(2) blk(8) prm(2) idx(2) len(2) data F7</c>.</summary>
/// <param name="Action">Request or send.</param>
/// <param name="Device">The device ID that it carries.</param>
/// <param name="Category">With <paramref name="WireId"/>, names the parameter.</param>
/// <param name="WireId">The parameter's ID.</param>
/// <param name="Value">The data of an IPS.</param>
/// <param name="DataBytes">How many bytes the data takes.</param>
internal readonly record struct ParameterMessage(
    ParameterAction Action, int Device, Category Category, int WireId, int Value, int DataBytes)
{
    public const int RequestLength = DataAt + 1;
    public const int MaxLength = RequestLength + 2;

    private const int DeviceAt = 4;
    private const int ActionAt = 5;
    private const int CategoryAt = 6;
    private const int MemoryAt = 7;
    private const int SetAndBlockAt = 8;
    private const int ParameterAt = 18;
    private const int IndexAt = 20;
    private const int LengthAt = 22;
    private const int DataAt = 24;
    private const byte WorkArea = 0x03;

    /// <summary>The manuals print the second model byte as both 03H and binary 2. Sibling manuals give 17 02 to the PX-5S.</summary>
    private static ReadOnlySpan<byte> Head => [(byte)Status.SystemExclusive, (byte)Manufacturer.Casio, 0x17, 0x03];

    public static ParameterMessage Request(Parameter parameter, int device) =>
        new(ParameterAction.Ipr, device, parameter.Category, parameter.WireId, Value: 0, DataBytes: 0);

    public static ParameterMessage Send(Parameter parameter, int value, int device) =>
        new(ParameterAction.Ips, device, parameter.Category, parameter.WireId, value, SevenBitBytes.CountFor(parameter.Bits));

    /// <summary>Reads a whole Casio message, from F0H to F7H. The fields are filled in whenever it is long enough to have them.</summary>
    public static Verdict TryRead(ReadOnlySpan<byte> bytes, out ParameterMessage read)
    {
        read = default;
        if (!bytes.StartsWith(Head))
        {
            return Verdict.OtherModel;
        }

        if (bytes.Length <= DataAt)
        {
            return Verdict.WrongLength;
        }

        ReadOnlySpan<byte> data = bytes[DataAt..^1];
        int wireId = SevenBitBytes.Read(bytes[ParameterAt..IndexAt]);
        read = new ParameterMessage(
            (ParameterAction)bytes[ActionAt], bytes[DeviceAt], (Category)bytes[CategoryAt], wireId, SevenBitBytes.Read(data), data.Length);
        return read.Action is not (ParameterAction.Ipr or ParameterAction.Ips) ? Verdict.UnknownAction
            : bytes[MemoryAt] != WorkArea ? Verdict.OtherMemoryArea
            : !IsZero(bytes[SetAndBlockAt..ParameterAt]) || !IsZero(bytes[IndexAt..LengthAt]) ? Verdict.NoSuchItem
            : !IsZero(bytes[LengthAt..DataAt]) || (read.Action == ParameterAction.Ipr && !data.IsEmpty) ? Verdict.WrongLength
            : Verdict.Accepted;
    }

    /// <summary>Writes the message into at least <see cref="MaxLength"/> bytes, and returns those it used.</summary>
    public ReadOnlySpan<byte> Write(Span<byte> to)
    {
        Span<byte> message = to[..(DataAt + DataBytes + 1)];
        message.Clear();
        Head.CopyTo(message);
        (message[DeviceAt], message[ActionAt]) = ((byte)Device, (byte)Action);
        (message[CategoryAt], message[MemoryAt]) = ((byte)Category, WorkArea);
        SevenBitBytes.Write(WireId, message[ParameterAt..IndexAt]);
        SevenBitBytes.Write(Value, message[DataAt..^1]);
        message[^1] = (byte)Status.EndOfExclusive;
        return message;
    }

    public byte[] ToArray() => Write(new byte[MaxLength]).ToArray();

    private static bool IsZero(ReadOnlySpan<byte> field) => !field.ContainsAnyExcept((byte)0);
}
