using System.Collections.Immutable;
using CasioEmu.Midi.Messages;

namespace CasioEmu.Devices.RealTime;

/// <summary>
/// What becomes of a keyboard's velocities, from and to 14 bits: straight lines between evenly spaced points. It never
/// falls, so a harder stroke is never softer. Immutable.
/// </summary>
internal sealed class VelocityCurve
{
    public const int PointCount = 17;

    /// <summary>The last point lies one past the highest velocity, so that the points are a whole number apart.</summary>
    public const int Top = MidiValue.Max14 + 1;

    public const int Spacing = Top / (PointCount - 1);

    /// <exception cref="ArgumentException">The points are too few or too many, out of range, or they fall.</exception>
    public VelocityCurve(IEnumerable<int> points)
    {
        Points = [.. points];
        if (Points is not { Length: PointCount } or [< 0, ..] or [.., > Top] || !Points.SequenceEqual(Points.Order()))
        {
            throw new ArgumentException($"It takes {PointCount} whole numbers from 0 to {Top}, none below the one before.");
        }
    }

    public static VelocityCurve Straight { get; } = Of(velocity => velocity);

    public ImmutableArray<int> Points { get; }

    public bool IsStraight => Points.SequenceEqual(Straight.Points);

    /// <param name="shape">A function that never falls, from and to 14 bits.</param>
    public static VelocityCurve Of(Func<double, double> shape) =>
        new(Enumerable.Range(0, PointCount).Select(i => (int)Math.Round(Math.Clamp(shape(i * Spacing), 0, Top))));

    /// <summary>Safe on the audio thread. No stroke comes out as velocity 0, which would be a Note Off.</summary>
    public int Apply(int velocity)
    {
        (int index, int rest) = Math.DivRem(velocity, Spacing);
        int shaped = Points[index] + ((Points[index + 1] - Points[index]) * rest / Spacing);
        return Math.Clamp(shaped, MidiValue.Join(1, 0), MidiValue.Max14);
    }

    /// <summary>The same curve with one point moved. It pushes the others out of its way.</summary>
    public VelocityCurve With(int index, int value)
    {
        value = Math.Clamp(value, 0, Top);
        return new(Points.Select((point, i) => i == index ? value : i < index ? Math.Min(point, value) : Math.Max(point, value)));
    }
}
