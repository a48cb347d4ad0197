using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace CasioEmu.Plugin.Loading;

/// <summary>Where the native library lies. The application's folder is the host's, and tells nothing.</summary>
internal static unsafe partial class ModuleFile
{
    private const int LongestWindowsPath = 32_768;

    /// <summary>Where the library's bundle has its samples, or should have. Null if this is not the native library.</summary>
    public static string? FindSamples()
    {
        if (RuntimeFeature.IsDynamicCodeSupported || Path.GetDirectoryName(FindPath()) is not { } folder)
        {
            return null;
        }

        // Beside an LV2 library, and in the resources of a VST3 bundle.
        string[] places = [Path.Join(folder, "samples"), Path.Join(Path.GetDirectoryName(folder), "Resources", "samples")];
        return places.FirstOrDefault(Directory.Exists, places[0]);
    }

    private static string? FindPath()
    {
        delegate* unmanaged<void> inside = &Landmark;
        if (!OperatingSystem.IsWindows())
        {
            // Dl_info is four pointers, and the file's name comes first.
            nint* info = stackalloc nint[4];
            return DescribeAddress(inside, info) != 0 ? Marshal.PtrToStringUTF8(info[0]) : null;
        }

        const uint PinnedFromAddress = 0x1 | 0x4;
        fixed (char* path = new char[LongestWindowsPath])
        {
            return GetModuleHandleExW(PinnedFromAddress, inside, out nint module) != 0
                ? new string(path, 0, GetModuleFileNameW(module, path, LongestWindowsPath))
                : null;
        }
    }

    [UnmanagedCallersOnly]
    private static void Landmark()
    {
    }

    [LibraryImport("libdl.so.2", EntryPoint = "dladdr")]
    private static partial int DescribeAddress(void* address, nint* info);

    [LibraryImport("kernel32")]
    private static partial int GetModuleHandleExW(uint flags, void* address, out nint module);

    [LibraryImport("kernel32")]
    private static partial int GetModuleFileNameW(nint module, char* path, int capacity);
}
