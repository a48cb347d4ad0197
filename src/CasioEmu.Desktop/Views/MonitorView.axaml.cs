using Avalonia.Controls;

namespace CasioEmu.Desktop.Views;

internal sealed partial class MonitorView : UserControl
{
    private const double SlackPixels = 4;

    private bool isFollowing = true;

    public MonitorView()
    {
        InitializeComponent();
        List.AddHandler(ScrollViewer.ScrollChangedEvent, FollowTheEnd);
    }

    /// <summary>The newest line stays in view, unless the user has scrolled away from it.</summary>
    private void FollowTheEnd(object? sender, ScrollChangedEventArgs e)
    {
        var scroller = (ScrollViewer)e.Source!;
        if (e.ExtentDelta.Y == 0 && e.ViewportDelta.Y == 0)
        {
            isFollowing = scroller.Offset.Y >= scroller.ScrollBarMaximum.Y - SlackPixels;
        }
        else if (isFollowing |= scroller.ScrollBarMaximum.Y == 0)
        {
            scroller.ScrollToEnd();
        }
    }
}
