using CasioEmu.Desktop.Links;
using CasioEmu.Desktop.Storage;

namespace CasioEmu.Desktop.ViewModels;

/// <summary>What the view models have of the world outside them.</summary>
internal sealed record Services(IInstrumentLink Link, IDeviceLink Devices, IFilePicker Files, UserFolder Folder)
{
    public NoticesViewModel Notices { get; } = new();

    public BankOpener OpenBank { get; init; } = SoundBank.Open;

    public PreferencesStore Store => field ??= new(Folder.SettingsFile, Notices.Pin);

    public Preferences Preferences
    {
        get => Store.Current;
        set => Store.Current = value;
    }
}
