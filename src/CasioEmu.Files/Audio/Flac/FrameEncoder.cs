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

    /// <param name="pcm">Little-endian samples, left and right in turn, for <see cref="Subframe.MaxLength"/> frames at most.</param>
    /// <returns>The frame, which is valid until the next call.</returns>
    public ReadOnlySpan<byte> Encode(ReadOnlySpan<byte> pcm)
    {
        int width = sampleBits / 8;
        int count = pcm.Length / (2 * width);
        for (int i = 0; i < count; i++)
        {
            (int l, int r) = (SampleAt(pcm, 2 * i * width, width), SampleAt(pcm, ((2 * i) + 1) * width, width));
            (left.Samples[i], right.Samples[i], mid.Samples[i], side.Samples[i]) = (l, r, (l + r) >> 1, l - r);
        }

        (long leftBits, long rightBits, long midBits, long sideBits) = (left.Analyse(count), right.Analyse(count), mid.Analyse(count), side.Analyse(count));
        (_, Stereo stereo, Subframe first, Subframe second) = new[]
        {
            (Bits: leftBits + rightBits, Stereo.LeftRight, left, right),
            (Bits: leftBits + sideBits, Stereo.LeftSide, left, side),
            (Bits: sideBits + rightBits, Stereo.SideRight, side, right),
            (Bits: midBits + sideBits, Stereo.MidSide, mid, side),
        }.MinBy(way => way.Bits);

        WriteHeader(count, stereo);
        first.Write(bits);
        second.Write(bits);
        bits.PadToByte();
        bits.Write(Crc(bits.Bytes, FrameCrc, 16), 16);
        return bits.Bytes;
    }

    private static int SampleAt(ReadOnlySpan<byte> pcm, int at, int width) =>
        width == 2 ? pcm[at] | ((sbyte)pcm[at + 1] << 8) : pcm[at] | (pcm[at + 1] << 8) | ((sbyte)pcm[at + 2] << 16);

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

    private static int Crc(ReadOnlySpan<byte> bytes, ushort[] table, int width)
    {
        int crc = 0;
        foreach (byte value in bytes)
        {
            crc = ((crc << 8) ^ table[(crc >> (width - 8)) ^ value]) & ((1 << width) - 1);
        }

        return crc;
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
