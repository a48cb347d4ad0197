using Avalonia;
using Avalonia.Controls;
using Avalonia.Media;

namespace CasioEmu.Desktop.Controls;

/// <summary>A lamp for each beat of the bar, from the right edge.</summary>
internal sealed class BeatLamps : Control
{
    public static readonly StyledProperty<int> CountProperty = AvaloniaProperty.Register<BeatLamps, int>(nameof(Count));
    public static readonly StyledProperty<int> BeatProperty = AvaloniaProperty.Register<BeatLamps, int>(nameof(Beat));

    private const double Radius = 3;
    private const double Pitch = 9;

    static BeatLamps() => AffectsRender<BeatLamps>(CountProperty, BeatProperty);

    public int Count { get => GetValue(CountProperty); set => SetValue(CountProperty, value); }

    /// <summary>The lamp that is lit, from 1.</summary>
    public int Beat { get => GetValue(BeatProperty); set => SetValue(BeatProperty, value); }

    public override void Render(DrawingContext context)
    {
        int lamps = Math.Max(Count, 1);
        for (int beat = 1; beat <= lamps; beat++)
        {
            IBrush brush = beat != Beat ? Palette.Groove : beat == 1 && Count > 0 ? Palette.Red : Palette.Brass;
            context.DrawEllipse(
                brush, null, new Point(Bounds.Width - Radius - ((lamps - beat) * Pitch), Bounds.Height / 2), Radius, Radius);
        }
    }
}
