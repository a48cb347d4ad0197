using System.Runtime.InteropServices;
using CasioEmu.Plugin.Vst3.Abi;
using CasioEmu.Plugin.Vst3.Model;

namespace CasioEmu.Plugin.Vst3.Interfaces;

/// <summary>IComponent: buses, activation and state.</summary>
internal static unsafe class ComponentMethods
{
    public static ComInterface Interface { get; } = ComObject.Define(
        [Tuid.Component, Tuid.PluginBase],
        (delegate* unmanaged<void*, void*, int>)&PluginBaseMethods.Initialize,
        (delegate* unmanaged<void*, int>)&PluginBaseMethods.Terminate,
        (delegate* unmanaged<void*, Tuid*, int>)&GetControllerClassId,
        (delegate* unmanaged<void*, int, int>)&SetIoMode,
        (delegate* unmanaged<void*, BusMedia, BusDirection, int>)&GetBusCount,
        (delegate* unmanaged<void*, BusMedia, BusDirection, int, BusInfo*, int>)&GetBusInfo,
        (delegate* unmanaged<void*, RoutingInfo*, RoutingInfo*, int>)&GetRoutingInfo,
        (delegate* unmanaged<void*, BusMedia, BusDirection, int, byte, int>)&ActivateBus,
        (delegate* unmanaged<void*, byte, int>)&SetActive,
        (delegate* unmanaged<void*, void***, int>)&SetState,
        (delegate* unmanaged<void*, void***, int>)&GetState);

    /// <summary>There is no such class: the component is its own controller.</summary>
    [UnmanagedCallersOnly]
    private static int GetControllerClassId(void* self, Tuid* id) => TResult.False;

    [UnmanagedCallersOnly]
    private static int SetIoMode(void* self, int mode) => TResult.Ok;

    [UnmanagedCallersOnly]
    private static int GetBusCount(void* self, BusMedia media, BusDirection direction)
    {
        try { return Buses.Describe(media, direction, 0) is null ? 0 : 1; }
        catch (Exception) { return 0; }
    }

    [UnmanagedCallersOnly]
    private static int GetBusInfo(void* self, BusMedia media, BusDirection direction, int index, BusInfo* info)
    {
        try { return TResult.Give(info, Buses.Describe(media, direction, index)); }
        catch (Exception error) { return TResult.Of(error); }
    }

    /// <summary>Every MIDI channel sounds on all channels of the one output.</summary>
    [UnmanagedCallersOnly]
    private static int GetRoutingInfo(void* self, RoutingInfo* input, RoutingInfo* output)
    {
        try { return TResult.Give(output, new RoutingInfo { Media = BusMedia.Audio, Channel = -1 }); }
        catch (Exception error) { return TResult.Of(error); }
    }

    [UnmanagedCallersOnly]
    private static int ActivateBus(void* self, BusMedia media, BusDirection direction, int index, byte isActive)
    {
        try { return Buses.Describe(media, direction, index) is null ? TResult.InvalidArgument : TResult.Ok; }
        catch (Exception error) { return TResult.Of(error); }
    }

    [UnmanagedCallersOnly]
    private static int SetActive(void* self, byte isActive)
    {
        try { return Vst3Instance.Of(self).SetActive(isActive != 0); }
        catch (Exception error) { return TResult.Of(error); }
    }

    [UnmanagedCallersOnly]
    private static int SetState(void* self, void*** stream)
    {
        try { return Vst3Instance.Of(self).Load(new HostStream(stream)); }
        catch (Exception error) { return TResult.Of(error); }
    }

    [UnmanagedCallersOnly]
    private static int GetState(void* self, void*** stream)
    {
        try { return Vst3Instance.Of(self).Save(new HostStream(stream)); }
        catch (Exception error) { return TResult.Of(error); }
    }
}
