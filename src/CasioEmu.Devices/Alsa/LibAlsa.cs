using System.Runtime.InteropServices;
using CasioEmu.Devices.Native;

namespace CasioEmu.Devices.Alsa;

[Flags]
internal enum AlsaAccess
{
    Read = 1 << 0,
    Write = 1 << 1,
    SubscribeToRead = 1 << 5,
    SubscribeToWrite = 1 << 6,

    /// <summary>Only its owner can connect it, so other programs leave it out of their lists.</summary>
    Hidden = 1 << 7,

    Source = Read | SubscribeToRead,
    Destination = Write | SubscribeToWrite,
}

[Flags]
internal enum AlsaPortType
{
    Midi = 1 << 1,
    Synthesizer = 1 << 10,
    Hardware = 1 << 16,
    Application = 1 << 20,
}

internal enum AlsaEventType : byte
{
    PortStart = 63,
    PortExit = 64,
    PortChange = 65,
    Subscribed = 66,
    Unsubscribed = 67,
    User = 90,
    SysEx = 130,
    None = 255,
}

internal readonly record struct AlsaAddress(byte Client, byte Port)
{
    /// <summary>The kernel's port that tells of every other port's coming and going.</summary>
    public static AlsaAddress Announcements => new(0, 1);

    public static AlsaAddress Subscribers => new(254, 253);

    public override string ToString() => $"{Client}:{Port}";
}

/// <summary><c>snd_seq_event_t</c>, whose last twelve bytes are a union.</summary>
[StructLayout(LayoutKind.Explicit, Size = 28, Pack = 4)]
internal unsafe struct AlsaEvent
{
    [FieldOffset(0)]
    public AlsaEventType Type;

    [FieldOffset(3)]
    public byte Queue;

    [FieldOffset(12)]
    public AlsaAddress Source;

    [FieldOffset(14)]
    public AlsaAddress Destination;

    /// <summary>The port that an announcement is about, or the sending end of a subscription.</summary>
    [FieldOffset(16)]
    public AlsaAddress Subject;

    [FieldOffset(16)]
    public int SysExLength;

    [FieldOffset(20)]
    public byte* SysExBytes;
}

/// <summary>The calls that we make to the sequencer in libasound. A result below zero is an error number.</summary>
internal static unsafe partial class LibAlsa
{
    public const int Duplex = 3;
    public const byte NoQueue = 253;

    private const string Library = NativeLibraries.Alsa;
    private const StringMarshalling Utf8 = StringMarshalling.Utf8;

    [LibraryImport(Library, EntryPoint = "snd_seq_open", StringMarshalling = Utf8)]
    public static partial int Open(out nint handle, string name, int streams, int mode);

    [LibraryImport(Library, EntryPoint = "snd_seq_close")]
    public static partial void Close(nint handle);

    [LibraryImport(Library, EntryPoint = "snd_seq_client_id")]
    public static partial int ClientId(nint handle);

    [LibraryImport(Library, EntryPoint = "snd_seq_set_client_name", StringMarshalling = Utf8)]
    public static partial void SetClientName(nint handle, string name);

    [LibraryImport(Library, EntryPoint = "snd_seq_set_client_pool_input")]
    public static partial void SetInputPool(nint handle, nuint events);

    [LibraryImport(Library, EntryPoint = "snd_seq_set_input_buffer_size")]
    public static partial void SetInputBuffer(nint handle, nuint bytes);

    [LibraryImport(Library, EntryPoint = "snd_seq_create_simple_port", StringMarshalling = Utf8)]
    public static partial int CreatePort(nint handle, string name, AlsaAccess access, AlsaPortType type);

    [LibraryImport(Library, EntryPoint = "snd_seq_connect_from")]
    public static partial int ConnectFrom(nint handle, int ownPort, int client, int port);

    [LibraryImport(Library, EntryPoint = "snd_seq_disconnect_from")]
    public static partial void DisconnectFrom(nint handle, int ownPort, int client, int port);

    [LibraryImport(Library, EntryPoint = "snd_seq_connect_to")]
    public static partial int ConnectTo(nint handle, int ownPort, int client, int port);

    [LibraryImport(Library, EntryPoint = "snd_seq_event_input")]
    public static partial int WaitForEvent(nint handle, out AlsaEvent* received);

    [LibraryImport(Library, EntryPoint = "snd_seq_event_output_direct")]
    public static partial void SendEvent(nint handle, AlsaEvent* sent);

    [LibraryImport(Library, EntryPoint = "snd_seq_client_info_sizeof")]
    public static partial int ClientInfoBytes();

    [LibraryImport(Library, EntryPoint = "snd_seq_client_info_set_client")]
    public static partial void SetClient(byte* clientInfo, int client);

    [LibraryImport(Library, EntryPoint = "snd_seq_query_next_client")]
    public static partial int NextClient(nint handle, byte* clientInfo);

    [LibraryImport(Library, EntryPoint = "snd_seq_client_info_get_client")]
    public static partial int ClientNumber(byte* clientInfo);

    [LibraryImport(Library, EntryPoint = "snd_seq_client_info_get_name")]
    public static partial nint ClientName(byte* clientInfo);

    [LibraryImport(Library, EntryPoint = "snd_seq_client_info_get_card")]
    public static partial int ClientCard(byte* clientInfo);

    [LibraryImport(Library, EntryPoint = "snd_seq_port_info_sizeof")]
    public static partial int PortInfoBytes();

    [LibraryImport(Library, EntryPoint = "snd_seq_port_info_set_client")]
    public static partial void SetPortClient(byte* portInfo, int client);

    [LibraryImport(Library, EntryPoint = "snd_seq_port_info_set_port")]
    public static partial void SetPort(byte* portInfo, int port);

    [LibraryImport(Library, EntryPoint = "snd_seq_query_next_port")]
    public static partial int NextPort(nint handle, byte* portInfo);

    [LibraryImport(Library, EntryPoint = "snd_seq_port_info_get_port")]
    public static partial int PortNumber(byte* portInfo);

    [LibraryImport(Library, EntryPoint = "snd_seq_port_info_get_name")]
    public static partial nint PortName(byte* portInfo);

    [LibraryImport(Library, EntryPoint = "snd_seq_port_info_get_capability")]
    public static partial AlsaAccess PortAccess(byte* portInfo);

    [LibraryImport(Library, EntryPoint = "snd_seq_port_info_get_type")]
    public static partial AlsaPortType PortType(byte* portInfo);

    [LibraryImport(Library, EntryPoint = "snd_card_get_longname", StringMarshalling = Utf8)]
    public static partial int CardLongName(int card, out string? name);

    [LibraryImport(Library, EntryPoint = "snd_midi_event_new")]
    public static partial int NewCoder(nuint bufferBytes, out nint coder);

    [LibraryImport(Library, EntryPoint = "snd_midi_event_free")]
    public static partial void FreeCoder(nint coder);

    [LibraryImport(Library, EntryPoint = "snd_midi_event_no_status")]
    public static partial void SetNoRunningStatus(nint coder, int isOn);

    [LibraryImport(Library, EntryPoint = "snd_midi_event_encode")]
    public static partial nint Encode(nint coder, ReadOnlySpan<byte> bytes, nint count, AlsaEvent* encoded);

    [LibraryImport(Library, EntryPoint = "snd_midi_event_decode")]
    public static partial nint Decode(nint coder, Span<byte> bytes, nint capacity, AlsaEvent* encoded);
}
