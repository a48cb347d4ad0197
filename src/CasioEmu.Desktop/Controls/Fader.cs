using Avalonia;
using Avalonia.Input;
using Avalonia.Media;

namespace CasioEmu.Desktop.Controls;

/// <summary>A slider that draws itself, so that a moving value costs no layout. It can mark a stretch of its range.</summary>
internal sealed class Fader : ValueControl
{
    public static readonly StyledProperty<double> OriginProperty = AvaloniaProperty.Register<Fader, double>(nameof(Origin));
    public static readonly StyledProperty<double?> MarkStartProperty = AvaloniaProperty.Register<Fader, double?>(nameof(MarkStart));
    public static readonly StyledProperty<double?> MarkEndProperty = AvaloniaProperty.Register<Fader, double?>(nameof(MarkEnd));

    private const double KnobRadius = 6;
    private const double GrooveHeight = 3;
    private const double MarkHeight = 14;

    private static readonly IImmutableBrush MarkBrush = Palette.Solid(0x5086B8D0);

    static Fader()
    {
        AffectsRender<Fader>(ValueProperty, MinimumProperty, MaximumProperty, OriginProperty, MarkStartProperty, MarkEndProperty);
        AffectsRender<Fader>(IsEffectivelyEnabledProperty);
        MinHeightProperty.OverrideDefaultValue<Fader>(22);
    }

    /// <summary>The value from which the bar is drawn.</summary>
    public double Origin { get => GetValue(OriginProperty); set => SetValue(OriginProperty, value); }

    public double? MarkStart { get => GetValue(MarkStartProperty); set => SetValue(MarkStartProperty, value); }

    public double? MarkEnd { get => GetValue(MarkEndProperty); set => SetValue(MarkEndProperty, value); }

    private double Travel => Bounds.Width - (2 * KnobRadius);

    public override void Render(DrawingContext context)
    {
        context.FillRectangle(Brushes.Transparent, new Rect(Bounds.Size));
        if (MarkStart is double start)
        {
            DrawBar(context, MarkBrush, start, MarkEnd ?? start, MarkHeight);
        }

        DrawBar(context, Palette.Groove, Minimum, double.MaxValue, GrooveHeight);
        if (IsEffectivelyEnabled)
        {
            DrawBar(context, Palette.Brass, Origin, Value, GrooveHeight);
            context.DrawEllipse(Palette.Text, null, new Point(XOf(Value), Bounds.Height / 2), KnobRadius, KnobRadius);
        }
    }

    protected override void OnPointerPressed(PointerPressedEventArgs e)
    {
        if (e.Properties.IsLeftButtonPressed)
        {
            e.Pointer.Capture(this);
            Follow(e);
        }
    }

    protected override void OnPointerMoved(PointerEventArgs e)
    {
        if (e.Pointer.Captured == this && e.Properties.IsLeftButtonPressed)
        {
            Follow(e);
        }
    }

    private void Follow(PointerEventArgs e)
    {
        MoveTo(double.Lerp(Minimum, Maximum, (e.GetPosition(this).X - KnobRadius) / Travel));
        e.Handled = true;
    }

    private double XOf(double value) => KnobRadius + (Travel * (value == double.MaxValue ? 1 : FractionOf(value)));

    private void DrawBar(DrawingContext context, IBrush brush, double from, double to, double height)
    {
        const double Cap = GrooveHeight / 2;
        (double left, double right) = (Math.Min(XOf(from), XOf(to)) - Cap, Math.Max(XOf(from), XOf(to)) + Cap);
        context.DrawRectangle(brush, null, new Rect(left, (Bounds.Height - height) / 2, right - left, height), Cap, Cap);
    }
}
