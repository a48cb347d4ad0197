using System.Globalization;
using Avalonia;
using Avalonia.Controls;
using Avalonia.Controls.Documents;
using Avalonia.Media;
using CasioEmu.Desktop.Playing;
using CasioEmu.FrontPanel;

namespace CasioEmu.Desktop.Controls;

/// <summary>The strip above the keys: the name of each C, the red felt, and a line over the lower zone of a split.</summary>
internal sealed class KeyRail : Control
{
    public static readonly StyledProperty<int?> SplitKeyProperty = AvaloniaProperty.Register<KeyRail, int?>(nameof(SplitKey));

    private const int MiddleC = 60;
    private const double FeltHeight = 3;
    private const double NameSize = 9;

    static KeyRail() => AffectsRender<KeyRail>(SplitKeyProperty);

    public int? SplitKey { get => GetValue(SplitKeyProperty); set => SetValue(SplitKeyProperty, value); }

    public override void Render(DrawingContext context)
    {
        var geometry = new KeyGeometry(Bounds.Size);
        var felt = new Rect(0, Bounds.Height - FeltHeight, Bounds.Width, FeltHeight);
        context.FillRectangle(Palette.Felt, felt);
        if (SplitKey is int split)
        {
            double edge = KeyGeometry.IsBlack(split - 1) ? geometry.BoundsOf(split - 1).Right : geometry.BoundsOf(split).Left;
            context.FillRectangle(Palette.Brass, felt.WithWidth(edge));
            context.FillRectangle(Palette.Brass, new Rect(edge - 2, felt.Top - 4, 2, 4));
        }

        var face = new Typeface(TextElement.GetFontFamily(this));
        for (int key = KeySet.HighestKey; key >= KeySet.LowestKey; key -= 12)
        {
            IBrush brush = key == MiddleC ? Palette.Brass : Palette.Faint;
            var name =
                new FormattedText($"C{(key / 12) - 1}", CultureInfo.InvariantCulture, FlowDirection.LeftToRight, face, NameSize, brush);
            context.DrawText(name, new Point(geometry.BoundsOf(key).Center.X - (name.Width / 2), felt.Top - name.Height - 1));
        }
    }
}
