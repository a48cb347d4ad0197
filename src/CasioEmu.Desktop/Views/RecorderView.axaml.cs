using Avalonia.Controls;

namespace CasioEmu.Desktop.Views;

internal sealed partial class RecorderView : UserControl
{
    public RecorderView() => InitializeComponent();
}
