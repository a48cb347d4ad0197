using System.Buffers.Binary;
using System.Runtime.InteropServices;
using System.Runtime.Versioning;

namespace CasioEmu.Devices.Apple;

/// <summary>Asks CoreAudio for a device's present sample rate, which miniaudio keeps to itself.</summary>
[SupportedOSPlatform("macos")]
internal static unsafe partial class CoreAudio
{
    private const string Library = "/System/Library/Frameworks/CoreAudio.framework/CoreAudio";
    private const uint SystemObject = 1;

    /// <summary>Returns what reads the rate, or 0 for a device that has gone. That makes no garbage.</summary>
    /// <param name="uid">The device's, or null for whichever is the default at the time.</param>
    public static Func<int> RateReader(string? uid)
    {
        if (uid is null)
        {
            return () => RateOf(Get<uint>(SystemObject, "dOut"u8));
        }

        nint text = CoreFoundation.NewString(uid);
        uint device = Get<uint>(SystemObject, "uidd"u8, &text);
        CoreFoundation.Release(text);
        return () => RateOf(device);
    }

    private static int RateOf(uint device) => (int)Get<double>(device, "nsrt"u8);

    private static T Get<T>(uint owner, ReadOnlySpan<byte> selector, nint* qualifier = null)
        where T : unmanaged
    {
        // The selector, the global scope and the main element.
        ReadOnlySpan<uint> address = [BinaryPrimitives.ReadUInt32BigEndian(selector), BinaryPrimitives.ReadUInt32BigEndian("glob"u8), 0];
        (T value, int size) = (default, sizeof(T));
        return GetPropertyData(owner, address, qualifier is null ? 0 : sizeof(nint), qualifier, ref size, &value) == 0 ? value : default;
    }

    [LibraryImport(Library, EntryPoint = "AudioObjectGetPropertyData")]
    private static partial int GetPropertyData(
        uint owner, ReadOnlySpan<uint> address, int qualifierBytes, void* qualifier, ref int valueBytes, void* value);
}
