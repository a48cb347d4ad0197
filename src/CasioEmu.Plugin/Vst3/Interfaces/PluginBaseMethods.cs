using System.Runtime.InteropServices;
using CasioEmu.Plugin.Vst3.Abi;
using CasioEmu.Plugin.Vst3.Model;

namespace CasioEmu.Plugin.Vst3.Interfaces;

/// <summary>IPluginBase, with which both the component and the controller start. Either may be called twice.</summary>
internal static unsafe class PluginBaseMethods
{
    [UnmanagedCallersOnly]
    public static int Initialize(void* self, void* host) => TResult.Ok;

    [UnmanagedCallersOnly]
    public static int Terminate(void* self)
    {
        try { return Vst3Instance.Of(self).SetActive(false); }
        catch (Exception error) { return TResult.Of(error); }
    }
}
