using System.Numerics;

namespace CasioEmu.Banks.Vorbis;

/// <summary>Checks the sizes in a stream's headers, which NVorbis trusts (Vorbis I, sections 3.2.1 and 4.2).</summary>
internal static class VorbisHeaders
{
    private const int SignatureBytes = 7;
    private const int ChannelsAt = 11;
    private const int BlockSizesAt = 28;
    private const int MostChannels = 2;
    private const int LongestCodeword = 32;

    // Many times what the reference encoder uses.
    private const long MostCodebookValues = 1 << 21;

    /// <summary>Stands in for a stream's own comments, whose lengths could ask for gigabytes.</summary>
    public static ArraySegment<byte> NoComments { get; } = "\x03vorbis\0\0\0\0\0\0\0\0\x01"u8.ToArray();

    public static bool AreSafe(ArraySegment<byte> identification, ArraySegment<byte> setup)
    {
        if (identification.Count <= BlockSizesAt || setup.Count <= SignatureBytes
            || identification[ChannelsAt] is 0 or > MostChannels)
        {
            return false;
        }

        // Blocks hold 2^6 to 2^13 points.
        (int shortBlock, int longBlock) = (identification[BlockSizesAt] & 15, identification[BlockSizesAt] >> 4);
        if (shortBlock < 6 || shortBlock > longBlock || longBlock > 13)
        {
            return false;
        }

        var bits = new Packet(setup[SignatureBytes..]);
        long budget = MostCodebookValues;
        for (int books = Read(bits, 8) + 1; books > 0; books--)
        {
            bits.SkipBits(24); // The sync pattern.
            (int dimensions, int entries) = (Read(bits, 16), Read(bits, 24));
            budget -= (long)dimensions * entries;
            if (dimensions == 0 || entries == 0 || budget < 0
                || !SkipLengths(bits, entries) || !SkipValues(bits, dimensions, entries))
            {
                return false;
            }
        }

        return true;
    }

    private static bool SkipLengths(Packet bits, int entries)
    {
        bool isOrdered = Read(bits, 1) == 1;
        if (isOrdered)
        {
            for (int length = Read(bits, 5) + 1; entries > 0 && length <= LongestCodeword; length++)
            {
                entries -= Read(bits, BitOperations.Log2((uint)entries) + 1);
            }

            return entries == 0;
        }

        bool isSparse = Read(bits, 1) == 1;
        for (int i = 0; i < entries; i++)
        {
            bits.SkipBits(!isSparse || Read(bits, 1) == 1 ? 5 : 0);
        }

        return true;
    }

    private static bool SkipValues(Packet bits, int dimensions, int entries)
    {
        const int none = 0, lattice = 1, list = 2;
        int kind = Read(bits, 4);
        if (kind is lattice or list)
        {
            bits.SkipBits(2 * 32); // The lowest value and the step.
            int valueBits = Read(bits, 4) + 1;
            int count = kind == list ? dimensions * entries : (int)(Math.Pow(entries, 1.0 / dimensions) + 1e-9);
            bits.SkipBits(1 + (count * valueBits));
        }

        return kind is none or lattice or list && !bits.IsShort;
    }

    private static int Read(Packet bits, int count)
    {
        int value = (int)bits.TryPeekBits(count, out _);
        bits.SkipBits(count);
        return value;
    }
}
