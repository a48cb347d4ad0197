namespace CasioEmu.Tests.Rig;

/// <summary>Messages as the manuals print them, in hex. Channel messages are on channel 1.</summary>
internal static class Bytes
{
    public const string A4On = "90 45 64", A4Off = "80 45 40";
    public const string PedalDown = "B0 40 7F", PedalUp = "B0 40 00";
    public const string BendFullyDown = "E0 00 00";

    /// <summary>Strings: on every model a melody tone without a DSP effect.</summary>
    public const string Strings = "C0 30";

    public const string GmSystemOn = "F0 7E 7F 09 01 F7";

    /// <summary>Celviano 11.3.6.</summary>
    public const int SystemCategory = 0x00, Patch = 0x02, Spec = 0x2A;

    public static string Control(int number, int value) => $"B0 {number:X2} {value:X2}";

    public static string Rpn(int number, int msb) => $"B0 64 {number:X2} B0 65 00 B0 06 {msb:X2}";

    public static string MasterVolume(int msb, int lsb = 0, int device = 0x7F) => $"F0 7F {device:X2} 04 01 {lsb:X2} {msb:X2} F7";

    public static string MasterFineTuning(int lsb, int msb) => $"F0 7F 7F 04 03 {lsb:X2} {msb:X2} F7";

    public static string MasterCoarseTuning(int msb, int lsb = 0) => $"F0 7F 7F 04 04 {lsb:X2} {msb:X2} F7";

    /// <summary>Parameter 0 is Reverb Type, and 1 is Reverb Time.</summary>
    public static string Reverb(int parameter, int value) => $"F0 7F 7F 04 05 01 01 01 01 01 {parameter:X2} {value:X2} F7";

    /// <summary>Parameter 0 is Chorus Type, 1 Modulation Rate, 2 Modulation Depth and 4 Send To Reverb.</summary>
    public static string Chorus(int parameter, int value) => $"F0 7F 7F 04 05 01 01 01 01 02 {parameter:X2} {value:X2} F7";

    public static string Ipr(int category, int id, int device = 0x7F) => $"{Head(device, action: 0, category, id)} F7";

    public static string Ips(int category, int id, int value, int bits = 7, int device = 0x7F) =>
        $"{Head(device, action: 1, category, id)} {(bits > 7 ? TwoBytes(value) : $"{value:X2}")} F7";

    /// <summary>Sends an IPR, and reads the value out of the one reply.</summary>
    public static int Request(this Player player, int category, int id)
    {
        player.TakeTransmitted();
        string[] reply = Assert.Single(player.Send(Ipr(category, id)).TakeTransmitted()).Split(' ');
        return reply[24..^1].Select((data, index) => Convert.ToInt32(data, 16) << (7 * index)).Sum();
    }

    private static string Head(int device, int action, int category, int id) =>
        $"F0 44 17 03 {device:X2} {action:X2} {category:X2} 03 00 00 00 00 00 00 00 00 00 00 {TwoBytes(id)} 00 00 00 00";

    private static string TwoBytes(int value) => $"{value & 0x7F:X2} {value >> 7:X2}";
}
