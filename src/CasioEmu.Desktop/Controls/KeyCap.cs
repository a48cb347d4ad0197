using Avalonia;
using Avalonia.Controls;
using Avalonia.Controls.Documents;
using Avalonia.Media;
using CasioEmu.Desktop.Playing;
using CasioEmu.Desktop.ViewModels;

namespace CasioEmu.Desktop.Controls;

/// <summary>One key. Each is a visual of its own, so that a note redraws no more than its key.</summary>
internal sealed class KeyCap(int key) : Control
{
    private KeyLight light;
    private char? label;
    private GlyphRun? glyph;

    public int Key => key;

    public KeyLight Light
    {
        get => light;
        set
        {
            if (light != value)
            {
                light = value;
                InvalidateVisual();
            }
        }
    }

    /// <summary>The computer key that plays it.</summary>
    public char? Label
    {
        get => label;
        set
        {
            if (label != value)
            {
                (label, glyph) = (value, null);
                InvalidateVisual();
            }
        }
    }

    public override void Render(DrawingContext context)
    {
        KeyLook look = KeyLook.Of(KeyGeometry.IsBlack(key), light);
        look.Draw(context, Bounds.Size);
        if (label is char letter)
        {
            glyph ??= Shape(letter, Bounds.Width * (look.IsBlack ? 0.7 : 0.48));
            double baseline = look.EndOfTop(Bounds.Size) - (Bounds.Width * 0.35);
            using (context.PushTransform(Matrix.CreateTranslation((Bounds.Width - glyph.Bounds.Width) / 2, baseline)))
            {
                context.DrawGlyphRun(look.Label, glyph);
            }
        }
    }

    protected override void OnSizeChanged(SizeChangedEventArgs e) => glyph = null;

    private GlyphRun Shape(char letter, double size)
    {
        GlyphTypeface face = new Typeface(TextElement.GetFontFamily(this), weight: FontWeight.Medium).GlyphTypeface;
        return new GlyphRun(
            face, size, new[] { letter }, new[] { face.CharacterToGlyphMap.GetGlyph(letter) }, baselineOrigin: default(Point));
    }
}
