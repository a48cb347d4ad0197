namespace CasioEmu.Plugin.Playing;

/// <summary>
/// Instruments that were replaced while they sounded. The latest plays its notes to their end, so a change of model or
/// preset cuts nothing. Earlier ones fade, which bounds the load. Audio thread only.
/// </summary>
internal sealed class RingOut
{
    private const float FadeSeconds = 0.02f;

    /// <summary>The latest comes first.</summary>
    private readonly (Instrument? Instrument, float Gain)[] leaving = new (Instrument?, float)[6];

    public void Add(Instrument instrument)
    {
        if (!instrument.IsSilent)
        {
            leaving.AsSpan(..^1).CopyTo(leaving.AsSpan(1));
            leaving[0] = (instrument, 1);
        }
    }

    public void Clear() => leaving.AsSpan().Clear();

    /// <summary>Keys and pedals still lift, but no note starts.</summary>
    public void Send(ReadOnlySpan<byte> message)
    {
        if (!MidiBytes.StartsNote(message))
        {
            leaving[0].Instrument?.Send(message);
        }
    }

    /// <param name="mix">Interleaved stereo, to add to.</param>
    /// <param name="scratch">As long as the mix.</param>
    public void AddTo(Span<float> mix, Span<float> scratch)
    {
        for (int slot = 0; slot < leaving.Length; slot++)
        {
            (Instrument? instrument, float gain) = leaving[slot];
            if (instrument is null)
            {
                continue;
            }

            instrument.Render(scratch);
            float fall = slot == 0 ? 0 : 1 / (FadeSeconds * instrument.Options.SampleRate);
            for (int i = 0; i < mix.Length; i += 2)
            {
                gain = Math.Max(0, gain - fall);
                mix[i] += gain * scratch[i];
                mix[i + 1] += gain * scratch[i + 1];
            }

            leaving[slot] = gain > 0 && !instrument.IsSilent ? (instrument, gain) : default;
        }
    }
}
