using Avalonia;
using Avalonia.Controls;
using Avalonia.Media;
using Avalonia.Rendering.Composition;

namespace CasioEmu.Desktop.Controls;

/// <summary>A bar that is lit from the left. The light is the compositor's own rectangle, so moving it draws nothing anew.</summary>
internal sealed class Meter : Control
{
    public static readonly StyledProperty<double> LevelProperty = AvaloniaProperty.Register<Meter, double>(nameof(Level));

    private CompositionSolidColorVisual? light;

    /// <summary>From 0 to 1.</summary>
    public double Level { get => GetValue(LevelProperty); set => SetValue(LevelProperty, value); }

    public IImmutableSolidColorBrush Fill { get; set; } = Palette.Green;

    /// <summary>The level above which the bar turns red.</summary>
    public double HotFrom { get; set; } = 1;

    public override void Render(DrawingContext context) => context.FillRectangle(Palette.Line, new Rect(Bounds.Size));

    protected override void OnAttachedToVisualTree(VisualTreeAttachmentEventArgs e)
    {
        base.OnAttachedToVisualTree(e);
        light = ElementComposition.GetElementVisual(this)?.Compositor.CreateSolidColorVisual();
        ElementComposition.SetElementChildVisual(this, light);
        ShowLevel();
    }

    protected override void OnPropertyChanged(AvaloniaPropertyChangedEventArgs change)
    {
        base.OnPropertyChanged(change);
        if (change.Property == LevelProperty || change.Property == BoundsProperty)
        {
            ShowLevel();
        }
    }

    private void ShowLevel()
    {
        if (light is not null)
        {
            light.Size = new Vector(Bounds.Width * Level, Bounds.Height);
            light.Color = (Level > HotFrom ? Palette.Red : Fill).Color;
        }
    }
}
