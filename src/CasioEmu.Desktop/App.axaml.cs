using Avalonia;
using Avalonia.Markup.Xaml;

namespace CasioEmu.Desktop;

/// <summary>The theme. The window is put together in <see cref="DesktopPiano"/>.</summary>
internal sealed partial class App : Application
{
    public override void Initialize() => AvaloniaXamlLoader.Load(this);
}
