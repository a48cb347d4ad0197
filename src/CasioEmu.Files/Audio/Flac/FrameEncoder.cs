using System.Runtime.CompilerServices;

namespace CasioEmu.Files.Audio.Flac;

/// <summary>Turns a block of stereo samples into a FLAC frame (RFC 9639, section 9).</summary>
internal sealed class FrameEncoder(int sampleRate, int sampleBits)
{
    private const int SyncWithFixedBlocks = 0xFFF8;
    private const int SixteenBitBlockSize = 7;
    private const int HeaderPolynomial = 0x07;
    private const int FramePolynomial = 0x8005;

    private static readonly ushort[] HeaderCrc = CrcTable(HeaderPolynomial, 8);
    private static readonly ushort[] FrameCrc = CrcTable(FramePolynomial, 16);

    // No subframe is longer than its plain samples, at four bytes each.
    private readonly BitWriter bits = new((2 * Subframe.MaxLength * sizeof(int)) + 64);
    private readonly Subframe left = new(sampleBits);
    private readonly Subframe right = new(sampleBits);
    private readonly Subframe mid = new(sampleBits);
    private readonly Subframe side = new(sampleBits + 1);
    private int frameNumber;

    private enum Stereo
    {
        LeftRight = 1,
        LeftSide = 8,
        SideRight = 9,
        MidSide = 10,
    }

    /// <param name="pcm">One block of little-endian samples, left and right in turn.</param>
    /// <returns>The frame, which is valid until the next call.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<byte> Encode(ReadOnlySpan<byte> pcm)
    {
        int count = Split(pcm);
        (Stereo stereo, Subframe first, Subframe second) = ChooseStereo(count);
        WriteHeader(count, stereo);
        first.Write(bits, count);
        second.Write(bits, count);
        bits.PadToByte();
        bits.Write(Crc(bits.Bytes, FrameCrc, 16), 16);
        return bits.Bytes;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int SampleAt(ReadOnlySpan<byte> pcm, int at, int width) =>
        width == 2
            ? pcm[at] | ((sbyte)pcm[at + 1] << 8)
            : pcm[at] | (pcm[at + 1] << 8) | ((sbyte)pcm[at + 2] << 16);

    private static ushort[] CrcTable(int polynomial, int width)
    {
        ushort[] table = new ushort[256];
        for (int value = 0; value < table.Length; value++)
        {
            int crc = value << (width - 8);
            for (int bit = 0; bit < 8; bit++)
            {
                crc = ((crc << 1) ^ ((crc >> (width - 1)) * polynomial)) & ((1 << width) - 1);
            }

            table[value] = (ushort)crc;
        }

        return table;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Crc(ReadOnlySpan<byte> bytes, ushort[] table, int width)
    {
        int crc = 0;
        foreach (byte value in bytes)
        {
            crc = ((crc << 8) ^ table[(crc >> (width - 8)) ^ value]) & ((1 << width) - 1);
        }

        return crc;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Split(ReadOnlySpan<byte> pcm)
    {
        int width = sampleBits / 8;
        int count = pcm.Length / (2 * width);
        (int[] lefts, int[] rights, int[] mids, int[] sides) = (left.Samples, right.Samples, mid.Samples, side.Samples);
        for (int i = 0; i < count; i++)
        {
            (int l, int r) = (SampleAt(pcm, 2 * i * width, width), SampleAt(pcm, ((2 * i) + 1) * width, width));
            (lefts[i], rights[i], mids[i], sides[i]) = (l, r, (l + r) >> 1, l - r);
        }

        return count;
    }

    /// <summary>A frame holds the left and the right, or their difference with one of them or with their mean.</summary>
    private (Stereo Stereo, Subframe First, Subframe Second) ChooseStereo(int count)
    {
        (double l, double r) = (left.RoughBits(count), right.RoughBits(count));
        (double m, double s) = (mid.RoughBits(count), side.RoughBits(count));
        double least = Math.Min(Math.Min(l, r), m);
        return l + r <= least + s ? (Stereo.LeftRight, left, right)
            : least == l ? (Stereo.LeftSide, left, side)
            : least == r ? (Stereo.SideRight, side, right)
            : (Stereo.MidSide, mid, side);
    }

    private void WriteHeader(int count, Stereo stereo)
    {
        // The rate follows in kilohertz, hertz or tens of hertz. One that fits none is left to the stream's header.
        (int rateCode, int rate, int rateBits) = sampleRate % 1000 == 0 ? (12, sampleRate / 1000, 8)
            : sampleRate <= ushort.MaxValue ? (13, sampleRate, 16)
            : sampleRate % 10 == 0 ? (14, sampleRate / 10, 16)
            : (0, 0, 0);
        bits.Clear();
        bits.Write(SyncWithFixedBlocks, 16);
        bits.Write(SixteenBitBlockSize, 4);
        bits.Write(rateCode, 4);
        bits.Write((int)stereo, 4);
        bits.Write(sampleBits == 16 ? 0b1000 : 0b1100, 4);
        WriteFrameNumber(frameNumber++);
        bits.Write(count - 1, 16);
        bits.Write(rate, rateBits);
        bits.Write(Crc(bits.Bytes, HeaderCrc, 8), 8);
    }

    /// <summary>Coded as UTF-8 codes a character.</summary>
    private void WriteFrameNumber(int number)
    {
        int more = number < 0x80 ? 0 : (int.Log2(number) - 1) / 5;
        bits.Write((more == 0 ? 0 : 0xFF80 >> more) | (number >> (6 * more)), 8);
        while (more-- > 0)
        {
            bits.Write(0x80 | ((number >> (6 * more)) & 0x3F), 8);
        }
    }
}
