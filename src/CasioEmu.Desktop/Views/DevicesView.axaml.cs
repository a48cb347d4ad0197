using Avalonia.Controls;

namespace CasioEmu.Desktop.Views;

internal sealed partial class DevicesView : UserControl
{
    public DevicesView() => InitializeComponent();
}
