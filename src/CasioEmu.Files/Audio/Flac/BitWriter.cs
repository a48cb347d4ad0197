namespace CasioEmu.Files.Audio.Flac;

/// <summary>Packs fields into bytes, highest bit first.</summary>
internal sealed class BitWriter(int capacity)
{
    private readonly byte[] bytes = new byte[capacity];
    private ulong pending;
    private int pendingBits;
    private int length;

    /// <summary>The whole bytes so far.</summary>
    public ReadOnlySpan<byte> Bytes => bytes.AsSpan(0, length);

    public void Clear() => (length, pendingBits) = (0, 0);

    /// <summary>Writes the low bits of a value, 40 at most. A negative one is in two's complement.</summary>
    public void Write(long value, int bits)
    {
        pending = (pending << bits) | ((ulong)value & ((1UL << bits) - 1));
        for (pendingBits += bits; pendingBits >= 8; pendingBits -= 8)
        {
            bytes[length++] = (byte)(pending >> (pendingBits - 8));
        }
    }

    /// <summary>A Rice code: the high part as that many zeros and a one, then the low bits as they are.</summary>
    public void WriteRice(uint value, int lowBits)
    {
        uint zeros = value >> lowBits;
        for (; zeros > 8; zeros -= 8)
        {
            Write(0, 8);
        }

        Write((1L << lowBits) | (value & ((1L << lowBits) - 1)), (int)zeros + 1 + lowBits);
    }

    public void PadToByte() => Write(0, (8 - pendingBits) % 8);
}
