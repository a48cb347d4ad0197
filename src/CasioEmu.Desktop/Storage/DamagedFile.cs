using CasioEmu.Files.SafeWriting;

namespace CasioEmu.Desktop.Storage;

internal static class DamagedFile
{
    /// <summary>Renames a file so that it is neither read again nor written over.</summary>
    /// <returns>Its new path, or null if it cannot be moved.</returns>
    public static string? SetAside(string path)
    {
        string aside = Enumerable.Range(1, int.MaxValue - 1)
            .Select(count => $"{path}.damaged-{count}")
            .First(name => !Path.Exists(name));
        return FileFailure.Ignore(() => File.Move(path, aside)) ? aside : null;
    }
}
