using System.Buffers.Binary;
using System.Runtime.CompilerServices;

namespace CasioEmu.Files.Audio.Flac;

/// <summary>Packs fields into bytes, highest bit first.</summary>
internal sealed class BitWriter(int capacity)
{
    private const int MaxField = 32;

    // Each store writes eight bytes, past those that count.
    private readonly byte[] bytes = new byte[capacity + sizeof(ulong)];
    private Cursor cursor;

    /// <summary>The whole bytes so far.</summary>
    public ReadOnlySpan<byte> Bytes => bytes.AsSpan(0, cursor.Length);

    public void Clear() => cursor = default;

    /// <summary>Writes the low bits of a value, 32 at most. A negative one is in two's complement.</summary>
    public void Write(int value, int bits) => cursor.Put(bytes, (uint)value & ((1UL << bits) - 1), bits);

    /// <summary>Rice codes: each value's high part as that many zeros and a one, then its low bits as they are.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void WriteRice(ReadOnlySpan<uint> values, int lowBits)
    {
        // A local copy stays in registers.
        Cursor at = cursor;
        uint one = 1u << lowBits;
        foreach (uint value in values)
        {
            uint length = (value >> lowBits) + 1 + (uint)lowBits;
            for (; length > MaxField; length--)
            {
                at.Put(bytes, 0, 1);
            }

            at.Put(bytes, one | (value & (one - 1)), (int)length);
        }

        cursor = at;
    }

    public void PadToByte() => Write(0, (8 - cursor.PendingBits) % 8);

    private struct Cursor
    {
        public int Length;
        public int PendingBits;
        private ulong pending;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Put(byte[] into, ulong value, int bits)
        {
            pending = (pending << bits) | value;
            PendingBits += bits;
            BinaryPrimitives.WriteUInt64BigEndian(into.AsSpan(Length), pending << (64 - PendingBits));
            Length += PendingBits >> 3;
            PendingBits &= 7;
        }
    }
}
