using Avalonia.Controls;

namespace CasioEmu.Desktop.Views;

internal sealed partial class TakesView : UserControl
{
    public TakesView() => InitializeComponent();
}
