using CasioEmu.Desktop.Links;
using CasioEmu.Desktop.Storage;

namespace CasioEmu.Desktop.ViewModels;

/// <summary>What the view models have of the world outside them.</summary>
internal sealed record Services(IInstrumentLink Link, IDeviceLink Devices, IFilePicker Files, PreferencesStore Store, NoticesViewModel Notices)
{
    public Preferences Preferences
    {
        get => Store.Current;
        set => Store.Current = value;
    }
}
