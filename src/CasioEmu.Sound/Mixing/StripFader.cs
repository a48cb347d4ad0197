using System.Numerics;
using System.Runtime.CompilerServices;
using CasioEmu.Sound.Primitives;

namespace CasioEmu.Sound.Mixing;

/// <summary>A strip's level, pan, width and sends. Every change starts on the next frame and is a short fade.</summary>
internal sealed class StripFader(int sampleRate)
{
    private const double FadeSeconds = 0.005;

    private readonly int fadeFrames = Signal.Frames(FadeSeconds, sampleRate);
    private Ramp left = new(1), right = new(1), blend, hall, chorus;

    // The two ways of mixing round differently, so the steady one takes over only at the end of a block.
    private bool isFading;

    private bool IsSteady => left.IsSteady && right.IsSteady && blend.IsSteady && hall.IsSteady && chorus.IsSteady;

    /// <summary>
    /// Constant power, and unity at the centre. A source narrows as it moves aside, so neither of its channels is lost.
    /// </summary>
    public void Place(float gain, float pan, float width)
    {
        left.MoveTo(gain * (float)(Math.Sqrt(2) * double.SinPi((1 - pan) / 4.0)), fadeFrames);
        right.MoveTo(gain * (float)(Math.Sqrt(2) * double.SinPi((1 + pan) / 4.0)), fadeFrames);
        blend.MoveTo((1 - (width * (1 - MathF.Abs(pan)))) / 2, fadeFrames);
        isFading |= !IsSteady;
    }

    public void SetSends(float toHall, float toChorus)
    {
        hall.MoveTo(toHall, fadeFrames);
        chorus.MoveTo(toChorus, fadeFrames);
        isFading |= !IsSteady;
    }

    /// <summary>Ends every fade.</summary>
    public void Reset()
    {
        Advance(fadeFrames);
        isFading = false;
    }

    /// <summary>Adds a bus to another at this level and place. It comes before <see cref="Process"/>, and changes the bus.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddPlaced(StereoBus bus, StereoBus sum, int frames)
    {
        Span<Vector<float>> busLeft = bus.Left.Vectors()[..Signal.VectorCount(frames)], busRight = bus.Right.Vectors();
        Span<Vector<float>> sumLeft = sum.Left.Vectors(), sumRight = sum.Right.Vectors();
        Ramp.Lanes leftGains = left.Start(), rightGains = right.Start(), blends = blend.Start();
        for (int v = 0; v < busLeft.Length; v++)
        {
            Vector<float> moved = (busRight[v] - busLeft[v]) * blends.Next();
            sumLeft[v] += busLeft[v] = (busLeft[v] + moved) * leftGains.Next();
            sumRight[v] += busRight[v] = (busRight[v] - moved) * rightGains.Next();
        }

        sum.HasSignal = true;
    }

    public void Process(StereoBus bus, MixBuses buses, Slice slice)
    {
        if (!isFading)
        {
            AddSteady(bus, buses, slice.Frames);
            return;
        }

        AddPlaced(bus, buses.Mix, slice.Frames);
        if (!hall.IsAt(0))
        {
            Signal.Add(bus, hall, buses.Hall, slice.Frames);
        }

        if (!chorus.IsAt(0))
        {
            Signal.Add(bus, chorus, buses.Chorus, slice.Frames);
        }

        Advance(slice.Frames);
        isFading = !(slice.EndsBlock && IsSteady);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddSteady(StereoBus bus, MixBuses buses, int frames)
    {
        Span<Vector<float>> busLeft = bus.Left.BlockVectors(), busRight = bus.Right.BlockVectors();
        Span<Vector<float>> mixLeft = buses.Mix.Left.BlockVectors(), mixRight = buses.Mix.Right.BlockVectors();
        Span<Vector<float>> hallLeft = buses.Hall.Left.BlockVectors(), hallRight = buses.Hall.Right.BlockVectors();
        Span<Vector<float>> chorusLeft = buses.Chorus.Left.BlockVectors(), chorusRight = buses.Chorus.Right.BlockVectors();
        Vector<float> leftGain = new(left.Target), rightGain = new(right.Target), blends = new(blend.Target);
        Vector<float> toHall = new(hall.Target), toChorus = new(chorus.Target);
        bool hasHall = hall.Target != 0, hasChorus = chorus.Target != 0;
        for (int v = 0, count = Signal.VectorCount(frames); v < count; v++)
        {
            Vector<float> moved = (busRight[v] - busLeft[v]) * blends;
            Vector<float> newLeft = (busLeft[v] + moved) * leftGain, newRight = (busRight[v] - moved) * rightGain;
            mixLeft[v] += newLeft;
            mixRight[v] += newRight;
            if (hasHall)
            {
                hallLeft[v] = Vector.MultiplyAddEstimate(newLeft, toHall, hallLeft[v]);
                hallRight[v] = Vector.MultiplyAddEstimate(newRight, toHall, hallRight[v]);
            }

            if (hasChorus)
            {
                chorusLeft[v] = Vector.MultiplyAddEstimate(newLeft, toChorus, chorusLeft[v]);
                chorusRight[v] = Vector.MultiplyAddEstimate(newRight, toChorus, chorusRight[v]);
            }
        }

        buses.Mix.HasSignal = true;
        buses.Hall.HasSignal |= hasHall;
        buses.Chorus.HasSignal |= hasChorus;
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
