using Avalonia.Controls;

namespace CasioEmu.Desktop.Views;

internal sealed partial class PianoView : UserControl
{
    public PianoView() => InitializeComponent();
}
