namespace CasioEmu.Cli.Shell;

internal static class SongInput
{
    /// <summary>Reads a song from a file, or from standard input if its name is "-".</summary>
    public static Song OpenSong(this Terminal terminal, string name)
    {
        if (name != "-")
        {
            return Song.Open(name);
        }

        try
        {
            using Stream input = terminal.OpenInput();
            return Song.Open(input);
        }
        catch (InvalidDataException error)
        {
            throw new InvalidDataException($"stdin: {error.Message}", error);
        }
    }
}
