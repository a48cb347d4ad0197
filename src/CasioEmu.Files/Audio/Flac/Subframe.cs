using System.Numerics;

namespace CasioEmu.Files.Audio.Flac;

/// <summary>One channel of one FLAC frame (RFC 9639, section 9.2), coded with the fixed predictor that suits it best.</summary>
internal sealed class Subframe(int sampleBits)
{
    public const int MaxLength = 4096;

    private const int MaxOrder = 4;
    private const int ConstantType = 0;
    private const int VerbatimType = 1;
    private const int FixedType = 8;
    private const int FiveBitRice = 1;
    private const int MaxRiceBits = 30;

    /// <summary>Sixteen partitions let the code follow a note's attack and decay within a frame.</summary>
    private const int PartitionOrder = 4;

    private readonly uint[] residuals = new uint[MaxLength];
    private int length;
    private int order;

    public int[] Samples { get; } = new int[MaxLength];

    /// <summary>Chooses the predictor for the first samples, and returns about how many bits they will take.</summary>
    public long Analyse(int count)
    {
        length = count;
        long[] errors = [0, 0, 0, 0, 0];
        (int last0, int last1, int last2, int last3) = (0, 0, 0, 0);
        for (int i = 0; i < count; i++)
        {
            int e0 = Samples[i];
            int e1 = e0 - last0;
            int e2 = e1 - last1;
            int e3 = e2 - last2;
            if (i >= MaxOrder)
            {
                errors[0] += Math.Abs(e0);
                errors[1] += Math.Abs(e1);
                errors[2] += Math.Abs(e2);
                errors[3] += Math.Abs(e3);
                errors[4] += Math.Abs(e3 - last3);
            }

            (last0, last1, last2, last3) = (e0, e1, e2, e3);
        }

        order = Array.IndexOf(errors, errors.Min());
        return (long)(count * Math.Log2(1 + ((double)errors[order] / count)));
    }

    public void Write(BitWriter to)
    {
        ReadOnlySpan<int> samples = Samples.AsSpan(0, length);
        if (!samples.ContainsAnyExcept(samples[0]))
        {
            WriteStart(to, ConstantType, samples[..1]);
            return;
        }

        Predict(samples);
        int partitionOrder = length == MaxLength ? PartitionOrder : 0;
        Span<int> riceBits = stackalloc int[1 << partitionOrder];
        long bits = 0;
        for (int i = 0; i < riceBits.Length; i++)
        {
            bits += ChooseRice(Partition(i, partitionOrder), out riceBits[i]);
        }

        if (bits >= (long)(length - order) * sampleBits)
        {
            WriteStart(to, VerbatimType, samples);
            return;
        }

        WriteStart(to, FixedType + order, samples[..order]);
        to.Write(FiveBitRice, 2);
        to.Write(partitionOrder, 4);
        for (int i = 0; i < riceBits.Length; i++)
        {
            to.Write(riceBits[i], 5);
            foreach (uint residual in Partition(i, partitionOrder))
            {
                to.WriteRice(residual, riceBits[i]);
            }
        }
    }

    /// <returns>The most bits that the partition can take.</returns>
    private static long ChooseRice(ReadOnlySpan<uint> partition, out int lowBits)
    {
        long sum = 0;
        foreach (uint residual in partition)
        {
            sum += residual;
        }

        lowBits = Math.Min(MaxRiceBits, BitOperations.Log2((ulong)(sum / partition.Length)));
        return 5 + ((long)partition.Length * (lowBits + 1)) + (sum >> lowBits);
    }

    private ReadOnlySpan<uint> Partition(int index, int partitionOrder)
    {
        int size = length >> partitionOrder;
        return residuals.AsSpan()[Math.Max(order, index * size)..((index + 1) * size)];
    }

    private void Predict(ReadOnlySpan<int> x)
    {
        for (int i = order; i < x.Length; i++)
        {
            int error = order switch
            {
                0 => x[i],
                1 => x[i] - x[i - 1],
                2 => x[i] - (2 * x[i - 1]) + x[i - 2],
                3 => x[i] - (3 * x[i - 1]) + (3 * x[i - 2]) - x[i - 3],
                _ => x[i] - (4 * x[i - 1]) + (6 * x[i - 2]) - (4 * x[i - 3]) + x[i - 4],
            };

            // Folded, so that small errors of either sign are small numbers.
            residuals[i] = (uint)((error << 1) ^ (error >> 31));
        }
    }

    private void WriteStart(BitWriter to, int type, ReadOnlySpan<int> plainSamples)
    {
        // A zero bit, the type, and no wasted bits.
        to.Write(type << 1, 8);
        foreach (int sample in plainSamples)
        {
            to.Write(sample, sampleBits);
        }
    }
}
