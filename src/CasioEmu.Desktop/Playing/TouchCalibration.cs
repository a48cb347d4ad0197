using CasioEmu.Devices.RealTime;
using CasioEmu.Midi.Messages;

namespace CasioEmu.Desktop.Playing;

/// <summary>Hears some soft strokes, then some loud ones, and finds the curve that makes them pianissimo and fortissimo.</summary>
internal sealed class TouchCalibration
{
    public const int StrokesEach = 10;

    private const double Unit = MidiValue.KeyCount;
    private const double Pianissimo = 16 * Unit;
    private const double Fortissimo = 120 * Unit;

    /// <summary>A narrower range would be stretched until no hand could control it.</summary>
    private const double LeastRange = 20 * Unit;

    private readonly List<int> strokes = [];

    public bool WantsSoft => strokes.Count < StrokesEach;

    public int StrokesLeft => StrokesEach - (strokes.Count % StrokesEach);

    public bool IsComplete => strokes.Count == 2 * StrokesEach;

    /// <param name="velocity">In 14 bits, as the keyboard sent it.</param>
    public void Add(int velocity) => strokes.Add(velocity);

    /// <summary>Null if the loud strokes were hardly louder than the soft ones.</summary>
    public VelocityCurve? Fit()
    {
        // Medians, so that a slip, or a soft note too many, does not count.
        double soft = strokes.Take(StrokesEach).Order().ElementAt(StrokesEach / 2);
        double loud = strokes.Skip(StrokesEach).Order().ElementAt(StrokesEach / 2);
        return loud - soft < LeastRange ? null : VelocityCurve.Of(velocity =>
            velocity < soft ? Pianissimo * velocity / soft
            : velocity < loud ? double.Lerp(Pianissimo, Fortissimo, (velocity - soft) / (loud - soft))
            : double.Lerp(Fortissimo, VelocityCurve.Top, (velocity - loud) / (VelocityCurve.Top - loud)));
    }
}
