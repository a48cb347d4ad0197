using CasioEmu.Files.Text;

namespace CasioEmu.Devices.Tests.Support;

/// <summary>The messages that these tests send, on channel 1.</summary>
internal static class Bytes
{
    /// <summary>An IPR for Spec Tuning, and the IPS that says 440.0 Hz.</summary>
    public const string AskTuning = "F0 44 17 03 7F 00 2A 03 00 00 00 00 00 00 00 00 00 00 01 00 00 00 00 00 F7";
    public const string TuningIs440 = "F0 44 17 03 7F 01 2A 03 00 00 00 00 00 00 00 00 00 00 01 00 00 00 00 00 00 04 F7";

    /// <summary>Church Organ, which neither decays nor has an effect.</summary>
    public static byte[] Organ => [0xC0, 19];

    public static byte[] On(int key) => [0x90, (byte)key, 100];

    public static byte[] Off(int key) => [0x80, (byte)key, 64];

    public static byte[] Damper(int depth) => [0xB0, 64, (byte)depth];

    public static byte[] AllSoundOff => [0xB0, 120, 0];

    public static byte[] Hex(string text) => HexText.Parse(text);
}
