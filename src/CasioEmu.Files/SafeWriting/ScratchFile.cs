namespace CasioEmu.Files.SafeWriting;

/// <summary>A temporary file for audio that must wait. It goes when it is closed, however the program ends.</summary>
internal sealed class ScratchFile : IDisposable
{
    /// <summary>Many systems keep /tmp in memory, and this folder on disk.</summary>
    private const string LargeTemporaryFolder = "/var/tmp";

    private readonly FileStream file;
    private string folder = Path.GetTempPath();

    /// <exception cref="IOException">No temporary file can be made.</exception>
    public ScratchFile()
    {
        FileStream? opened = null;
        if (!(OperatingSystem.IsLinux() && Environment.GetEnvironmentVariable("TMPDIR") is null or ""
            && FileFailure.Ignore(() => opened = Open(LargeTemporaryFolder))))
        {
            Guard(() => opened = Open(folder));
        }

        file = opened!;
    }

    /// <summary>For reading and seeking. <see cref="Write"/> words a failure better.</summary>
    public Stream Stream => file;

    public void Write(ReadOnlySpan<byte> bytes)
    {
        try
        {
            file.Write(bytes);
        }
        catch (Exception error) when (FileFailure.IsFromWriting(error))
        {
            throw Failed(error);
        }
    }

    public void Dispose() => file.Dispose();

    private FileStream Open(string inFolder)
    {
        string path = Path.Join(inFolder, $"casioemu-{Path.GetRandomFileName()}");
        var options =
            new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.ReadWrite, Share = FileShare.None, BufferSize = 0 };
        options.Options = OperatingSystem.IsWindows() ? FileOptions.DeleteOnClose : FileOptions.None;
        var stream = new FileStream(path, options);
        if (!OperatingSystem.IsWindows())
        {
            // Without a name, not even a kill can leave it behind.
            File.Delete(path);
        }

        folder = inFolder;
        return stream;
    }

    private void Guard(Action action)
    {
        try
        {
            action();
        }
        catch (Exception error) when (FileFailure.Is(error))
        {
            throw Failed(error);
        }
    }

    private IOException Failed(Exception error) => new(
        FileFailure.CannotWrite($"a temporary file in {folder}", error).Message
        + $" Set {(OperatingSystem.IsWindows() ? "TMP" : "TMPDIR")} to use another folder.",
        error);
}
