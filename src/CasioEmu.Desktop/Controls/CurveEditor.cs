using Avalonia;
using Avalonia.Controls;
using Avalonia.Data;
using Avalonia.Input;
using Avalonia.Media;
using Avalonia.Media.Immutable;
using CasioEmu.Devices.RealTime;

namespace CasioEmu.Desktop.Controls;

/// <summary>A velocity curve to draw on. Left and Right choose a point, and Up and Down move it.</summary>
internal sealed class CurveEditor : Control
{
    public static readonly StyledProperty<VelocityCurve> CurveProperty = AvaloniaProperty.Register<CurveEditor, VelocityCurve>(
        nameof(Curve), VelocityCurve.Straight, defaultBindingMode: BindingMode.TwoWay);

    public static readonly StyledProperty<int?> StrokeProperty = AvaloniaProperty.Register<CurveEditor, int?>(nameof(Stroke));

    private const int LastPoint = VelocityCurve.PointCount - 1;
    private const int KeyStep = VelocityCurve.Top / 64;
    private const int GridLines = 4;
    private const double Inset = 10;

    private static readonly ImmutablePen GridPen = new(Palette.Line);
    private static readonly ImmutablePen StraightPen = new(Palette.Groove);
    private static readonly ImmutablePen CurvePen = new(Palette.Brass, 2, lineCap: PenLineCap.Round);
    private static readonly ImmutablePen StrokePen = new(Palette.Blue);

    private int chosen = LastPoint / 2;

    static CurveEditor()
    {
        FocusableProperty.OverrideDefaultValue<CurveEditor>(true);
        AffectsRender<CurveEditor>(CurveProperty, StrokeProperty, IsFocusedProperty);
    }

    public VelocityCurve Curve { get => GetValue(CurveProperty); set => SetValue(CurveProperty, value); }

    /// <summary>A velocity to mark, in 14 bits.</summary>
    public int? Stroke { get => GetValue(StrokeProperty); set => SetValue(StrokeProperty, value); }

    private Rect Plot => new Rect(Bounds.Size).Deflate(Inset);

    public override void Render(DrawingContext context)
    {
        const int Top = VelocityCurve.Top;
        context.DrawRectangle(Palette.Well, null, new Rect(Bounds.Size), 6, 6);
        for (int at = 0; at <= Top; at += Top / GridLines)
        {
            context.DrawLine(GridPen, PointAt(at, 0), PointAt(at, Top));
            context.DrawLine(GridPen, PointAt(0, at), PointAt(Top, at));
        }

        context.DrawLine(StraightPen, PointAt(0, 0), PointAt(Top, Top));
        for (int i = 0; i <= LastPoint; i++)
        {
            context.DrawLine(CurvePen, PointOf(Math.Max(0, i - 1)), PointOf(i));
            context.DrawEllipse(Palette.Brass, null, PointOf(i), 2.5, 2.5);
        }

        if (IsFocused)
        {
            context.DrawEllipse(Palette.Text, null, PointOf(chosen), 4.5, 4.5);
        }

        if (Stroke is int velocity && Curve.Apply(velocity) is int shaped)
        {
            context.DrawLine(StrokePen, PointAt(velocity, 0), PointAt(velocity, shaped));
            context.DrawLine(StrokePen, PointAt(0, shaped), PointAt(velocity, shaped));
            context.DrawEllipse(Palette.Blue, null, PointAt(velocity, shaped), 4.5, 4.5);
        }
    }

    protected override void OnPointerPressed(PointerPressedEventArgs e)
    {
        if (e.Properties.IsLeftButtonPressed)
        {
            e.Pointer.Capture(this);
            Draw(e.GetPosition(this), isNewStroke: true);
        }
    }

    protected override void OnPointerMoved(PointerEventArgs e)
    {
        if (e.Pointer.Captured == this && e.Properties.IsLeftButtonPressed)
        {
            Draw(e.GetPosition(this), isNewStroke: false);
        }
    }

    protected override void OnKeyDown(KeyEventArgs e)
    {
        e.Handled = e.Key is Key.Left or Key.Right or Key.Up or Key.Down;
        chosen = Math.Clamp(chosen + (e.Key == Key.Right ? 1 : e.Key == Key.Left ? -1 : 0), 0, LastPoint);
        if (e.Key is Key.Up or Key.Down)
        {
            SetCurrentValue(CurveProperty, Curve.With(chosen, Curve.Points[chosen] + (e.Key == Key.Up ? KeyStep : -KeyStep)));
        }

        InvalidateVisual();
    }

    /// <summary>A quick hand skips points, so those that it passed follow a line from where it was.</summary>
    private void Draw(Point pointer, bool isNewStroke)
    {
        int index = (int)Math.Round(Math.Clamp((pointer.X - Plot.Left) / Plot.Width, 0, 1) * LastPoint);
        double value = VelocityCurve.Top * Math.Clamp((Plot.Bottom - pointer.Y) / Plot.Height, 0, 1);
        (VelocityCurve curve, int passed) = (Curve, isNewStroke ? 0 : Math.Abs(index - chosen));
        for (int step = 1; step < passed; step++)
        {
            int between = (int)double.Lerp(Curve.Points[chosen], value, step / (double)passed);
            curve = curve.With(chosen + (step * Math.Sign(index - chosen)), between);
        }

        SetCurrentValue(CurveProperty, curve.With(chosen = index, (int)value));
    }

    private Point PointOf(int index) => PointAt(index * VelocityCurve.Spacing, Curve.Points[index]);

    private Point PointAt(int played, int heard) =>
        new(Plot.Left + (Plot.Width * played / VelocityCurve.Top), Plot.Bottom - (Plot.Height * heard / VelocityCurve.Top));
}
