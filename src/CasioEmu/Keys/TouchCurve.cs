using CasioEmu.Midi.Messages;
using CasioEmu.Parameters;

namespace CasioEmu.Keys;

/// <summary>How hard the keys must be played. Assumed: the manuals do not describe the curves.</summary>
internal static class TouchCurve
{
    private const int Off = 0;
    private const int FixedVelocity = 100;

    private static readonly float[] Exponents = [0, 0.7f, 1, 1.45f];

    /// <summary>From and to 14 bits. No stroke comes out as velocity 0, which would be a Note Off.</summary>
    public static int Apply(int curve, int velocity) => curve switch
    {
        Off => MidiValue.Join(FixedVelocity, 0),
        PanelParameters.NormalTouch => velocity,
        _ => Math.Max(MidiValue.Join(1, 0), (int)(MidiValue.Max14 * MathF.Pow(velocity / (float)MidiValue.Max14, Exponents[curve]))),
    };
}
