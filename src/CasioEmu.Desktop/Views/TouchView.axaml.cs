using Avalonia.Controls;

namespace CasioEmu.Desktop.Views;

internal sealed partial class TouchView : UserControl
{
    public TouchView() => InitializeComponent();
}
