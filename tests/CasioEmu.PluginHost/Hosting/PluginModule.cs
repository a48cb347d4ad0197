using System.Runtime.InteropServices;
using CasioEmu.Plugin;
using CasioEmu.Plugin.Lv2;

namespace CasioEmu.PluginHost.Hosting;

public enum PluginFormat
{
    Lv2,
    Vst3,
}

/// <summary>The plug-in's entry points: those of a built library, or the same C# in this process's own runtime.</summary>
internal sealed unsafe class PluginModule : IDisposable
{
    private readonly delegate* unmanaged<uint, Lv2Descriptor*> descriptor = &Exports.GetLv2Descriptor;
    private readonly delegate* unmanaged<void*> factory = &Exports.GetVst3Factory;
    private readonly delegate* unmanaged<RuntimeCounters*, void> counters = &Exports.ReadCounters;

    private PluginModule()
    {
    }

    /// <exception cref="NotSupportedException">The library refuses to load.</exception>
    public PluginModule(string library)
    {
        Handle = NativeLibrary.Load(Path.GetFullPath(library));
        descriptor = (delegate* unmanaged<uint, Lv2Descriptor*>)Export("lv2_descriptor");
        factory = (delegate* unmanaged<void*>)Export("GetPluginFactory");
        counters = (delegate* unmanaged<RuntimeCounters*, void>)Export("casioemu_counters");
        if (((delegate* unmanaged<nint, byte>)Export(OperatingSystem.IsWindows() ? "InitDll" : "ModuleEntry"))(Handle) == 0)
        {
            throw new NotSupportedException("The library refuses this processor.");
        }
    }

    public static PluginModule Managed { get; } = new();

    public nint Handle { get; }

    public Lv2Descriptor* Lv2 => descriptor(0);

    public RuntimeCounters Counters
    {
        get
        {
            RuntimeCounters read;
            counters(&read);
            return read;
        }
    }

    /// <summary>The library inside one of the bundles in a folder.</summary>
    public static string LibraryIn(string folder, PluginFormat format) => Path.Join(folder, (format, OperatingSystem.IsWindows()) switch
    {
        (PluginFormat.Lv2, false) => "CasioEmu.lv2/CasioEmu.so",
        (PluginFormat.Lv2, true) => "CasioEmu.lv2/CasioEmu.dll",
        (_, false) => "CasioEmu.vst3/Contents/x86_64-linux/CasioEmu.so",
        (_, true) => "CasioEmu.vst3/Contents/x86_64-win/CasioEmu.vst3",
    });

    public ComPointer OpenFactory() => new((void***)factory());

    public void Dispose()
    {
        if (Handle != 0)
        {
            ((delegate* unmanaged<byte>)Export(OperatingSystem.IsWindows() ? "ExitDll" : "ModuleExit"))();
            NativeLibrary.Free(Handle);
        }
    }

    private nint Export(string name) => NativeLibrary.GetExport(Handle, name);
}
