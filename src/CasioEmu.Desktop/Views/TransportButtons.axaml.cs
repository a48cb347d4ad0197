using Avalonia.Controls;

namespace CasioEmu.Desktop.Views;

internal sealed partial class TransportButtons : UserControl
{
    public TransportButtons() => InitializeComponent();
}
