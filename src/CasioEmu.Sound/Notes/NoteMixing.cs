using System.Numerics;
using System.Runtime.CompilerServices;

namespace CasioEmu.Sound.Notes;

/// <summary>A gain of <paramref name="Start"/> that changes by <paramref name="Step"/> each frame.</summary>
internal readonly record struct GainRamp(float Start, float Step)
{
    public static GainRamp Steady(float gain) => new(gain, 0);
}

/// <summary>Adds a note's audio to a bus.</summary>
internal static class NoteMixing
{
    /// <summary>
    /// Each frame's gain comes from its own position on the ramp, never from a running sum, so a slice can end anywhere
    /// and leave the same samples. The sources hold a whole block even when fewer <paramref name="frames"/> are wanted.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Add(ReadOnlySpan<float> left, ReadOnlySpan<float> right, StereoBus bus, int frames, GainRamp ramp, int rampPosition)
    {
        Span<float> busLeft = bus.Left;
        Span<float> busRight = bus.Right;
        Vector<float> positions = Vector<float>.Indices + new Vector<float>(rampPosition);
        var end = new Vector<float>(rampPosition + frames);
        for (int i = 0; i < frames; i += Vector<float>.Count)
        {
            Vector<float> gain = new Vector<float>(ramp.Start) + (positions * ramp.Step);
            Vector<float> wanted = Vector.LessThan<float>(positions, end);
            (new Vector<float>(busLeft[i..]) + ((gain * new Vector<float>(left[i..])) & wanted)).CopyTo(busLeft[i..]);
            (new Vector<float>(busRight[i..]) + ((gain * new Vector<float>(right[i..])) & wanted)).CopyTo(busRight[i..]);
            positions += new Vector<float>(Vector<float>.Count);
        }

        bus.HasSignal = true;
    }
}
