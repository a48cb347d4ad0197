using CasioEmu.Midi.Messages;

namespace CasioEmu.FrontPanel;

/// <summary>How far down each of the three pedals is, from 0 to 127.</summary>
internal record struct PedalDepths(int Damper, int Sostenuto, int Soft)
{
    public static ReadOnlySpan<Controller> Pedals => [Controller.Damper, Controller.Sostenuto, Controller.Soft];

    public int this[Controller pedal]
    {
        readonly get => pedal == Controller.Damper ? Damper : pedal == Controller.Sostenuto ? Sostenuto : Soft;
        set => this = pedal == Controller.Damper ? this with { Damper = value }
            : pedal == Controller.Sostenuto ? this with { Sostenuto = value }
            : this with { Soft = value };
    }
}
