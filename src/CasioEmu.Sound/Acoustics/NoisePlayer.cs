using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace CasioEmu.Sound.Acoustics;

/// <summary>Plays a piano's mechanical noises at the low rate.</summary>
internal sealed class NoisePlayer(NoiseSamples samples, int seed)
{
    // With this many at once, one more would not be missed.
    private const int MostAtOnce = 24;

    private readonly Playing[] playing = new Playing[MostAtOnce];
    private readonly Random random = new(seed);
    private int count;

    public bool IsSounding => count > 0;

    /// <summary>Starts with the next block. <paramref name="place"/> runs from 0 on the left to 1 on the right.</summary>
    public void Start(Noise noise, float gain, float place = 0.5f)
    {
        if (gain > 0 && count < playing.Length)
        {
            Start(samples[noise, random.Next(NoiseSamples.Takes)], gain, place);
        }
    }

    /// <summary>The same for a take of whole blocks.</summary>
    public void Start(float[] take, float gain, float place)
    {
        if (gain > 0 && count < playing.Length)
        {
            playing[count++] = new(take, 0, gain * MathF.Sqrt(2 * (1 - place)), gain * MathF.Sqrt(2 * place));
        }
    }

    public void Clear() => count = 0;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddTo(Span<float> left, Span<float> right)
    {
        Span<Vector128<float>> lefts = Fours(left), rights = Fours(right);
        for (int n = count - 1; n >= 0; n--)
        {
            Playing noise = playing[n];
            Span<Vector128<float>> block = Fours(noise.Samples.AsSpan(noise.Position, left.Length));
            for (int i = 0; i < block.Length; i++)
            {
                lefts[i] += block[i] * noise.LeftGain;
                rights[i] += block[i] * noise.RightGain;
            }

            int next = noise.Position + left.Length;
            playing[n] = next < noise.Samples.Length ? noise with { Position = next } : playing[--count];
        }
    }

    // Even at 192 kHz a low-rate block has four frames.
    private static Span<Vector128<float>> Fours(Span<float> block) => MemoryMarshal.Cast<float, Vector128<float>>(block);

    private readonly record struct Playing(float[] Samples, int Position, float LeftGain, float RightGain);
}
