using Avalonia.Controls;
using Avalonia.Threading;

namespace CasioEmu.Desktop.Views;

internal sealed partial class PresetsView : UserControl
{
    public PresetsView()
    {
        InitializeComponent();
        Naming.PropertyChanged += (_, change) =>
        {
            if (change.Property == IsVisibleProperty && Naming.IsVisible)
            {
                Dispatcher.UIThread.Post(TakeTheKeys);
            }
        };
    }

    private void TakeTheKeys()
    {
        if (Naming.IsVisible && NameBox.Focus())
        {
            NameBox.SelectAll();
        }
    }
}
