using System.Runtime.InteropServices;
using CasioEmu.Plugin.Loading;
using CasioEmu.Plugin.Playing;

namespace CasioEmu.Plugin.Lv2;

/// <summary>What an LV2 host calls. An exception that left one of these would end the host, and LV2 has no way to report one.</summary>
internal static unsafe class Lv2Entry
{
    private static readonly Lv2StateInterface* StateInterface =
        Keep(new Lv2StateInterface { Save = &Lv2State.Save, Restore = &Lv2State.Restore });

    public static Lv2Descriptor* Descriptor { get; } = Keep(new Lv2Descriptor
    {
        Uri = (byte*)Marshal.StringToCoTaskMemUTF8(Lv2Uris.Plugin),
        Instantiate = &Instantiate,
        ConnectPort = &ConnectPort,
        Activate = &Activate,
        Run = &Run,
        Deactivate = &Deactivate,
        Cleanup = &Cleanup,
        ExtensionData = &ExtensionData,
    });

    private static T* Keep<T>(T value)
        where T : unmanaged
    {
        var kept = (T*)NativeMemory.Alloc((nuint)sizeof(T));
        *kept = value;
        return kept;
    }

    private static UridMap* FindMap(Lv2Feature** features)
    {
        for (; features != null && *features != null; features++)
        {
            if (Marshal.PtrToStringUTF8((nint)(*features)->Uri) == Lv2Uris.Map && (*features)->Data != null)
            {
                return (UridMap*)(*features)->Data;
            }
        }

        throw new NotSupportedException("The host does not map URIs.");
    }

    [UnmanagedCallersOnly]
    private static nint Instantiate(Lv2Descriptor* descriptor, double sampleRate, byte* bundle, Lv2Feature** features)
    {
        try
        {
            var instance = new Lv2Instance(new HostedPiano(SharedBank.OfProcess), new Urids(FindMap(features)));
            instance.Piano.SetSampleRate(sampleRate);
            return GCHandle<Lv2Instance>.ToIntPtr(new GCHandle<Lv2Instance>(instance));
        }
        catch (Exception)
        {
            return 0;
        }
    }

    [UnmanagedCallersOnly]
    private static void ConnectPort(nint handle, uint port, void* data)
    {
        try { Lv2Instance.Of(handle).Connect(port, data); }
        catch (Exception) { }
    }

    [UnmanagedCallersOnly]
    private static void Activate(nint handle)
    {
        try { Lv2Instance.Of(handle).Piano.Activate(); }
        catch (Exception) { }
    }

    [UnmanagedCallersOnly]
    private static void Run(nint handle, uint frames)
    {
        try { Lv2Instance.Of(handle).Run((int)frames); }
        catch (Exception) { }
    }

    [UnmanagedCallersOnly]
    private static void Deactivate(nint handle)
    {
        try { Lv2Instance.Of(handle).Piano.Deactivate(); }
        catch (Exception) { }
    }

    [UnmanagedCallersOnly]
    private static void Cleanup(nint handle)
    {
        try
        {
            using var kept = GCHandle<Lv2Instance>.FromIntPtr(handle);
            kept.Target.Piano.Deactivate();
        }
        catch (Exception) { }
    }

    [UnmanagedCallersOnly]
    private static void* ExtensionData(byte* uri)
    {
        try { return Marshal.PtrToStringUTF8((nint)uri) == Lv2Uris.StateInterface ? StateInterface : null; }
        catch (Exception) { return null; }
    }
}
