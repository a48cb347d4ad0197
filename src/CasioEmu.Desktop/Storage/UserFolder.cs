namespace CasioEmu.Desktop.Storage;

/// <summary>Where the window keeps its settings, presets and recordings.</summary>
internal sealed record UserFolder(string Path)
{
    public string SettingsFile => System.IO.Path.Combine(Path, "settings.json");

    public string Recordings => System.IO.Path.Combine(Path, "recordings");

    public string Presets => System.IO.Path.Combine(Path, "presets");

    public string LockFile => System.IO.Path.Combine(Path, "window.lock");

    public static UserFolder OfThisUser()
    {
        // The XDG specification says to ignore a relative path.
        string? xdg = Environment.GetEnvironmentVariable("XDG_CONFIG_HOME");
        string home = System.IO.Path.IsPathRooted(xdg)
            ? xdg
            : Environment.GetFolderPath(Environment.SpecialFolder.ApplicationData, Environment.SpecialFolderOption.DoNotVerify);
        return new UserFolder(System.IO.Path.Combine(home, "casioemu"));
    }
}
