using System.Numerics;
using System.Runtime.CompilerServices;
using CasioEmu.Sound.Primitives;

namespace CasioEmu.Sound.Effects.Halls;

/// <summary>A chain of all-pass filters, which smears each echo into a burst of hundreds without changing its spectrum.</summary>
internal sealed class Diffuser(int maxPassFrames)
{
    private const float Feedback = 0.62f;

    // Each filter's delay, as a share of one pass through the feedback network.
    private static readonly float[] Shares = [0.031f, 0.057f, 0.103f, 0.181f, 0.293f];

    private readonly DelayLine[] lines =
        [.. Shares.Select(share => new DelayLine((int)(share * maxPassFrames) + (4 * Block.Frames)))];
    private readonly int[] delays = new int[Shares.Length];

    public void Reset(float passFrames)
    {
        int delay = Block.Frames;
        for (int i = 0; i < lines.Length; i++)
        {
            delays[i] = delay = Primes.Above(Math.Max((int)(Shares[i] * passFrames), delay));
            lines[i].Reset(delay);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Process(Span<float> block)
    {
        Span<Vector<float>> samples = block.BlockVectors();
        Vector<float> feedback = new(Feedback), feedForward = new(-Feedback);
        for (int i = 0; i < lines.Length; i++)
        {
            DelayLine line = lines[i];
            Span<Vector<float>> past = line.Past(delays[i]).Vectors(), next = line.Next.Vectors();
            for (int v = 0; v < samples.Length; v++)
            {
                Vector<float> delayed = past[v], stored = Vector.MultiplyAddEstimate(delayed, feedback, samples[v]);
                next[v] = stored;
                samples[v] = Vector.MultiplyAddEstimate(stored, feedForward, delayed);
            }

            line.Advance();
        }
    }
}
