using Avalonia;
using Avalonia.Controls;
using Avalonia.Media;

namespace CasioEmu.Desktop.Controls;

/// <summary>A bar that is lit from the left.</summary>
internal sealed class Meter : Control
{
    public static readonly StyledProperty<double> LevelProperty = AvaloniaProperty.Register<Meter, double>(nameof(Level));
    public static readonly StyledProperty<IBrush> FillProperty = AvaloniaProperty.Register<Meter, IBrush>(nameof(Fill), Palette.Green);
    public static readonly StyledProperty<double> HotFromProperty = AvaloniaProperty.Register<Meter, double>(nameof(HotFrom), 1);

    static Meter() => AffectsRender<Meter>(LevelProperty, FillProperty);

    /// <summary>From 0 to 1.</summary>
    public double Level { get => GetValue(LevelProperty); set => SetValue(LevelProperty, value); }

    public IBrush Fill { get => GetValue(FillProperty); set => SetValue(FillProperty, value); }

    /// <summary>The level above which the bar is red.</summary>
    public double HotFrom { get => GetValue(HotFromProperty); set => SetValue(HotFromProperty, value); }

    public override void Render(DrawingContext context)
    {
        context.FillRectangle(Palette.Line, new Rect(Bounds.Size));
        context.FillRectangle(Palette.Red, new Rect(Bounds.Size).WithWidth(Level > HotFrom ? Bounds.Width * Level : 0));
        context.FillRectangle(Fill, new Rect(Bounds.Size).WithWidth(Bounds.Width * Math.Min(Level, HotFrom)));
    }
}
