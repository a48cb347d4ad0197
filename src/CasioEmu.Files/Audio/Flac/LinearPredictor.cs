using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace CasioEmu.Files.Audio.Flac;

/// <summary>
/// Guesses each sample from those before it, with the weights that fit a block best. It counts in doubles, which hold
/// the decoder's integer sums exactly, and four at a time on every processor, so that all make the same file.
/// </summary>
/// <param name="maxLength">Of a block. A multiple of 16.</param>
/// <param name="precision">The bits of a weight.</param>
internal sealed class LinearPredictor(int maxLength, int precision)
{
    /// <summary>The most that FLAC's streamable subset allows at 48 kHz.</summary>
    private const int MaxOrder = 12;

    private const int MaxShift = 15;
    private const int Lanes = 4;
    private const int Stride = 4 * Lanes;

    /// <summary>A residual must fit 32 bits once it is folded.</summary>
    private const double LargestResidual = 1 << 30;

    // The vectors read past a block's end.
    private readonly double[] signal = new double[maxLength + MaxOrder + Stride];
    private readonly double[] windowed = new double[maxLength + MaxOrder + Stride];
    private readonly int[] weights = new int[MaxOrder];
    private double[] window = [];
    private int order;

    public int Precision => precision;

    /// <summary>The first is for the latest sample. There are none where guessing would not pay.</summary>
    public ReadOnlySpan<int> Weights => weights.AsSpan(0, order);

    /// <summary>How many of the weighted sum's bits are a fraction.</summary>
    public int Shift { get; private set; }

    /// <summary>Chooses the weights, and gives each sample's error, folded so that small ones are small numbers.</summary>
    /// <param name="samples">The block.</param>
    /// <param name="sampleBits">What each sample before the first guess will cost.</param>
    /// <param name="residuals">With room for three more than the block.</param>
    /// <returns>False if an error is too large to store.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryFit(ReadOnlySpan<int> samples, int sampleBits, Span<uint> residuals)
    {
        window = window.Length == samples.Length ? window : Window(samples.Length);
        for (int i = 0; i < samples.Length; i++)
        {
            signal[i] = samples[i];
            windowed[i] = samples[i] * window[i];
        }

        windowed.AsSpan(samples.Length).Clear();
        Span<double> correlation = stackalloc double[MaxOrder + 1];
        for (int lag = 0; lag <= MaxOrder; lag++)
        {
            correlation[lag] = Correlation(samples.Length, lag);
        }

        Span<double> exact = stackalloc double[MaxOrder];
        order = Solve(correlation, samples.Length, sampleBits, exact);
        Quantize(exact[..order]);
        return Predict(samples.Length, residuals);
    }

    /// <summary>Flat, with a smooth quarter at each end, so that the block's edges do not blur its spectrum.</summary>
    private static double[] Window(int length) =>
    [
        .. Enumerable.Range(0, length)
            .Select(i => Math.Min(1, 4 * (Math.Min(i, length - 1 - i) + 0.5) / length))
            .Select(x => x * x * x * (10 + (x * ((6 * x) - 15)))),
    ];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<double> At(double[] values, int index) => Vector256.LoadUnsafe(ref values[index]);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Correlation(int length, int lag)
    {
        Vector256<double> a = default, b = default, c = default, d = default;
        double[] x = windowed;
        for (int i = 0; i < length; i += Stride)
        {
            a += At(x, i) * At(x, i + lag);
            b += At(x, i + Lanes) * At(x, i + Lanes + lag);
            c += At(x, i + (2 * Lanes)) * At(x, i + (2 * Lanes) + lag);
            d += At(x, i + (3 * Lanes)) * At(x, i + (3 * Lanes) + lag);
        }

        Vector256<double> sum = a + b + c + d;
        return sum[0] + sum[1] + sum[2] + sum[3];
    }

    /// <summary>Levinson and Durbin's recursion. It keeps the order that takes the fewest bits.</summary>
    private int Solve(ReadOnlySpan<double> correlation, int length, int sampleBits, Span<double> best)
    {
        Span<double> current = stackalloc double[MaxOrder];
        Span<double> previous = stackalloc double[MaxOrder];
        (int bestOrder, double fewestBits, double error) = (0, 0, correlation[0]);
        for (int n = 0; n < Math.Min(MaxOrder, length - 1); n++)
        {
            double unexplained = correlation[n + 1];
            for (int i = 0; i < n; i++)
            {
                unexplained -= current[i] * correlation[n - i];
            }

            double reflection = unexplained / error;
            if (!(Math.Abs(reflection) < 1))
            {
                break;
            }

            current.CopyTo(previous);
            for (int i = 0; i < n; i++)
            {
                current[i] -= reflection * previous[n - 1 - i];
            }

            current[n] = reflection;
            error *= 1 - (reflection * reflection);
            double bits = (length / 2.0 * Math.Log2(error / correlation[0])) + ((n + 1) * (precision + sampleBits));
            if (bits < fewestBits)
            {
                (bestOrder, fewestBits) = (n + 1, bits);
                current.CopyTo(best);
            }
        }

        return bestOrder;
    }

    /// <summary>Each weight takes on the rounding error of the one before, which suits low notes.</summary>
    private void Quantize(ReadOnlySpan<double> exact)
    {
        double largest = double.Epsilon;
        foreach (double weight in exact)
        {
            largest = Math.Max(largest, Math.Abs(weight));
        }

        Shift = Math.Clamp(precision - 2 - Math.ILogB(largest), 0, MaxShift);
        int limit = 1 << (precision - 1);
        double carried = 0;
        for (int i = 0; i < exact.Length; i++)
        {
            carried += exact[i] * (1 << Shift);
            weights[i] = (int)Math.Clamp(Math.Round(carried), -limit, limit - 1);
            carried -= weights[i];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Predict(int length, Span<uint> residuals)
    {
        Span<double> scaled = stackalloc double[MaxOrder];
        for (int i = 0; i < order; i++)
        {
            scaled[i] = (double)weights[i] / (1 << Shift);
        }

        scaled = scaled[..order];
        double[] x = signal;
        Vector256<double> largest = default;
        for (int i = order; i < length; i += Lanes)
        {
            Vector256<double> guess = default;
            for (int back = 0; back < scaled.Length; back++)
            {
                guess += At(x, i - 1 - back) * scaled[back];
            }

            Vector256<double> error = At(x, i) - Vector256.Floor(guess);
            largest = Vector256.MaxNative(largest, Vector256.Abs(error));

            // Adding this leaves a whole number in a double's low bits, in two's complement.
            Vector256<long> bits = (error + Vector256.Create((double)(3L << 51))).AsInt64();
            Vector128<int> whole = Vector128.Narrow(bits.GetLower(), bits.GetUpper());
            ((whole << 1) ^ (whole >> 31)).AsUInt32().CopyTo(residuals[i..]);
        }

        return Vector256.LessThanAll(largest, Vector256.Create(LargestResidual));
    }
}
