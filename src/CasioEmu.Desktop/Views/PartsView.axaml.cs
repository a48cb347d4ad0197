using Avalonia.Controls;

namespace CasioEmu.Desktop.Views;

internal sealed partial class PartsView : UserControl
{
    public PartsView() => InitializeComponent();
}
