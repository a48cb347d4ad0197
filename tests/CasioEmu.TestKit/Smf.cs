using System.Text;

namespace CasioEmu.TestKit;

/// <summary>
/// Standard MIDI Files spelt out byte by byte. At the default division and tempo a tick is 5 ms, and 64H ticks half a second.
/// </summary>
public static class Smf
{
    public const string EndOfTrack = "00 FF 2F 00";

    public static byte[] Bytes(string hex) => Convert.FromHexString(hex.Replace(" ", ""));

    public static byte[] Header(int format, int tracks, int division = 100) =>
        Chunk("MThd", Bytes($"{format:X4}{tracks:X4}{division:X4}"));

    public static byte[] Chunk(string id, byte[] body) => [.. Encoding.ASCII.GetBytes(id), .. Bytes($"{body.Length:X8}"), .. body];

    /// <summary>A track of these events, each with its delta time, and an End of Track.</summary>
    public static byte[] Track(string events) => Chunk("MTrk", Bytes(events + EndOfTrack));

    /// <summary>A format 1 file with a track for each string of events.</summary>
    public static byte[] Song(params string[] tracks) => [.. Header(1, tracks.Length), .. tracks.SelectMany(Track)];

    /// <summary>A variable-length quantity, as in a delta time.</summary>
    public static string Quantity(int value) => (value > 0x7F ? Continued(value >> 7) : "") + $"{value & 0x7F:X2}";

    /// <summary>An event, without its delta time, that sends this F0 ... F7 message.</summary>
    public static string Exclusive(string message) => $"F0 {Quantity(Bytes(message).Length - 1)} {message[2..]}";

    public static string TrackName(string name) =>
        $"00 FF 03 {Quantity(Encoding.UTF8.GetByteCount(name))} {Convert.ToHexString(Encoding.UTF8.GetBytes(name))}";

    private static string Continued(int value) => (value > 0x7F ? Continued(value >> 7) : "") + $"{value & 0x7F | 0x80:X2}";
}
