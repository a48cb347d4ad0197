using System.Runtime.CompilerServices;
using CasioEmu.Sound.Primitives;

namespace CasioEmu.Sound.Effects;

/// <summary>
/// Keeps the output under full scale by turning it down a millisecond before a peak arrives. Below the ceiling it is only a delay.
/// </summary>
internal sealed class Limiter
{
    private const double LookAheadSeconds = 0.001;

    // Longer than half a cycle of the lowest note, so that the gain does not follow the waveform and distort it.
    private const double HoldSeconds = 0.025;
    private const double ReleaseSeconds = 0.15;

    // -0.5 dB leaves room for dither, and for a converter's peaks between samples.
    private const float Ceiling = 0.944f;

    // Gains are averaged as integers, whose running sum never drifts.
    private const long Unity = 1L << 40;

    private readonly float[] delayed;
    private readonly long[] recentGains;
    private readonly int holdFrames;
    private readonly double releasePerFrame;
    private double gain;
    private long gainSum;
    private int oldest;
    private int holdLeft;

    public Limiter(int sampleRate)
    {
        LatencyFrames = Signal.Frames(LookAheadSeconds, sampleRate);
        holdFrames = Signal.Frames(HoldSeconds, sampleRate);
        releasePerFrame = 1 / (ReleaseSeconds * sampleRate);
        delayed = new float[2 * (LatencyFrames + Block.Frames)];
        recentGains = new long[LatencyFrames + 1];
        Reset();
    }

    public int LatencyFrames { get; }

    public void Reset()
    {
        Array.Clear(delayed);
        Array.Fill(recentGains, Unity);
        (gain, gainSum) = (1, Unity * recentGains.Length);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Process(StereoBus bus, Span<float> interleavedStereo)
    {
        int frames = interleavedStereo.Length / 2;
        Span<float> arriving = delayed.AsSpan(2 * LatencyFrames);
        Signal.Interleave(bus, arriving, frames);
        if (gainSum == Unity * recentGains.Length && Signal.IsWithin(arriving, Ceiling, 2 * frames))
        {
            delayed.AsSpan(0, 2 * frames).CopyTo(interleavedStereo);
        }
        else
        {
            for (int i = 0; i < interleavedStereo.Length; i += 2)
            {
                if (!float.IsFinite(arriving[i] + arriving[i + 1]))
                {
                    arriving[i] = arriving[i + 1] = 0;
                }

                float smoothed = Smooth(Follow(Math.Max(Math.Abs(arriving[i]), Math.Abs(arriving[i + 1]))));
                interleavedStereo[i] = delayed[i] * smoothed;
                interleavedStereo[i + 1] = delayed[i + 1] * smoothed;
            }
        }

        delayed.AsSpan(2 * frames, 2 * LatencyFrames).CopyTo(delayed);
    }

    /// <summary>A gain that is low enough for this peak, and stays so until the peak has left the delay.</summary>
    private double Follow(float peak)
    {
        // Aiming a little above 1 ends the release in finite time.
        const double Aim = 1.01;
        double release = (Aim - gain) * releasePerFrame;
        if (peak > Ceiling && peak * (gain + (release * recentGains.Length)) > Ceiling)
        {
            gain = Math.Min(gain, (double)Ceiling / peak);
            holdLeft = holdFrames;
        }
        else if (holdLeft > 0)
        {
            holdLeft--;
        }
        else
        {
            gain = Math.Min(gain + release, 1);
        }

        return gain;
    }

    private float Smooth(double newest)
    {
        long scaled = (long)(newest * Unity);
        gainSum += scaled - recentGains[oldest];
        recentGains[oldest] = scaled;
        oldest = oldest == LatencyFrames ? 0 : oldest + 1;
        return (float)((double)gainSum / (Unity * recentGains.Length));
    }
}
