using System.Runtime.CompilerServices;
using CasioEmu.Sound.Simd;
using CasioEmu.Sound.VectorEngine.Kernels;

namespace CasioEmu.Sound.VectorEngine;

/// <summary>The volume envelope's delay and attack. An attack can be shorter than a block, so it moves frame by frame.</summary>
internal struct VoiceAttack(int delayBlocks, float attackFrames)
{
    // Assumed: a key released at once still rises for this long, so that the note is heard.
    private const int ShortestRiseFrames = 2 * Block.Frames;

    private float perFrame = 1 / Math.Max(attackFrames, 1);
    private int frames;

    public int DelayBlocks { get; private set; } = delayBlocks;

    /// <summary>1, unless a release cut the attack short.</summary>
    public float Peak { get; private set; } = 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Apply<T>(Span<float> block)
        where T : unmanaged, ILanes<T>
    {
        if (DelayBlocks > 0)
        {
            DelayBlocks--;
        }
        else if (frames * perFrame < 1)
        {
            GainKernel<T>.Rise(block, frames * perFrame, perFrame);
            frames += Block.Frames;
        }
    }

    /// <summary>Stops the rise where it is, and moves its level from the ramp into <see cref="Peak"/>.</summary>
    public void Release()
    {
        Peak = Math.Min(Math.Max(frames, ShortestRiseFrames) * perFrame, 1);
        perFrame /= Peak;
    }
}
