using Avalonia;
using CasioEmu.FrontPanel;
using CasioEmu.Midi.Messages;

namespace CasioEmu.Desktop.Playing;

/// <summary>Where the 88 keys lie on a keyboard of some size.</summary>
internal readonly record struct KeyGeometry(Size Size)
{
    private const int WhiteCount = 52;
    private const int WhitesBelowLowestKey = 12;
    private const double BlackWidth = 0.62;
    private const double BlackLength = 0.63;
    private const int SoftestVelocity = 20;

    /// <summary>From C, in white keys. As on a real piano, the black keys of a group lean away from its middle.</summary>
    private static readonly double[] Centres = [0.5, 0.9, 1.5, 2.1, 2.5, 3.5, 3.87, 4.5, 5, 5.5, 6.13, 6.5];

    /// <summary>White keys first, since the black ones lie over them.</summary>
    public static IReadOnlyList<int> Keys { get; } =
        [.. Enumerable.Range(KeySet.LowestKey, KeySet.HighestKey - KeySet.LowestKey + 1).OrderBy(IsBlack)];

    public static bool IsBlack(int key) => key % 12 is 1 or 3 or 6 or 8 or 10;

    public Rect BoundsOf(int key)
    {
        double unit = Size.Width / WhiteCount;
        double centre = unit * ((key / 12 * 7) + Centres[key % 12] - WhitesBelowLowestKey);
        (double width, double length) = IsBlack(key) ? (unit * BlackWidth, Size.Height * BlackLength) : (unit, Size.Height);
        return new Rect(centre - (width / 2), 0, width, length);
    }

    public int? KeyAt(Point point)
    {
        for (int i = Keys.Count - 1; i >= 0; i--)
        {
            if (BoundsOf(Keys[i]).Contains(point))
            {
                return Keys[i];
            }
        }

        return null;
    }

    /// <summary>The nearer a key's front, the louder, as its leverage would have it.</summary>
    public int VelocityAt(Point point, int key) =>
        (int)Math.Round(double.Lerp(SoftestVelocity, MidiValue.Max, Math.Clamp(point.Y / BoundsOf(key).Height, 0, 1)));
}
