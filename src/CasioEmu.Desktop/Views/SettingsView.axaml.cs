using Avalonia.Controls;

namespace CasioEmu.Desktop.Views;

internal sealed partial class SettingsView : UserControl
{
    public SettingsView() => InitializeComponent();
}
