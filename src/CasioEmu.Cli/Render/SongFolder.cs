using CasioEmu.Files.Text;

namespace CasioEmu.Cli.Render;

/// <summary>Finds the songs in a folder and in the folders below it.</summary>
internal static class SongFolder
{
    private static readonly string[] Extensions = [".mid", ".midi", ".kar", ".rmi", ".smf"];

    // The options leave out hidden files, such as the ._ companions that macOS puts beside each song.
    private static readonly EnumerationOptions Visible = new() { IgnoreInaccessible = false };

    public static bool IsSongName(string path) => Extensions.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase);

    /// <param name="folder">The top of the tree.</param>
    /// <param name="warn">Told of each folder below it that cannot be read.</param>
    /// <exception cref="IOException">It holds no song.</exception>
    public static List<string> Find(string folder, Action<string> warn)
    {
        List<string> songs = [];
        Collect(folder, Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder)), songs, [], warn);
        return songs.Count > 0 ? songs : throw new IOException($"{folder}: The folder holds no {string.Join(", ", Extensions)} file.");
    }

    /// <summary>A link is followed once, so that one that points back up does not repeat the tree.</summary>
    private static void Collect(string folder, string realPath, List<string> songs, HashSet<string> visited, Action<string> warn)
    {
        realPath = Path.TrimEndingDirectorySeparator(Directory.ResolveLinkTarget(realPath, returnFinalTarget: true)?.FullName ?? realPath);
        if (!visited.Add(realPath))
        {
            return;
        }

        songs.AddRange(Directory.EnumerateFiles(folder, "*", Visible).Where(IsSongName).Order(StringComparer.Ordinal));
        foreach (string below in Directory.EnumerateDirectories(folder, "*", Visible).Order(StringComparer.Ordinal))
        {
            try
            {
                Collect(below, Path.Join(realPath, Path.GetFileName(below)), songs, visited, warn);
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                warn($"{below} is skipped: {FileNames.EncodingFault(below) ?? "The folder cannot be read."}");
            }
        }
    }
}
