namespace CasioEmu.Banks.Signals;

/// <summary>One channel whose loop runs from a point to its end.</summary>
internal sealed record LoopedSample(float[] Points, int SampleRate, int LoopStart)
{
    private const double LongestMendSeconds = 0.03;

    // More than the resampler looks ahead.
    private const int MarginPoints = 64;

    public int LoopPoints => Points.Length - LoopStart;

    /// <summary>
    /// Lossy coding leaves a step at a loop's seam, which buzzes. So the loop's end fades into what comes before its start.
    /// </summary>
    public static LoopedSample Mended(ReadOnlySpan<float> points, int sampleRate, int loopStart, int loopEnd)
    {
        float[] mended = points[..loopEnd].ToArray();
        int count = Math.Min((int)(LongestMendSeconds * sampleRate), Math.Min(loopStart, loopEnd - loopStart));
        float[] step = points[(loopStart - count)..loopStart].ToArray();
        Waveform.Add(points[(loopEnd - count)..loopEnd], step, gain: -1);
        Waveform.FadeIn(step);
        Waveform.Add(step, mended.AsSpan(loopEnd - count));
        return new LoopedSample(mended, sampleRate, loopStart);
    }

    /// <summary>What a held note plays.</summary>
    public float[] Unrolled(int count)
    {
        float[] unrolled = new float[count];
        for (int done = 0; done < count;)
        {
            int from = done == 0 ? 0 : LoopStart, length = Math.Min(Points.Length - from, count - done);
            Points.AsSpan(from, length).CopyTo(unrolled.AsSpan(done));
            done += length;
        }

        return unrolled;
    }

    /// <summary>The same sound, with a loop that starts no sooner than this.</summary>
    public LoopedSample LoopingAfter(int point) =>
        point <= LoopStart ? this : new LoopedSample(Unrolled(point + LoopPoints), SampleRate, point);

    public LoopedSample Oversampled(int factor)
    {
        if (factor == 1)
        {
            return this;
        }

        // The loop moves on a little, so that all around both of its ends is already periodic.
        float[] points = new Resampler(1, factor).Convert(Unrolled(Points.Length + (2 * MarginPoints)));
        return new LoopedSample(points[..^(factor * MarginPoints)], factor * SampleRate, factor * (LoopStart + MarginPoints));
    }
}
