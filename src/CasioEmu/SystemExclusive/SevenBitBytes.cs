using CasioEmu.Midi.Messages;

namespace CasioEmu.SystemExclusive;

/// <summary>A number in a SysEx: seven bits to a byte, lowest first.</summary>
internal static class SevenBitBytes
{
    /// <summary>No parameter is wider, and more would overflow.</summary>
    private const int MostRead = 4;

    public static int CountFor(int bits) => (bits + 6) / 7;

    public static int Read(ReadOnlySpan<byte> bytes)
    {
        int value = 0;
        for (int i = Math.Min(bytes.Length, MostRead) - 1; i >= 0; i--)
        {
            value = MidiValue.Join(value, bytes[i] & MidiValue.Max);
        }

        return value;
    }

    public static void Write(int value, Span<byte> to)
    {
        for (int i = 0; i < to.Length; i++)
        {
            to[i] = MidiValue.Lower(value >> (7 * i));
        }
    }
}
