using Avalonia.Controls;

namespace CasioEmu.Desktop.Views;

internal sealed partial class NoticesView : UserControl
{
    public NoticesView() => InitializeComponent();
}
