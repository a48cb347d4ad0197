namespace CasioEmu.Files.Text;

/// <summary>Knows a name that .NET could not decode. It puts U+FFFD for bytes that are not UTF-8, and then cannot open the file.</summary>
internal static class FileNames
{
    /// <returns>What to tell the user, or null if the name is sound.</returns>
    public static string? EncodingFault(string path) => path.Contains('\uFFFD') && !Path.Exists(path)
        ? "The name is not in UTF-8; it may be Latin-1 or Shift-JIS. Rename it, for instance with convmv."
        : null;
}
