using System.Runtime.InteropServices;
using CasioEmu.Plugin.Playing;
using CasioEmu.Plugin.Vst3.Abi;
using CasioEmu.Plugin.Vst3.Midi;
using CasioEmu.Plugin.Vst3.Model;

namespace CasioEmu.Plugin.Vst3.Interfaces;

/// <summary>IEditController, and IMidiMapping, which names the parameter for each controller.</summary>
internal static unsafe class ControllerMethods
{
    public static ComInterface Interface { get; } = ComObject.Define(
        [Tuid.EditController],
        (delegate* unmanaged<void*, void*, int>)&PluginBaseMethods.Initialize,
        (delegate* unmanaged<void*, int>)&PluginBaseMethods.Terminate,
        (delegate* unmanaged<void*, void*, int>)&SetComponentState,
        (delegate* unmanaged<void*, void*, int>)&SetOrGetState,
        (delegate* unmanaged<void*, void*, int>)&SetOrGetState,
        (delegate* unmanaged<void*, int>)&GetParameterCount,
        (delegate* unmanaged<void*, int, ParameterInfo*, int>)&GetParameterInfo,
        (delegate* unmanaged<void*, uint, double, String128*, int>)&GetParamStringByValue,
        (delegate* unmanaged<void*, uint, char*, double*, int>)&GetParamValueByString,
        (delegate* unmanaged<void*, uint, double, double>)&NormalizedParamToPlain,
        (delegate* unmanaged<void*, uint, double, double>)&PlainParamToNormalized,
        (delegate* unmanaged<void*, uint, double>)&GetParamNormalized,
        (delegate* unmanaged<void*, uint, double, int>)&SetParamNormalized,
        (delegate* unmanaged<void*, void*, int>)&SetComponentHandler,
        (delegate* unmanaged<void*, byte*, void*>)&CreateView);

    public static ComInterface MidiMapping { get; } =
        ComObject.Define([Tuid.MidiMapping], (delegate* unmanaged<void*, int, short, short, uint*, int>)&GetMidiControllerAssignment);

    /// <summary>The component has read the same stream already.</summary>
    [UnmanagedCallersOnly]
    private static int SetComponentState(void* self, void* stream)
    {
        try
        {
            Vst3Instance.Of(self).Shown.FollowPiano();
            return TResult.Ok;
        }
        catch (Exception error) { return TResult.Of(error); }
    }

    /// <summary>With no window, the controller has no state of its own.</summary>
    [UnmanagedCallersOnly]
    private static int SetOrGetState(void* self, void* stream) => TResult.Ok;

    [UnmanagedCallersOnly]
    private static int GetParameterCount(void* self)
    {
        try { return Vst3Parameters.Count; }
        catch (Exception) { return 0; }
    }

    [UnmanagedCallersOnly]
    private static int GetParameterInfo(void* self, int index, ParameterInfo* info)
    {
        try { return TResult.Give(info, Vst3Parameters.Describe(index)); }
        catch (Exception error) { return TResult.Of(error); }
    }

    [UnmanagedCallersOnly]
    private static int GetParamStringByValue(void* self, uint id, double normalized, String128* text)
    {
        try { return TResult.Give(text, Vst3Parameters.TextOf(id, normalized)); }
        catch (Exception error) { return TResult.Of(error); }
    }

    [UnmanagedCallersOnly]
    private static int GetParamValueByString(void* self, uint id, char* text, double* normalized)
    {
        try { return Vst3Parameters.Parse(id, new string(text)) is { } value ? TResult.Give(normalized, value) : TResult.False; }
        catch (Exception error) { return TResult.Of(error); }
    }

    [UnmanagedCallersOnly]
    private static double NormalizedParamToPlain(void* self, uint id, double normalized)
    {
        try { return Vst3Parameters.PlainOf(id, normalized); }
        catch (Exception) { return 0; }
    }

    [UnmanagedCallersOnly]
    private static double PlainParamToNormalized(void* self, uint id, double plain)
    {
        try { return Vst3Parameters.NormalizedOf(id, plain); }
        catch (Exception) { return 0; }
    }

    [UnmanagedCallersOnly]
    private static double GetParamNormalized(void* self, uint id)
    {
        try { return Vst3Instance.Of(self).Shown.Get(id); }
        catch (Exception) { return 0; }
    }

    [UnmanagedCallersOnly]
    private static int SetParamNormalized(void* self, uint id, double normalized)
    {
        try { return TResult.Of(!double.IsNaN(normalized) && Vst3Instance.Of(self).Shown.TrySet(id, normalized)); }
        catch (Exception error) { return TResult.Of(error); }
    }

    /// <summary>It is not kept: what changes by itself is told with the block in which it does.</summary>
    [UnmanagedCallersOnly]
    private static int SetComponentHandler(void* self, void* handler) => TResult.Ok;

    [UnmanagedCallersOnly]
    private static void* CreateView(void* self, byte* name) => null;

    [UnmanagedCallersOnly]
    private static int GetMidiControllerAssignment(void* self, int bus, short channel, short number, uint* id)
    {
        try
        {
            return (bus, channel, number) is (0, >= 0 and < MidiBytes.Channels, >= 0 and <= MidiParameter.Bend)
                ? TResult.Give(id, new MidiParameter(channel, number).Id)
                : TResult.False;
        }
        catch (Exception error) { return TResult.Of(error); }
    }
}
