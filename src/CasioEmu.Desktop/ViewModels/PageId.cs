namespace CasioEmu.Desktop.ViewModels;

/// <summary>The views, in the order of their tabs.</summary>
internal enum PageId
{
    Piano,
    Practice,
    Takes,
    Settings,
    Parts,
    Monitor,
    Devices,
    Help,
}
