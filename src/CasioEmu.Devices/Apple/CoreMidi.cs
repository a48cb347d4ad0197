using System.Runtime.InteropServices;
using System.Runtime.Versioning;
using CasioEmu.Devices.Naming;

namespace CasioEmu.Devices.Apple;

/// <param name="HasDevice">False for a program's virtual endpoint, which belongs to no entity.</param>
/// <param name="Driver">The identifier of its device's driver.</param>
/// <param name="UniqueId">It stays the same when the device is plugged in again.</param>
internal readonly record struct CoreMidiEndpoint(bool HasDevice, string? Driver, int UniqueId);

/// <summary>What we ask CoreMIDI ourselves. A test puts its own here.</summary>
internal interface ICoreMidi
{
    /// <summary>Returns the <c>OSStatus</c>.</summary>
    int CreateClient();

    CoreMidiEndpoint EndpointAt(bool isSource, int index);
}

[SupportedOSPlatform("macos")]
internal sealed partial class CoreMidi : ICoreMidi
{
    private const string Library = "/System/Library/Frameworks/CoreMIDI.framework/CoreMIDI";

    // The client is never disposed of: Apple warns that after a process's last one has gone, it may not get another.
    public int CreateClient()
    {
        nint name = CoreFoundation.NewString(DeviceNames.Own);
        int status = ClientCreate(name, 0, 0, out _);
        CoreFoundation.Release(name);
        return status;
    }

    public CoreMidiEndpoint EndpointAt(bool isSource, int index)
    {
        uint endpoint = isSource ? GetSource((nuint)index) : GetDestination((nuint)index);
        bool hasDevice = GetEntity(endpoint, out uint entity) == 0 && entity != 0;
        bool hasDriver = GetString(endpoint, Property("kMIDIPropertyDriverOwner"), out nint driver) == 0 && driver != 0;
        bool hasId = GetInteger(endpoint, Property("kMIDIPropertyUniqueID"), out int id) == 0;
        return new CoreMidiEndpoint(hasDevice, hasDriver ? CoreFoundation.TakeString(driver) : null, hasId ? id : 0);
    }

    private static nint Property(string name) => Marshal.ReadIntPtr(NativeLibrary.GetExport(NativeLibrary.Load(Library), name));

    [LibraryImport(Library, EntryPoint = "MIDIClientCreate")]
    private static partial int ClientCreate(nint name, nint callback, nint state, out uint client);

    [LibraryImport(Library, EntryPoint = "MIDIGetSource")]
    private static partial uint GetSource(nuint index);

    [LibraryImport(Library, EntryPoint = "MIDIGetDestination")]
    private static partial uint GetDestination(nuint index);

    [LibraryImport(Library, EntryPoint = "MIDIEndpointGetEntity")]
    private static partial int GetEntity(uint endpoint, out uint entity);

    [LibraryImport(Library, EntryPoint = "MIDIObjectGetStringProperty")]
    private static partial int GetString(uint owner, nint property, out nint text);

    [LibraryImport(Library, EntryPoint = "MIDIObjectGetIntegerProperty")]
    private static partial int GetInteger(uint owner, nint property, out int value);
}
