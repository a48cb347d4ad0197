using Avalonia.Controls;

namespace CasioEmu.Desktop.Views;

internal sealed partial class RecentSongsView : UserControl
{
    public RecentSongsView() => InitializeComponent();
}
