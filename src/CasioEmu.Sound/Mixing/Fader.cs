using System.Numerics;
using System.Runtime.CompilerServices;
using CasioEmu.Sound.Effects;

namespace CasioEmu.Sound.Mixing;

/// <summary>A strip's level, pan, width and sends. Every change starts on the next frame and is a short fade.</summary>
internal sealed class Fader(int sampleRate)
{
    private const double FadeSeconds = 0.005;

    private readonly int fadeFrames = Signal.Frames(FadeSeconds, sampleRate);
    private Ramp left = new(1), right = new(1), blend, hall, chorus;

    /// <summary>Constant power, and unity at the centre. A source narrows as it moves aside, so neither of its channels is lost.</summary>
    public void Place(float gain, float pan, float width)
    {
        left.MoveTo(gain * (float)(Math.Sqrt(2) * double.SinPi((1 - pan) / 4.0)), fadeFrames);
        right.MoveTo(gain * (float)(Math.Sqrt(2) * double.SinPi((1 + pan) / 4.0)), fadeFrames);
        blend.MoveTo((1 - (width * (1 - MathF.Abs(pan)))) / 2, fadeFrames);
    }

    public void SetSends(float toHall, float toChorus)
    {
        hall.MoveTo(toHall, fadeFrames);
        chorus.MoveTo(toChorus, fadeFrames);
    }

    /// <summary>Ends every fade.</summary>
    public void Reset() => Advance(fadeFrames);

    public void Process(StereoBus bus, MixBuses buses, int frames)
    {
        Span<Vector<float>> busLeft = bus.Left.Vectors()[..Signal.VectorCount(frames)], busRight = bus.Right.Vectors();
        Span<Vector<float>> mixLeft = buses.Mix.Left.Vectors(), mixRight = buses.Mix.Right.Vectors();
        Ramp.Lanes leftGains = left.Start(), rightGains = right.Start(), blends = blend.Start();
        for (int v = 0; v < busLeft.Length; v++)
        {
            Vector<float> moved = (busRight[v] - busLeft[v]) * blends.Next();
            mixLeft[v] += busLeft[v] = (busLeft[v] + moved) * leftGains.Next();
            mixRight[v] += busRight[v] = (busRight[v] - moved) * rightGains.Next();
        }

        buses.Mix.HasSignal = true;
        Send(bus, hall, buses.Hall, frames);
        Send(bus, chorus, buses.Chorus, frames);
        Advance(frames);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Send(StereoBus from, in Ramp level, StereoBus to, int frames)
    {
        if (!level.IsAt(0))
        {
            Signal.Add(from, level, to, frames);
        }
    }

    private void Advance(int frames)
    {
        left.Advance(frames);
        right.Advance(frames);
        blend.Advance(frames);
        hall.Advance(frames);
        chorus.Advance(frames);
    }
}
