namespace CasioEmu.TestKit;

/// <summary>
/// Stereo audio to measure, with <see cref="Loudness"/>, <see cref="Spectrum"/>, <see cref="Pitch"/> and <see cref="Clicks"/>.
/// A measurement takes the power of both channels. Times and frames count from the start of this recording or window.
/// </summary>
public sealed class Recording(ReadOnlyMemory<float> left, ReadOnlyMemory<float> right, int sampleRate)
{
    public ReadOnlySpan<float> Left => left.Span;

    public ReadOnlySpan<float> Right => right.Span;

    public int SampleRate => sampleRate;

    public int Frames => left.Length;

    public double Seconds => (double)Frames / sampleRate;

    public Recording LeftOnly => new(left, left, sampleRate);

    public Recording RightOnly => new(right, right, sampleRate);

    public static Recording FromMono(ReadOnlyMemory<float> samples, int sampleRate) => new(samples, samples, sampleRate);

    public static Recording FromInterleaved(ReadOnlySpan<float> stereo, int sampleRate)
    {
        float[] left = new float[stereo.Length / 2];
        float[] right = new float[left.Length];
        for (int i = 0; i < left.Length; i++)
        {
            left[i] = stereo[2 * i];
            right[i] = stereo[(2 * i) + 1];
        }

        return new(left, right, sampleRate);
    }

    public Recording Between(double fromSeconds, double toSeconds) => Slice(FrameAt(fromSeconds)..FrameAt(toSeconds));

    public Recording From(double seconds) => Slice(FrameAt(seconds)..);

    public Recording Slice(Range frames) => new(left[frames], right[frames], sampleRate);

    /// <summary>What this recording has that another of the same length lacks: an effect on its own, for example.</summary>
    public Recording Minus(Recording other)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(other.Frames, Frames);
        return new(Subtract(Left, other.Left), Subtract(Right, other.Right), sampleRate);
    }

    public Recording Then(Recording next) => new((float[])[.. Left, .. next.Left], (float[])[.. Right, .. next.Right], sampleRate);

    public bool IsIdenticalTo(Recording other) => Left.SequenceEqual(other.Left) && Right.SequenceEqual(other.Right);

    internal double PowerAt(int frame) => (((double)Left[frame] * Left[frame]) + ((double)Right[frame] * Right[frame])) / 2;

    private static float[] Subtract(ReadOnlySpan<float> from, ReadOnlySpan<float> amounts)
    {
        float[] difference = from.ToArray();
        for (int i = 0; i < difference.Length; i++)
        {
            difference[i] -= amounts[i];
        }

        return difference;
    }

    private int FrameAt(double seconds) => (int)Math.Round(seconds * sampleRate);
}
