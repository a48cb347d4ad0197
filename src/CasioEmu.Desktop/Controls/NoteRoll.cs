using Avalonia;
using Avalonia.Automation.Peers;
using Avalonia.Controls;
using Avalonia.Input;
using Avalonia.Media;
using CasioEmu.Desktop.Practice;
using CasioEmu.Desktop.ViewModels;

namespace CasioEmu.Desktop.Controls;

/// <summary>
/// The falling notes. Its data context is a <see cref="RollViewModel"/>. Two screens of the song are drawn on a sheet
/// that
/// then only slides, so most frames draw nothing anew and make next to no garbage.
/// </summary>
internal sealed class NoteRoll : Panel
{
    private readonly RollSheet sheet = new();
    private readonly TranslateTransform slide = new();
    private readonly Decorator carrier;
    private RollViewModel? roll;
    private double wheelNotches;

    public NoteRoll()
    {
        // A visual whose own transform changes is drawn again, so the transform goes on one that has nothing to draw.
        carrier = new Decorator { Child = sheet, RenderTransform = slide, IsHitTestVisible = false };
        Children.Add(carrier);
        ClipToBounds = true;
    }

    protected override void OnAttachedToVisualTree(VisualTreeAttachmentEventArgs e)
    {
        base.OnAttachedToVisualTree(e);
        roll = (RollViewModel)DataContext!;
        roll.Moved += Follow;
        Follow();
    }

    protected override void OnDetachedFromVisualTree(VisualTreeAttachmentEventArgs e)
    {
        base.OnDetachedFromVisualTree(e);
        roll!.Moved -= Follow;
    }

    protected override Size ArrangeOverride(Size finalSize)
    {
        carrier.Arrange(new Rect(0, -finalSize.Height, finalSize.Width, 2 * finalSize.Height));
        return finalSize;
    }

    protected override void OnSizeChanged(SizeChangedEventArgs e) => Follow();

    /// <summary>Scrolling up brings down what lies above, which is later in the song.</summary>
    protected override void OnPointerWheelChanged(PointerWheelEventArgs e)
    {
        wheelNotches += e.Delta.Y;
        roll?.Scroll((int)wheelNotches);
        wheelNotches %= 1;
        e.Handled = true;
    }

    protected override AutomationPeer OnCreateAutomationPeer() => new ControlAutomationPeer(this);

    private void Follow()
    {
        RollPicture? picture = roll?.Picture;
        double screens = picture is null ? 0 : roll!.Seconds / picture.AheadSeconds;
        sheet.Show(picture, Math.Floor(screens));
        slide.Y = (screens - Math.Floor(screens)) * Bounds.Height;
    }
}
