using System.Runtime.InteropServices;
using CasioEmu.Devices.Native;

namespace CasioEmu.Devices.Ports;

internal enum RtMidiApi
{
    CoreMidi = 1,
    Alsa = 2,
    Jack = 3,
}

/// <summary>The start of RtMidi's handle. Its error text comes next, but points into an exception that has been freed.</summary>
internal struct RtMidiHandle
{
    public nint Instance;
    public nint CallbackData;
    public byte IsOk;
}

/// <summary>The calls that we make to the C API of RtMidi 5 and 6.</summary>
internal static unsafe partial class LibRtMidi
{
    private const string Library = NativeLibraries.RtMidi;
    private const StringMarshalling Utf8 = StringMarshalling.Utf8;

    [LibraryImport(Library, EntryPoint = "rtmidi_in_create", StringMarshalling = Utf8)]
    public static partial RtMidiHandle* CreateInput(RtMidiApi api, string clientName, uint queueLength);

    [LibraryImport(Library, EntryPoint = "rtmidi_out_create", StringMarshalling = Utf8)]
    public static partial RtMidiHandle* CreateOutput(RtMidiApi api, string clientName);

    [LibraryImport(Library, EntryPoint = "rtmidi_in_free")]
    public static partial void FreeInput(RtMidiHandle* handle);

    [LibraryImport(Library, EntryPoint = "rtmidi_out_free")]
    public static partial void FreeOutput(RtMidiHandle* handle);

    [LibraryImport(Library, EntryPoint = "rtmidi_get_port_count")]
    public static partial int GetPortCount(RtMidiHandle* handle);

    [LibraryImport(Library, EntryPoint = "rtmidi_get_port_name")]
    public static partial int GetPortName(RtMidiHandle* handle, int index, Span<byte> name, ref int capacity);

    [LibraryImport(Library, EntryPoint = "rtmidi_open_port", StringMarshalling = Utf8)]
    public static partial void OpenPort(RtMidiHandle* handle, int index, string ownName);

    [LibraryImport(Library, EntryPoint = "rtmidi_open_virtual_port", StringMarshalling = Utf8)]
    public static partial void OpenVirtualPort(RtMidiHandle* handle, string name);

    [LibraryImport(Library, EntryPoint = "rtmidi_close_port")]
    public static partial void ClosePort(RtMidiHandle* handle);

    [LibraryImport(Library, EntryPoint = "rtmidi_in_set_callback")]
    public static partial void SetCallback(
        RtMidiHandle* handle, delegate* unmanaged<double, byte*, nuint, nint, void> callback, nint state);

    [LibraryImport(Library, EntryPoint = "rtmidi_in_ignore_types")]
    public static partial void IgnoreTypes(RtMidiHandle* handle, byte sysEx, byte timing, byte activeSensing);

    [LibraryImport(Library, EntryPoint = "rtmidi_out_send_message")]
    public static partial void Send(RtMidiHandle* handle, ReadOnlySpan<byte> message, int length);
}
