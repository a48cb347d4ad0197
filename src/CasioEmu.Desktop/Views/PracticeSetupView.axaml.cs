using Avalonia.Controls;

namespace CasioEmu.Desktop.Views;

internal sealed partial class PracticeSetupView : UserControl
{
    public PracticeSetupView() => InitializeComponent();
}
