namespace CasioEmu.Desktop.Storage;

/// <summary>The settings file.</summary>
internal sealed class PreferencesStore(string path, Action<string> warn)
    : JsonStore<Preferences>(path, PreferencesFormat.Format, warn);
