namespace CasioEmu.Fuzz;

/// <summary>Makes a new input by damaging a known one in a few places.</summary>
internal sealed class Mutator(Random random, IReadOnlyList<byte[]> inputs, int maxBytes)
{
    // The edges of 7-, 8-, 16- and 32-bit fields, in both byte orders, and the SysEx frame.
    private static readonly byte[][] Extremes = Array.ConvertAll(
        "00 01 40 7F 80 F0 F7 FF 0000 FF7F 0080 7FFF 8000 FFFF 00000000 FFFFFF7F 7FFFFFFF 00000080 FFFFFFFF".Split(' '),
        Convert.FromHexString);

    public byte[] Next()
    {
        List<byte> bytes = [.. Pick()];

        // Half the inputs keep their length, which keeps a file's chunks in place.
        bool mayResize = random.Next(2) == 0;
        for (int changes = 1 << random.Next(4); changes > 0; changes--)
        {
            if (bytes.Count == 0 || (mayResize && random.Next(2) == 0))
            {
                Resize(bytes);
            }
            else
            {
                Overwrite(bytes);
            }
        }

        return [.. bytes.Take(maxBytes)];
    }

    // The shorter of two, as short inputs run faster and make better tests.
    private byte[] Pick() =>
        new[] { inputs[random.Next(inputs.Count)], inputs[random.Next(inputs.Count)] }.MinBy(input => input.Length)!;

    private ReadOnlySpan<byte> Piece()
    {
        byte[] input = Pick();
        int start = random.Next(input.Length);
        return input.AsSpan(start, Math.Min(input.Length - start, PieceLength()));
    }

    private int PieceLength() => 1 + random.Next(1 << random.Next(8));

    private void Overwrite(List<byte> bytes)
    {
        int at = random.Next(bytes.Count);
        ReadOnlySpan<byte> patch = random.Next(5) switch
        {
            0 => [(byte)(bytes[at] ^ (1 << random.Next(8)))],
            1 => [(byte)(bytes[at] + random.Next(-8, 9))],
            2 => [(byte)random.Next()],
            3 => Extremes[random.Next(Extremes.Length)],
            _ => Piece(),
        };
        for (int i = 0; i < patch.Length && at + i < bytes.Count; i++)
        {
            bytes[at + i] = patch[i];
        }
    }

    private void Resize(List<byte> bytes)
    {
        int at = random.Next(bytes.Count + 1);
        switch (random.Next(8))
        {
            case 0:
                bytes.RemoveRange(at, bytes.Count - at);
                break;
            case 1 or 2:
                bytes.RemoveRange(at, Math.Min(PieceLength(), bytes.Count - at));
                break;
            case 3 or 4:
                bytes.Insert(at, (byte)random.Next());
                break;
            default:
                bytes.InsertRange(at, Piece());
                break;
        }
    }
}
