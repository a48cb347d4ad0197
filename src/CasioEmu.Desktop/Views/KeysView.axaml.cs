using Avalonia.Controls;

namespace CasioEmu.Desktop.Views;

internal sealed partial class KeysView : UserControl
{
    public KeysView() => InitializeComponent();
}
