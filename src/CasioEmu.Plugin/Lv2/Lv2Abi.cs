namespace CasioEmu.Plugin.Lv2;

// The structures of LV2 1.18 that the plug-in uses, from core, urid, atom and state. The host fills most of their fields.
#pragma warning disable CS0649

internal unsafe struct Lv2Descriptor
{
    public byte* Uri;
    public delegate* unmanaged<Lv2Descriptor*, double, byte*, Lv2Feature**, nint> Instantiate;
    public delegate* unmanaged<nint, uint, void*, void> ConnectPort;
    public delegate* unmanaged<nint, void> Activate;
    public delegate* unmanaged<nint, uint, void> Run;
    public delegate* unmanaged<nint, void> Deactivate;
    public delegate* unmanaged<nint, void> Cleanup;
    public delegate* unmanaged<byte*, void*> ExtensionData;
}

internal unsafe struct Lv2Feature
{
    public byte* Uri;
    public void* Data;
}

internal unsafe struct UridMap
{
    public nint Handle;
    public delegate* unmanaged<nint, byte*, uint> Map;
}

/// <summary>Followed by its events.</summary>
internal struct AtomSequence
{
    /// <summary>The size and type that start every atom, and that <see cref="Size"/> does not count.</summary>
    public const int AtomHeaderBytes = 8;

    public uint Size;
    public uint Type;
    public uint Unit;
    public uint Padding;
}

/// <summary>Followed by its bytes, padded to a multiple of 8.</summary>
internal unsafe struct AtomEvent
{
    public long Frame;
    public uint Size;
    public uint Type;

    public static long TotalBytes(long bodyBytes) => sizeof(AtomEvent) + ((bodyBytes + 7) & ~7L);
}

internal unsafe struct Lv2StateInterface
{
    public const uint PlainAndPortable = 1 | 2;

    /// <summary>Takes the instance, the host's function (handle, key, value, size, type, flags), its handle, flags and features.</summary>
    public delegate* unmanaged<
        nint, delegate* unmanaged<nint, uint, byte*, nuint, uint, uint, Lv2StateStatus>, nint, uint, Lv2Feature**, Lv2StateStatus> Save;

    /// <summary>As <see cref="Save"/>. The host's function returns the value of a key, and gives its size, type and flags.</summary>
    public delegate* unmanaged<
        nint, delegate* unmanaged<nint, uint, nuint*, uint*, uint*, byte*>, nint, uint, Lv2Feature**, Lv2StateStatus> Restore;
}

internal enum Lv2StateStatus
{
    Success = 0,
    Unknown = 1,
}

internal static class Lv2Uris
{
    /// <summary>Projects find the plug-in by this.</summary>
    public const string Plugin = "urn:casioemu:piano";
    public const string StateKey = Plugin + "#state";
    public const string PortsKey = Plugin + "#ports";

    public const string Map = "http://lv2plug.in/ns/ext/urid#map";
    public const string Sequence = "http://lv2plug.in/ns/ext/atom#Sequence";
    public const string Text = "http://lv2plug.in/ns/ext/atom#String";
    public const string MidiEvent = "http://lv2plug.in/ns/ext/midi#MidiEvent";
    public const string StateInterface = "http://lv2plug.in/ns/ext/state#interface";
}
