namespace CasioEmu.Files.SafeWriting;

/// <summary>Recognises the file system's failures, and words them for a user.</summary>
internal static class FileFailure
{
    // An IOException's HResult is the errno on Unix, and wraps the Win32 error on Windows.
    private const int LinuxWouldBlock = 11;
    private const int MacWouldBlock = 35;
    private const int WindowsSharingViolation = unchecked((int)0x80070020);
    private const int NoSpace = 28;
    private const int ReadOnlyFileSystem = 30;
    private const int WindowsHandleDiskFull = unchecked((int)0x80070027);
    private const int WindowsDiskFull = unchecked((int)0x80070070);

    public static bool IsLocked(IOException error) => error.HResult is LinuxWouldBlock or MacWouldBlock or WindowsSharingViolation;

    public static bool Is(Exception error) => error is IOException or UnauthorizedAccessException;

    /// <summary>.NET reports a write past the largest size allowed as an argument out of range.</summary>
    public static bool IsFromWriting(Exception error) => Is(error) || error is ArgumentOutOfRangeException;

    /// <summary>Runs a step whose failure does no harm, and returns whether it worked.</summary>
    public static bool Ignore(Action step)
    {
        try
        {
            step();
            return true;
        }
        catch (Exception error) when (IsFromWriting(error))
        {
            return false;
        }
    }

    public static IOException CannotWrite(string path, Exception error) => new($"Cannot write {path}: {Cause(error)}.", error);

    /// <summary>Whether it names what could not be written already, as those of <see cref="CannotWrite"/> do.</summary>
    public static bool IsWorded(IOException error) => error.Message.StartsWith("Cannot write ", StringComparison.Ordinal);

    public static string Cause(Exception error) => error switch
    {
        DirectoryNotFoundException => "the folder does not exist",
        UnauthorizedAccessException => "permission denied",
        PathTooLongException => "the name is too long",
        ArgumentOutOfRangeException => "the file is larger than the system allows",
        { HResult: NoSpace or WindowsHandleDiskFull or WindowsDiskFull } => "the disk is full",
        { HResult: ReadOnlyFileSystem } => "the disk is read-only",
        FileNotFoundException => "no file can be made there",

        // The system's words are followed by the temporary name, which would only confuse.
        _ => error.Message.Split(" : '")[0].TrimEnd('.'),
    };
}
