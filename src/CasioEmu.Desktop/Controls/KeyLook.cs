using Avalonia;
using Avalonia.Media;
using CasioEmu.Desktop.ViewModels;

namespace CasioEmu.Desktop.Controls;

/// <summary>How a key is drawn, up or down. All measures are shares of the key's width, so it is the same key at any size.</summary>
internal sealed record KeyLook(bool IsBlack, bool IsDown, Shading Top, IImmutableBrush Front, IImmutableBrush Label)
{
    private static readonly IImmutableBrush Shadow = Palette.Solid(0x30000000);
    private static readonly IImmutableBrush Ebony = Palette.Solid(0xFF060607);
    private static readonly IImmutableBrush Glint = Palette.Solid(0x38FFFFFF);

    /// <summary>By <see cref="KeyLight"/>.</summary>
    private static readonly KeyLook[] Whites =
    [
        new(IsBlack: false, IsDown: false, Front: Palette.Solid(0xFFB9B4A7), Label: Palette.Solid(0xFF77736A),
            Top: Shading.Down((0, 0xFF8E8A80), (0.05, 0xFFD6D2C7), (0.4, 0xFFEFECE3), (1, 0xFFFAF8F1))),
        new(IsBlack: false, IsDown: true, Front: Palette.Solid(0xFF97732C), Label: Palette.Ink,
            Top: Shading.Down((0, 0xFF86703F), (0.05, 0xFFE6CD98), (0.5, 0xFFEBC87F), (1, 0xFFDBAE55))),
        new(IsBlack: false, IsDown: true, Front: Palette.Solid(0xFF48768D), Label: Palette.Ink,
            Top: Shading.Down((0, 0xFF54717E), (0.05, 0xFFB5D2DF), (0.5, 0xFF9FC9DD), (1, 0xFF76AECA))),
        new(IsBlack: false, IsDown: true, Front: Palette.Solid(0xFF4F7F55), Label: Palette.Ink,
            Top: Shading.Down((0, 0xFF587559), (0.05, 0xFFBBD8BB), (0.5, 0xFFA5CFA7), (1, 0xFF7DB583))),
        new(IsBlack: false, IsDown: true, Front: Palette.Solid(0xFF9C3F36), Label: Palette.Ink,
            Top: Shading.Down((0, 0xFF854740), (0.05, 0xFFF2B1A9), (0.5, 0xFFF19389), (1, 0xFFE6675B))),
        new(IsBlack: false, IsDown: false, Front: Palette.Solid(0xFF48768D), Label: Palette.Ink,
            Top: Shading.Down((0, 0xFF8E8A80), (0.05, 0xFFD6D2C7), (0.45, 0xFFDDE6E6), (1, 0xFF4FA3D1))),
        new(IsBlack: false, IsDown: false, Front: Palette.Solid(0xFF4F7F55), Label: Palette.Ink,
            Top: Shading.Down((0, 0xFF8E8A80), (0.05, 0xFFD6D2C7), (0.45, 0xFFDFE8D9), (1, 0xFF55AE60))),
    ];

    private static readonly KeyLook[] Blacks =
    [
        new(IsBlack: true, IsDown: false, Front: Palette.Solid(0xFF19191C), Label: Palette.Dim,
            Top: Shading.Down((0, 0xFF0D0D0F), (0.6, 0xFF232327), (1, 0xFF38383E))),
        new(IsBlack: true, IsDown: true, Front: Palette.Solid(0xFF6B501D), Label: Palette.Ink,
            Top: Shading.Down((0, 0xFF5C4519), (0.5, 0xFFB58A37), (1, 0xFFD9AE5A))),
        new(IsBlack: true, IsDown: true, Front: Palette.Solid(0xFF2C5367), Label: Palette.Ink,
            Top: Shading.Down((0, 0xFF244353), (0.5, 0xFF4C87A5), (1, 0xFF74AECB))),
        new(IsBlack: true, IsDown: true, Front: Palette.Solid(0xFF315A37), Label: Palette.Ink,
            Top: Shading.Down((0, 0xFF27482C), (0.5, 0xFF54905C), (1, 0xFF7DB583))),
        new(IsBlack: true, IsDown: true, Front: Palette.Solid(0xFF732B25), Label: Palette.Ink,
            Top: Shading.Down((0, 0xFF5E231E), (0.5, 0xFFC04E43), (1, 0xFFE6675B))),
        new(IsBlack: true, IsDown: false, Front: Palette.Solid(0xFF2C5367), Label: Palette.Ink,
            Top: Shading.Down((0, 0xFF0D0D0F), (0.35, 0xFF20323D), (1, 0xFF62B4E0))),
        new(IsBlack: true, IsDown: false, Front: Palette.Solid(0xFF315A37), Label: Palette.Ink,
            Top: Shading.Down((0, 0xFF0D0D0F), (0.35, 0xFF223626), (1, 0xFF68BF72))),
    ];

    public static KeyLook Of(bool isBlack, KeyLight light) => (isBlack ? Blacks : Whites)[(int)light];

    /// <summary>Where the playing surface ends and the key's front begins. A key that is down shows less of its front.</summary>
    public double EndOfTop(Size key) => key.Height - (key.Width * (IsBlack ? (IsDown ? 0.4 : 0.75) : (IsDown ? 0.08 : 0.24)));

    /// <summary>A black key's shadow falls outside it, by up to a fifth of its width.</summary>
    public void Draw(DrawingContext context, Size key)
    {
        (double width, double end) = (key.Width, EndOfTop(key));
        if (!IsBlack)
        {
            (double gap, double corner) = (width * 0.025, width * 0.12);
            Fill(context, Front, new Rect(new Point(gap, end - corner), new Point(width - gap, key.Height)), corner);
            Top.Fill(context, new Rect(gap, 0, width - (2 * gap), end), corner);
            return;
        }

        double reach = width * (IsDown ? 0.08 : 0.2);
        double side = width * 0.13;
        Fill(context, Shadow, new Rect(0, 0, width + reach, key.Height + reach), width * 0.3);
        Fill(context, Shadow, new Rect(0, 0, width + (reach / 2), key.Height + (reach / 2)), width * 0.2);
        Fill(context, Ebony, new Rect(key), width * 0.12);
        Fill(context, Front, new Rect(side * 0.7, end - side, width - (1.4 * side), key.Height - end + (side / 2)), width * 0.08);
        Fill(context, Glint, new Rect(side, end - width, width - (2 * side), width * 1.06), width * 0.18);
        Top.Fill(context, new Rect(side, 0, width - (2 * side), end), width * 0.18);
    }

    private static void Fill(DrawingContext context, IBrush brush, Rect area, double frontRadius) =>
        context.DrawRectangle(brush, null, new RoundedRect(area, 0, 0, frontRadius, frontRadius));
}
