using System.Runtime.InteropServices;
using CasioEmu.Devices.Native;

namespace CasioEmu.Devices.Jack;

[Flags]
internal enum JackPortFlags : long
{
    Input = 0x1,
    Output = 0x2,
    Physical = 0x4,
    Terminal = 0x10,
}

internal struct JackLatencyRange
{
    public uint MinFrames;
    public uint MaxFrames;
}

/// <summary>The calls that we make to libjack outside a cycle, which JACK 1, JACK 2 and PipeWire all provide.</summary>
internal static unsafe partial class LibJack
{
    public const string AudioType = "32 bit float mono audio";
    public const string MidiType = "8 bit raw midi";
    public const int NoStartServer = 0x1;
    public const int WithServerName = 0x4;
    public const int PlaybackLatency = 1;

    private const string Library = NativeLibraries.Jack;
    private const StringMarshalling Utf8 = StringMarshalling.Utf8;

    // In C the server's name is a variadic argument. It is read only with the option WithServerName.
    [LibraryImport(Library, EntryPoint = "jack_client_open", StringMarshalling = Utf8)]
    public static partial nint ClientOpen(string name, int options, out int status, string? serverName);

    [LibraryImport(Library, EntryPoint = "jack_client_close")]
    public static partial void ClientClose(nint client);

    [LibraryImport(Library, EntryPoint = "jack_activate")]
    public static partial int Activate(nint client);

    [LibraryImport(Library, EntryPoint = "jack_get_sample_rate")]
    public static partial int GetSampleRate(nint client);

    [LibraryImport(Library, EntryPoint = "jack_get_buffer_size")]
    public static partial int GetBufferSize(nint client);

    [LibraryImport(Library, EntryPoint = "jack_set_error_function")]
    public static partial void SetErrorFunction(delegate* unmanaged<nint, void> callback);

    [LibraryImport(Library, EntryPoint = "jack_set_info_function")]
    public static partial void SetInfoFunction(delegate* unmanaged<nint, void> callback);

    [LibraryImport(Library, EntryPoint = "jack_set_process_callback")]
    public static partial void SetProcessCallback(nint client, delegate* unmanaged<int, nint, int> callback, nint state);

    [LibraryImport(Library, EntryPoint = "jack_set_buffer_size_callback")]
    public static partial void SetBufferSizeCallback(nint client, delegate* unmanaged<int, nint, int> callback, nint state);

    [LibraryImport(Library, EntryPoint = "jack_set_thread_init_callback")]
    public static partial void SetThreadInitCallback(nint client, delegate* unmanaged<nint, void> callback, nint state);

    [LibraryImport(Library, EntryPoint = "jack_set_port_registration_callback")]
    public static partial void SetPortRegistrationCallback(nint client, delegate* unmanaged<uint, int, nint, void> callback, nint state);

    [LibraryImport(Library, EntryPoint = "jack_set_port_connect_callback")]
    public static partial void SetPortConnectCallback(nint client, delegate* unmanaged<uint, uint, int, nint, void> callback, nint state);

    [LibraryImport(Library, EntryPoint = "jack_on_shutdown")]
    public static partial void OnShutdown(nint client, delegate* unmanaged<nint, void> callback, nint state);

    [LibraryImport(Library, EntryPoint = "jack_port_register", StringMarshalling = Utf8)]
    public static partial nint PortRegister(nint client, string name, string type, JackPortFlags flags, nuint bufferBytes);

    [LibraryImport(Library, EntryPoint = "jack_port_unregister")]
    public static partial void PortUnregister(nint client, nint port);

    [LibraryImport(Library, EntryPoint = "jack_port_name")]
    public static partial nint PortName(nint port);

    [LibraryImport(Library, EntryPoint = "jack_port_name_size")]
    public static partial int PortNameSize();

    [LibraryImport(Library, EntryPoint = "jack_port_get_aliases")]
    public static partial int PortGetAliases(nint port, byte** twoAliases);

    [LibraryImport(Library, EntryPoint = "jack_port_by_name", StringMarshalling = Utf8)]
    public static partial nint PortByName(nint client, string name);

    [LibraryImport(Library, EntryPoint = "jack_port_by_id")]
    public static partial nint PortById(nint client, uint id);

    [LibraryImport(Library, EntryPoint = "jack_port_connected_to", StringMarshalling = Utf8)]
    public static partial int PortConnectedTo(nint port, string otherName);

    [LibraryImport(Library, EntryPoint = "jack_port_get_latency_range")]
    public static partial void PortGetLatencyRange(nint port, int mode, out JackLatencyRange range);

    [LibraryImport(Library, EntryPoint = "jack_get_ports", StringMarshalling = Utf8)]
    public static partial nint* GetPorts(nint client, string? namePattern, string typePattern, JackPortFlags flags);

    [LibraryImport(Library, EntryPoint = "jack_free")]
    public static partial void Free(void* memory);

    [LibraryImport(Library, EntryPoint = "jack_connect", StringMarshalling = Utf8)]
    public static partial int Connect(nint client, string source, string destination);

    [LibraryImport(Library, EntryPoint = "jack_disconnect", StringMarshalling = Utf8)]
    public static partial void Disconnect(nint client, string source, string destination);
}
