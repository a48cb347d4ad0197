using Avalonia.Controls;

namespace CasioEmu.Desktop.Views;

internal sealed partial class ExportView : UserControl
{
    public ExportView() => InitializeComponent();
}
