namespace CasioEmu.Sound.Mixing;

#pragma warning disable CA1822, CS9113
/// <summary>Everything between the parts' buses and the output.</summary>
internal sealed class Mixer(int sampleRate, int stripCount, int dspLineCount, bool dry)
{
    private readonly Strip[] strips = [.. Enumerable.Range(0, stripCount + 1).Select(_ => new Strip())];
    private float gain = 1;

    public StereoBus Auxiliary => strips[^1].Bus;

    public int LatencyFrames => 0;

    public bool IsSilent { get; private set; } = true;

    public Strip this[int index] => strips[index];

    public void SetHall(in HallSettings settings) { }

    public void SetChorus(in ChorusSettings settings) { }

    public void SetAcoustics(in AcousticsSettings settings) { }

    public void SetMaster(in MasterSettings settings) => gain = settings.Gain;

    public void Render(Span<float> interleavedStereo)
    {
        interleavedStereo.Clear();
        IsSilent = true;
        foreach (Strip strip in strips)
        {
            if (strip.Bus.HasSignal)
            {
                IsSilent = false;
                strip.AddTo(interleavedStereo, gain);
            }
        }
    }
}
