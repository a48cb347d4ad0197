using Avalonia.Controls;

namespace CasioEmu.Desktop.Views;

internal sealed partial class SongView : UserControl
{
    public SongView() => InitializeComponent();
}
