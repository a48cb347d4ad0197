using System.Runtime.InteropServices;
using System.Runtime.Versioning;
using System.Text;

namespace CasioEmu.Cli.Shell;

/// <summary>
/// A start from Explorer. <c>CasioEmu Piano.exe</c> gets no console at all. <c>casioemu.exe</c> is given one of its own,
/// which it closes if the window is all that is wanted. With no console, an error shows in a message box.
/// </summary>
[SupportedOSPlatform("windows")]
internal static partial class WindowsLauncher
{
    private const int ErrorHandleId = -12;
    private const uint ErrorIcon = 0x10;

    /// <summary>Null if there is a terminal, a pipe or a file to write to.</summary>
    public static Terminal? OpenTerminal(string[] args)
    {
        bool opensWindow = Array.TrueForAll(args, File.Exists);
        bool isAlone = GetConsoleProcessList(stackalloc uint[2], 2) == 1;
        bool hasNowhereToWrite =
            GetStdHandle(ErrorHandleId) == 0 || (opensWindow && isAlone && !Console.IsErrorRedirected && FreeConsole());
        return hasNowhereToWrite ? new Terminal(TextWriter.Null, new ErrorBoxes()) : null;
    }

    [LibraryImport("kernel32")]
    private static partial nint GetStdHandle(int id);

    [LibraryImport("kernel32")]
    private static partial int GetConsoleProcessList(Span<uint> processes, int capacity);

    [LibraryImport("kernel32")]
    [return: MarshalAs(UnmanagedType.Bool)]
    private static partial bool FreeConsole();

    [LibraryImport("user32", EntryPoint = "MessageBoxW", StringMarshalling = StringMarshalling.Utf16)]
    private static partial int ShowBox(nint owner, string text, string title, uint style);

    private sealed class ErrorBoxes : TextWriter
    {
        private const string Prefix = "error: ";

        public override Encoding Encoding => Encoding.Unicode;

        public override void WriteLine(string? value)
        {
            if (value?.StartsWith(Prefix, StringComparison.Ordinal) == true)
            {
                _ = ShowBox(0, value[Prefix.Length..], "CasioEmu", ErrorIcon);
            }
        }
    }
}
