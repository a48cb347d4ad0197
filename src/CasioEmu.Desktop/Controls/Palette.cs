using Avalonia.Media;
using Avalonia.Media.Immutable;

namespace CasioEmu.Desktop.Controls;

/// <summary>The window's colours, for XAML and for the controls that draw themselves. The brushes are made once.</summary>
internal static class Palette
{
    public static IImmutableSolidColorBrush Case { get; } = Solid(0xFF111113);

    public static IImmutableSolidColorBrush Well { get; } = Solid(0xFF09090B);

    public static IImmutableSolidColorBrush Card { get; } = Solid(0xFF1A1A1D);

    public static IImmutableSolidColorBrush Raised { get; } = Solid(0xFF26262B);

    public static IImmutableSolidColorBrush Hover { get; } = Solid(0xFF323238);

    public static IImmutableSolidColorBrush Line { get; } = Solid(0xFF29292E);

    public static IImmutableSolidColorBrush Groove { get; } = Solid(0xFF38383F);

    public static IImmutableSolidColorBrush Text { get; } = Solid(0xFFEDE9E0);

    public static IImmutableSolidColorBrush Dim { get; } = Solid(0xFFA09D96);

    public static IImmutableSolidColorBrush Faint { get; } = Solid(0xFF696762);

    public static IImmutableSolidColorBrush Brass { get; } = Solid(0xFFDDB76F);

    public static IImmutableSolidColorBrush BrassWash { get; } = Solid(0xFF3A3222);

    public static IImmutableSolidColorBrush Ink { get; } = Solid(0xFF1D1708);

    public static IImmutableSolidColorBrush Blue { get; } = Solid(0xFF86B8D0);

    public static IImmutableSolidColorBrush Green { get; } = Solid(0xFF8CBF8F);

    public static IImmutableSolidColorBrush Red { get; } = Solid(0xFFEE7468);

    public static IImmutableSolidColorBrush RedWash { get; } = Solid(0xFF45211F);

    public static IImmutableSolidColorBrush Felt { get; } = Solid(0xFF7C1F2B);

    public static IImmutableSolidColorBrush Solid(uint argb) => new ImmutableSolidColorBrush(argb);
}
