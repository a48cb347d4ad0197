using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace CasioEmu.Cli.Shell;

/// <summary>Standard output as a file stream. The console's own stream hides a closed pipe and cannot seek.</summary>
internal static partial class StandardOutput
{
    private const int UnixDescriptor = 1;
    private const int WindowsHandleId = -11;
    private const int UnixBrokenPipe = 32;
    private const int WindowsBrokenPipe = unchecked((int)0x8007006D);
    private const int WindowsPipeClosing = unchecked((int)0x800700E8);
    private const int WindowsPipeNotConnected = unchecked((int)0x800700E9);

    public static FileStream OpenFile()
    {
        nint handle = OperatingSystem.IsWindows() ? GetStdHandle(WindowsHandleId) : UnixDescriptor;
        return new FileStream(new SafeFileHandle(handle, ownsHandle: false), FileAccess.Write, bufferSize: 0);
    }

    /// <summary>A file stream keeps its own position, so a file that standard error may share gets the console's stream.</summary>
    public static Stream OpenForText() =>
        Console.IsOutputRedirected && OpenFile() is { CanSeek: false } pipe ? pipe : Console.OpenStandardOutput();

    public static bool IsClosedPipe(IOException error) =>
        OperatingSystem.IsWindows()
            ? error.HResult is WindowsBrokenPipe or WindowsPipeClosing or WindowsPipeNotConnected
            : error.HResult == UnixBrokenPipe;

    [LibraryImport("kernel32")]
    private static partial nint GetStdHandle(int id);
}
