using Avalonia.Controls;

namespace CasioEmu.Desktop.Views;

internal sealed partial class HelpView : UserControl
{
    public HelpView() => InitializeComponent();
}
