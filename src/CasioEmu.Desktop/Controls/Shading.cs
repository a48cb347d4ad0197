using Avalonia;
using Avalonia.Media;
using Avalonia.Media.Imaging;
using Avalonia.Platform;

namespace CasioEmu.Desktop.Controls;

/// <summary>
/// A gradient as one line of pixels, stretched when it is drawn. Avalonia builds a new shader each time that it draws a
/// gradient brush, which was measured as a quarter of the window's garbage.
/// </summary>
internal sealed class Shading(IImage line, IImmutableBrush end)
{
    private const int Length = 128;
    private const double Dpi = 96;

    /// <summary>The rounded end reaches a little under the rest, so that no seam shows.</summary>
    private const double Overlap = 1.4;

    /// <summary>From the top of a shape to its bottom. The stops run from 0 to 1.</summary>
    public static Shading Down(params ReadOnlySpan<(double Offset, uint Argb)> stops) => Of(new PixelSize(1, Length), stops);

    /// <summary>From the left of a shape to its right.</summary>
    public static Shading Across(params ReadOnlySpan<(double Offset, uint Argb)> stops) => Of(new PixelSize(Length, 1), stops);

    public void Fill(DrawingContext context, Rect area) => context.DrawImage(line, area);

    /// <summary>The rounded end takes the last colour.</summary>
    public void Fill(DrawingContext context, Rect area, double bottomRadius)
    {
        var tip = new Rect(area.X, area.Bottom - (Overlap * bottomRadius), area.Width, Overlap * bottomRadius);
        context.DrawRectangle(end, null, new RoundedRect(tip, 0, 0, bottomRadius, bottomRadius));
        Fill(context, area.WithHeight(area.Height - bottomRadius));
    }

    private static unsafe Shading Of(PixelSize size, ReadOnlySpan<(double Offset, uint Argb)> stops)
    {
        uint* pixels = stackalloc uint[Length];
        for (int i = 0, stop = 1; i < Length; i++)
        {
            double offset = i / (Length - 1.0);
            stop += offset > stops[stop].Offset ? 1 : 0;
            (var from, var to) = (stops[stop - 1], stops[stop]);
            pixels[i] = Blend(from.Argb, to.Argb, (offset - from.Offset) / (to.Offset - from.Offset));
        }

        var line =
            new Bitmap(PixelFormat.Bgra8888, AlphaFormat.Premul, (nint)pixels, size, new Vector(Dpi, Dpi), size.Width * sizeof(uint));
        return new Shading(line, Palette.Solid(stops[^1].Argb));
    }

    private static uint Blend(uint from, uint to, double share)
    {
        uint Channel(int shift) => (uint)Math.Round(double.Lerp((byte)(from >> shift), (byte)(to >> shift), share)) << shift;
        return Channel(24) | Channel(16) | Channel(8) | Channel(0);
    }
}
