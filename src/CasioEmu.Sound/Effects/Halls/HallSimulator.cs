using CasioEmu.Sound.Primitives;

namespace CasioEmu.Sound.Effects.Halls;

/// <summary>The system reverb. It has two spaces, so that one hall can fade out while the next builds up.</summary>
internal sealed class HallSimulator(int sampleRate)
{
    private readonly BlockBridge bridge = new();
    private HallSpace present = new(sampleRate), former = new(sampleRate);
    private HallSettings wanted = HallSettings.Default;
    private bool wasFed;

    public bool IsAwake => present.IsAwake || former.IsAwake;

    public void Set(in HallSettings settings) => wanted = settings;

    public void Process(StereoBus send, StereoBus mix, Slice slice)
    {
        bridge.Collect(send, slice);
        if (IsAwake)
        {
            bridge.Play(mix, slice, new Ramp(1));
        }
    }

    public void EndBlock()
    {
        if (present.IsAwake && present.Hall != wanted.Hall && !former.IsAwake)
        {
            present.Leave();
            (present, former) = (former, present);
        }

        if (!present.IsAwake && bridge.Input.HasSignal && wanted.Hall != Hall.Off)
        {
            present.Enter(wanted, fadeIn: wasFed);
        }

        if (IsAwake)
        {
            bridge.ClearOutput();
        }

        if (present.IsAwake)
        {
            present.Glide(wanted);
            present.Process(bridge);
        }

        if (former.IsAwake)
        {
            former.Process(bridge);
        }

        wasFed = bridge.Input.HasSignal;
        bridge.Input.Clear();
    }
}
