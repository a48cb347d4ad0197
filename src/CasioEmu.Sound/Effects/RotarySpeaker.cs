using System.Runtime.CompilerServices;
using CasioEmu.Sound.Primitives;

namespace CasioEmu.Sound.Effects;

/// <summary>An organ's cabinet: the treble leaves by a spinning horn and the bass by a heavier drum, past two microphones.</summary>
internal sealed class RotarySpeaker(int sampleRate)
{
    private const float CrossoverHertz = 800;
    private const double FadeSeconds = 0.05;

    // Assumed: the usual speeds and sizes of such cabinets.
    private readonly Rotor horn =
        new(sampleRate, new(SlowHertz: 0.8f, FastHertz: 6.7f, InertiaSeconds: 0.4f, RadiusMetres: 0.13f, Beam: 0.45f));
    private readonly Rotor drum =
        new(sampleRate, new(SlowHertz: 0.67f, FastHertz: 5.7f, InertiaSeconds: 1.6f, RadiusMetres: 0.05f, Beam: 0.25f));
    private readonly float pole = OnePole.PoleAt(CrossoverHertz, sampleRate);
    private readonly float[] bass = new float[Block.Frames];
    private readonly float[] treble = new float[Block.Frames];
    private Ramp mix;
    private float low;
    private bool isOn;
    private bool isFast;

    public bool IsRunning { get; private set; }

    /// <summary>The fade starts with the next block.</summary>
    public void Set(bool on, bool fast) => (isOn, isFast) = (on, on ? fast : isFast);

    public void Reset()
    {
        Restart();
        mix = new(isOn ? 1 : 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Process(StereoBus bus, Slice slice)
    {
        if (!IsRunning)
        {
            return;
        }

        float[] left = bus.Left, right = bus.Right;
        float state = low;
        for (int i = 0; i < slice.Frames; i++)
        {
            float wet = mix.At(i), mono = (left[i] + right[i]) * (wet / 2);
            state = float.MultiplyAddEstimate(pole, state, (1 - pole) * mono);
            (bass[i], treble[i]) = (state, mono - state);
            left[i] *= 1 - wet;
            right[i] *= 1 - wet;
        }

        low = state;
        mix.Advance(slice.Frames);
        horn.Radiate(treble, bus, slice);
        drum.Radiate(bass, bus, slice);
    }

    public void EndBlock()
    {
        if (IsRunning)
        {
            low = Signal.Flush(low);
            horn.Turn(isFast);
            drum.Turn(isFast);
            IsRunning = isOn || !mix.IsAt(0) || !horn.IsQuiet || !drum.IsQuiet;
        }
        else if (isOn)
        {
            Restart();
        }

        mix.MoveTo(isOn ? 1 : 0, Signal.Frames(FadeSeconds, sampleRate));
    }

    private void Restart()
    {
        (IsRunning, low) = (isOn, 0);
        if (isOn)
        {
            horn.Reset(isFast);
            drum.Reset(isFast);
        }
    }
}
