using Avalonia;
using Avalonia.Input;
using Avalonia.Media;

namespace CasioEmu.Desktop.Controls;

/// <summary>A brass pedal that sinks and lights with its depth. A click or Enter latches it, as the mouse is needed for the keys.</summary>
internal sealed class Pedal : ValueControl
{
    private const double Travel = 5;
    private const double DesignWidth = 30;
    private const double DesignHeight = 40;

    private static readonly Shading Resting = Shading.Across((0, 0xFF4A3D22), (0.35, 0xFF8F7845), (0.6, 0xFF766236), (1, 0xFF40341C));
    private static readonly Shading Pressed = Shading.Across((0, 0xFFB98F42), (0.35, 0xFFFBE3A6), (0.6, 0xFFE8C67E), (1, 0xFFA67E36));

    private readonly Geometry shape = Geometry.Parse("M10,0 H20 C20,10 25,15 25,24 C25,31 21,34 15,34 C9,34 5,31 5,24 C5,15 10,10 10,0 Z");

    static Pedal()
    {
        AffectsRender<Pedal>(ValueProperty);
        WidthProperty.OverrideDefaultValue<Pedal>(DesignWidth);
        HeightProperty.OverrideDefaultValue<Pedal>(DesignHeight);
    }

    public override void Render(DrawingContext context)
    {
        double depth = FractionOf(Value);
        context.FillRectangle(Brushes.Transparent, new Rect(Bounds.Size));
        context.DrawRectangle(Palette.Felt, null, new Rect(10, 0, 10, Travel + 1));
        using (context.PushTransform(Matrix.CreateTranslation(0, depth * Travel)))
        using (context.PushGeometryClip(shape))
        {
            // The light fills it from the toe, like a gauge.
            Rect whole = shape.Bounds;
            Resting.Fill(context, whole);
            Pressed.Fill(context, whole.WithY(whole.Height * (1 - depth)));
        }
    }

    protected override void OnPointerPressed(PointerPressedEventArgs e) => Toggle();

    protected override void OnKeyDown(KeyEventArgs e)
    {
        e.Handled = e.Key is Key.Enter or Key.Up or Key.Down;
        if (e.Key == Key.Enter)
        {
            Toggle();
        }
        else if (e.Handled)
        {
            MoveBy(e.Key == Key.Down ? 1 : -1);
        }
        else
        {
            base.OnKeyDown(e);
        }
    }

    private void Toggle() => MoveTo(Value > Minimum ? Minimum : Maximum);
}
