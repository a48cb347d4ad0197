namespace CasioEmu.Banks.Signals;

/// <summary>Straight lines through points in order of X, level beyond both ends.</summary>
internal sealed class Curve(params (double X, double Y)[] points)
{
    public double this[double x]
    {
        get
        {
            int next = 0;
            while (next < points.Length && points[next].X < x)
            {
                next++;
            }

            if (next == 0 || next == points.Length)
            {
                return next == 0 ? points[0].Y : points[^1].Y;
            }

            ((double x0, double y0), (double x1, double y1)) = (points[next - 1], points[next]);
            return double.Lerp(y0, y1, (x - x0) / (x1 - x0));
        }
    }
}
