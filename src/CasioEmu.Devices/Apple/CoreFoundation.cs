using System.Runtime.InteropServices;
using System.Runtime.Versioning;
using System.Text;

namespace CasioEmu.Devices.Apple;

/// <summary>The strings that Apple's frameworks take and give.</summary>
[SupportedOSPlatform("macos")]
internal static partial class CoreFoundation
{
    private const string Library = "/System/Library/Frameworks/CoreFoundation.framework/CoreFoundation";
    private const uint Utf8Encoding = 0x08000100;
    private const int LongestBytes = 256;

    /// <summary>The caller must <see cref="Release"/> it.</summary>
    public static nint NewString(string text) => CreateString(0, text, Utf8Encoding);

    /// <summary>Reads a string that the caller owns, and releases it.</summary>
    public static string? TakeString(nint text)
    {
        Span<byte> bytes = stackalloc byte[LongestBytes];
        bool fits = GetString(text, bytes, bytes.Length, Utf8Encoding) != 0;
        Release(text);
        return fits ? Encoding.UTF8.GetString(bytes[..bytes.IndexOf((byte)0)]) : null;
    }

    [LibraryImport(Library, EntryPoint = "CFRelease")]
    public static partial void Release(nint owned);

    [LibraryImport(Library, EntryPoint = "CFStringCreateWithCString", StringMarshalling = StringMarshalling.Utf8)]
    private static partial nint CreateString(nint allocator, string text, uint encoding);

    [LibraryImport(Library, EntryPoint = "CFStringGetCString")]
    private static partial byte GetString(nint text, Span<byte> bytes, nint capacity, uint encoding);
}
