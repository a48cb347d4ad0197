using System.Runtime.InteropServices;
using CasioEmu.Devices.Native;

namespace CasioEmu.Devices.RtMidi;

internal enum RtMidiApi
{
    CoreMidi = 1,
    Jack = 3,
}

/// <summary>The calls that we make to the C API of RtMidi 5 and 6.</summary>
internal static unsafe partial class LibRtMidi
{
    private const string Library = NativeLibraries.RtMidi;
    private const StringMarshalling Utf8 = StringMarshalling.Utf8;

    // The change that added this function also put its pointer into the handle, and kept the library's version.
    private static readonly Lazy<bool> HasErrorCallback = new(() => NativeLibraries.Has(Library, "rtmidi_set_error_callback"));

    /// <summary>Whether the last call on this handle succeeded.</summary>
    public static bool IsOk(nint handle) => IsOk(handle, HasErrorCallback.Value);

    /// <summary>The flag follows the pointers to the object, to its message callback and, if it has one, to its error callback.</summary>
    public static bool IsOk(nint handle, bool hasErrorCallback) => Marshal.ReadByte(handle, (hasErrorCallback ? 3 : 2) * nint.Size) != 0;

    [LibraryImport(Library, EntryPoint = "rtmidi_in_create", StringMarshalling = Utf8)]
    public static partial nint CreateInput(RtMidiApi api, string clientName, uint queueLength);

    [LibraryImport(Library, EntryPoint = "rtmidi_out_create", StringMarshalling = Utf8)]
    public static partial nint CreateOutput(RtMidiApi api, string clientName);

    [LibraryImport(Library, EntryPoint = "rtmidi_in_free")]
    public static partial void FreeInput(nint handle);

    [LibraryImport(Library, EntryPoint = "rtmidi_out_free")]
    public static partial void FreeOutput(nint handle);

    [LibraryImport(Library, EntryPoint = "rtmidi_get_port_count")]
    public static partial int GetPortCount(nint handle);

    [LibraryImport(Library, EntryPoint = "rtmidi_get_port_name")]
    public static partial int GetPortName(nint handle, int index, Span<byte> name, ref int capacity);

    [LibraryImport(Library, EntryPoint = "rtmidi_open_port", StringMarshalling = Utf8)]
    public static partial void OpenPort(nint handle, int index, string ownName);

    [LibraryImport(Library, EntryPoint = "rtmidi_open_virtual_port", StringMarshalling = Utf8)]
    public static partial void OpenVirtualPort(nint handle, string name);

    [LibraryImport(Library, EntryPoint = "rtmidi_close_port")]
    public static partial void ClosePort(nint handle);

    [LibraryImport(Library, EntryPoint = "rtmidi_in_set_callback")]
    public static partial void SetCallback(
        nint handle, delegate* unmanaged<double, byte*, nuint, nint, void> callback, nint state);

    [LibraryImport(Library, EntryPoint = "rtmidi_in_ignore_types")]
    public static partial void IgnoreTypes(nint handle, byte sysEx, byte timing, byte activeSensing);

    [LibraryImport(Library, EntryPoint = "rtmidi_out_send_message")]
    public static partial void Send(nint handle, ReadOnlySpan<byte> message, int length);
}
