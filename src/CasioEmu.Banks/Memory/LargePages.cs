using System.Runtime.InteropServices;

namespace CasioEmu.Banks.Memory;

/// <summary>
/// Most of the time that loading a large bank takes goes to page faults, one for every 4 KB. Linux serves 2 MB at a
/// time instead, but on many systems only when asked.
/// </summary>
internal static partial class LargePages
{
    private const int PageBytes = 2 << 20;
    private const int HugePageAdvice = 14;

    /// <summary>Call before a new buffer is first written. It is only a hint, and changes no byte.</summary>
    public static unsafe void SuggestFor(Span<byte> buffer)
    {
        if (!OperatingSystem.IsLinux() || buffer.Length < 4 * PageBytes)
        {
            return;
        }

        fixed (byte* start = buffer)
        {
            nuint first = (((nuint)start / PageBytes) + 1) * PageBytes;
            nuint end = ((nuint)start + (nuint)buffer.Length) / PageBytes * PageBytes;
            _ = Advise(first, end - first, HugePageAdvice);
        }
    }

    [LibraryImport("libc", EntryPoint = "madvise")]
    private static partial int Advise(nuint address, nuint length, int advice);
}
