using CasioEmu.Files.Text;

namespace CasioEmu.Cli.Dump;

/// <summary>
/// An IPS as a piano sent it, whatever its length or value (Celviano 11.2):
/// <c>F0 44 17 03 dev 01 cat mem pset(2) blk(8) prm(2) idx(2) len(2) data F7</c>.
/// </summary>
internal sealed class Reply
{
    public const int AnyDevice = 0x7F;

    private const int DeviceAt = 4;
    private const int ActionAt = 5;
    private const int LengthAt = 22;
    private const int DataAt = 24;
    private const int BitsPerByte = 7;

    private readonly PianoParameter parameter;
    private readonly byte[] bytes;

    private Reply(PianoParameter parameter, byte[] bytes) => (this.parameter, this.bytes) = (parameter, bytes);

    public int DeviceId => bytes[DeviceAt];

    public string Hex => HexText.Format(bytes);

    public int DataBytes => Math.Max(bytes.Length - DataAt - 1, 0);

    public int ExpectedDataBytes => Usual(parameter).Length - DataAt - 1;

    /// <summary>Its data, and its own count of that, are as long as the manual says.</summary>
    public bool HasExpectedLength =>
        DataBytes == ExpectedDataBytes && bytes.AsSpan(LengthAt..DataAt).SequenceEqual(Usual(parameter).AsSpan(LengthAt..DataAt));

    /// <summary>The stored value, or null if the data has another length, and so another meaning.</summary>
    public int? Value => HasExpectedLength ? bytes[DataAt..^1].Select((part, i) => part << (BitsPerByte * i)).Sum() : null;

    public bool IsAsExpected => Value is int value && parameter.Accepts(value);

    /// <summary>Null unless the message is an IPS with this parameter's address.</summary>
    public static Reply? To(PianoParameter parameter, byte[] message)
    {
        byte[] usual = Usual(parameter);
        bool fits = message.Length > LengthAt
            && message.AsSpan(..DeviceAt).SequenceEqual(usual.AsSpan(..DeviceAt))
            && message.AsSpan(ActionAt..LengthAt).SequenceEqual(usual.AsSpan(ActionAt..LengthAt));
        return fits ? new Reply(parameter, message) : null;
    }

    /// <summary>The same message, for an instrument of any device ID.</summary>
    public byte[] ForAnyDevice() => [.. bytes[..DeviceAt], AnyDevice, .. bytes[ActionAt..]];

    private static byte[] Usual(PianoParameter parameter) => parameter.Ips(parameter.Default);
}
