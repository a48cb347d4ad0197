using Avalonia.Controls;

namespace CasioEmu.Desktop.Views;

internal sealed partial class DisplayView : UserControl
{
    public DisplayView() => InitializeComponent();
}
