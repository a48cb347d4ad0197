using System.Runtime.CompilerServices;
using CasioEmu.Sound.Simd;
using CasioEmu.Sound.VectorEngine.Kernels;

namespace CasioEmu.Sound.VectorEngine;

/// <summary>A voice's way into the left or the right channel.</summary>
internal struct VoiceChannel
{
    /// <summary>The pan law's share, scaled so that a full-scale sample becomes 1.</summary>
    public float Share;

    /// <summary>The whole gain at the end of the latest block.</summary>
    public float Gain;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add<T>(Span<float> block, float voiceGain, Span<float> channel)
        where T : unmanaged, ILanes<T>
    {
        // Each half of a stereo pair is silent in the other channel.
        float from = Gain;
        float to = Gain = Share * voiceGain;
        if (from + to > 0)
        {
            GainKernel<T>.Add(block, from, to, channel);
        }
    }
}
