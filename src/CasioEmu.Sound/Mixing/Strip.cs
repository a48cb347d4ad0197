namespace CasioEmu.Sound.Mixing;

#pragma warning disable CA1822
/// <summary>One part's way into the mix.</summary>
internal sealed class Strip
{
    private float level = 1;
    private float position;

    public StereoBus Bus { get; } = new();

    public PianoStrings Strings { get; } = new();

    public void SetLevel(float gain) => level = gain;

    public void SetPan(float pan) => position = pan;

    public void SetSends(float reverb, float chorus) { }

    public void SetVoicing(in StripVoicing voicing) { }

    public void SetDspEffect(DspEffect effect) { }

    public void AddTo(Span<float> interleavedStereo, float gain)
    {
        float left = MathF.Sqrt(1 - position) * level * gain;
        float right = MathF.Sqrt(1 + position) * level * gain;
        for (int i = 0; i < interleavedStereo.Length / 2; i++)
        {
            interleavedStereo[2 * i] += Bus.Left[i] * left;
            interleavedStereo[(2 * i) + 1] += Bus.Right[i] * right;
        }

        Bus.Clear();
    }
}
