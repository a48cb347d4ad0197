using System.Runtime.CompilerServices;
using CasioEmu.Sound.Primitives;

namespace CasioEmu.Sound.Effects;

/// <summary>
/// Moves some of each channel's bass and middle to the other, late and dull, as a head does with a loudspeaker's sound.
/// What is the same in both channels does not change.
/// </summary>
internal sealed class Crossfeed(int sampleRate)
{
    private const float HeadShadowHertz = 700;
    private const float Share = 0.3f;
    private const double FadeSeconds = 0.03;

    private readonly float pole = OnePole.PoleAt(HeadShadowHertz, sampleRate);
    private Ramp amount;
    private float difference;

    public void Set(bool isOn) => amount.MoveTo(isOn ? Share : 0, Signal.Frames(FadeSeconds, sampleRate));

    public void Reset()
    {
        amount.Finish();
        difference = 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Process(StereoBus bus, int frames)
    {
        if (amount.IsAt(0))
        {
            difference = 0;
            return;
        }

        float[] left = bus.Left, right = bus.Right;
        for (int i = 0; i < frames; i++)
        {
            difference = Signal.Flush((pole * difference) + ((1 - pole) * (right[i] - left[i])));
            float moved = difference * amount.At(i);
            left[i] += moved;
            right[i] -= moved;
        }

        amount.Advance(frames);
        difference = amount.IsAt(0) ? 0 : difference;
    }
}
