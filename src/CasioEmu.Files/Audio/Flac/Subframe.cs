using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace CasioEmu.Files.Audio.Flac;

/// <summary>One channel of one FLAC frame (RFC 9639, section 9.2).</summary>
internal sealed class Subframe(int sampleBits)
{
    public const int MaxLength = 4096;

    private const int ConstantType = 0;
    private const int VerbatimType = 1;
    private const int UnpredictedType = 8;
    private const int PredictedType = 31;
    private const int MaxFourBitRice = 14;
    private const int MaxFiveBitRice = 30;

    /// <summary>Sixteen partitions let the code follow a note's attack and decay within a frame.</summary>
    private const int PartitionOrder = 4;

    // Small players add up 16-bit audio in 32 bits, and shorter weights leave them room.
    private readonly LinearPredictor predictor = new(MaxLength, precision: sampleBits < 24 ? 12 : 15);
    private readonly uint[] residuals = new uint[MaxLength + Vector128<uint>.Count];

    public int[] Samples { get; } = new int[MaxLength];

    /// <summary>About how many bits a sample will take, judged by the second difference.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double RoughBits(int length)
    {
        ReadOnlySpan<int> x = Samples.AsSpan(0, length);
        Vector128<ulong> sum = default;
        for (int i = 2; i <= length - Vector128<int>.Count; i += Vector128<int>.Count)
        {
            Vector128<int> bend =
                Vector128.Create(x[i..]) - (Vector128.Create(x[(i - 1)..]) << 1) + Vector128.Create(x[(i - 2)..]);
            (Vector128<ulong> low, Vector128<ulong> high) = Vector128.Widen(Vector128.Abs(bend).AsUInt32());
            sum += low + high;
        }

        return Math.Log2(1 + ((double)Vector128.Sum(sum) / length));
    }

    public void Write(BitWriter to, int length)
    {
        ReadOnlySpan<int> samples = Samples.AsSpan(0, length);
        if (!samples.ContainsAnyExcept(samples[0]))
        {
            WriteStart(to, ConstantType, samples[..1]);
        }
        else if (!predictor.TryFit(samples, sampleBits, residuals) || !TryWritePredicted(to, samples))
        {
            WriteStart(to, VerbatimType, samples);
        }
    }

    /// <returns>The most bits that the partition can take.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static long ChooseRice(ReadOnlySpan<uint> partition, out int lowBits)
    {
        long sum = 0;
        foreach (uint residual in partition)
        {
            sum += residual;
        }

        lowBits = Math.Min(MaxFiveBitRice, BitOperations.Log2((ulong)(sum / partition.Length)));
        return 5 + ((long)partition.Length * (lowBits + 1)) + (sum >> lowBits);
    }

    /// <returns>False, with nothing written, if the plain samples are no longer.</returns>
    private bool TryWritePredicted(BitWriter to, ReadOnlySpan<int> samples)
    {
        int order = predictor.Weights.Length;
        int partitionOrder = samples.Length == MaxLength ? PartitionOrder : 0;
        int size = samples.Length >> partitionOrder;
        Span<int> riceBits = stackalloc int[1 << partitionOrder];
        long bits = order * (sampleBits + predictor.Precision);
        for (int i = 0; i < riceBits.Length; i++)
        {
            bits += ChooseRice(Partition(i, size), out riceBits[i]);
        }

        if (bits >= (long)samples.Length * sampleBits)
        {
            return false;
        }

        WriteStart(to, order == 0 ? UnpredictedType : PredictedType + order, samples[..order]);
        if (order > 0)
        {
            to.Write(predictor.Precision - 1, 4);
            to.Write(predictor.Shift, 5);
            foreach (int weight in predictor.Weights)
            {
                to.Write(weight, predictor.Precision);
            }
        }

        bool isWide = riceBits.ContainsAnyExceptInRange(0, MaxFourBitRice);
        to.Write(isWide ? 1 : 0, 2);
        to.Write(partitionOrder, 4);
        for (int i = 0; i < riceBits.Length; i++)
        {
            to.Write(riceBits[i], isWide ? 5 : 4);
            to.WriteRice(Partition(i, size), riceBits[i]);
        }

        return true;
    }

    private ReadOnlySpan<uint> Partition(int index, int size) =>
        residuals.AsSpan()[Math.Max(predictor.Weights.Length, index * size)..((index + 1) * size)];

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
