namespace CasioEmu.Banks.Caching;

/// <summary>Where built banks are kept.</summary>
internal static class CacheFolder
{
    public const string Variable = "CASIOEMU_CACHE";

    /// <summary>The folder that the variable names, or else the system's usual one. Null for a user with no home.</summary>
    public static string? Find()
    {
        if (Environment.GetEnvironmentVariable(Variable) is { Length: > 0 } chosen)
        {
            return chosen;
        }

        if (OperatingSystem.IsWindows())
        {
            return Under(Environment.SpecialFolder.LocalApplicationData, @"CasioEmu\Cache");
        }

        if (Environment.GetEnvironmentVariable("XDG_CACHE_HOME") is { } caches && Path.IsPathRooted(caches))
        {
            return Path.Join(caches, "casioemu");
        }

        return Under(Environment.SpecialFolder.UserProfile,
            OperatingSystem.IsMacOS() ? "Library/Caches/CasioEmu" : ".cache/casioemu");
    }

    private static string? Under(Environment.SpecialFolder folder, string name) =>
        Environment.GetFolderPath(folder, Environment.SpecialFolderOption.DoNotVerify) is { Length: > 0 } root
            ? Path.Join(root, name)
            : null;
}
