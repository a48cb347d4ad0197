using System.Reflection;
using System.Runtime;
using System.Runtime.CompilerServices;
using CasioEmu.Devices.Audio;
using CasioEmu.Devices.Ports;
using CasioEmu.Devices.RealTime;

namespace CasioEmu.Devices;

/// <summary>Does before the device starts all that would make the first note slower than the thousandth.</summary>
internal static class WarmUp
{
    private const BindingFlags Declared =
        BindingFlags.DeclaredOnly | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.Static;

    private static readonly Lazy<Task> Compiling = new(() => Task.Run(CompileAudioCode));

    /// <summary>Begins what needs no instrument, so that it overlaps the loading of a bank.</summary>
    public static Task Begin() => Compiling.Value;

    /// <summary>Leaves <paramref name="instrument"/> itself as it was.</summary>
    public static void Prepare(Instrument instrument)
    {
        Task compiling = Begin();
        instrument.Bank.Preload();
        new Rehearsal(new Instrument(instrument.Bank, instrument.Options)).Run();
        compiling.Wait();

        // Playing makes no garbage, so after this only a window's can cause a collection, and that stays short.
        GC.Collect(GC.MaxGeneration, GCCollectionMode.Forced, blocking: true);
        GCSettings.LatencyMode = GCLatencyMode.SustainedLowLatency;
    }

    /// <summary>The rehearsal cannot take every branch, and a method's first call would stop the audio to compile it.</summary>
    private static void CompileAudioCode()
    {
        Assembly core = typeof(Instrument).Assembly;
        IEnumerable<Assembly> beneath =
            core.GetReferencedAssemblies().Where(name => name.Name is "CasioEmu.Sound" or "CasioEmu.Midi").Select(Assembly.Load);
        Assembly[] homes = [core, .. beneath, typeof(Bridge).Assembly];
        foreach (Type type in homes.SelectMany(home => home.GetTypes()).Where(MayRunOnAudioThread))
        {
            RuntimeHelpers.RunClassConstructor(type.TypeHandle);
            foreach (MethodBase method in type.GetMethods(Declared).Concat<MethodBase>(type.GetConstructors(Declared)))
            {
                if (!method.ContainsGenericParameters && !IsRecordBoilerplate(method) && method.GetMethodBody() is not null)
                {
                    // Preparing skips a virtual method that has no entry point yet. Asking for its address gives it one.
                    _ = method.MethodHandle.GetFunctionPointer();
                    RuntimeHelpers.PrepareMethod(method.MethodHandle);
                }
            }
        }
    }

    private static bool MayRunOnAudioThread(Type type) => !type.ContainsGenericParameters && type.Namespace switch
    {
        "CasioEmu.Devices.RealTime" or "CasioEmu.Devices.Jack" => true,
        null or "CasioEmu.Explaining" or "CasioEmu.Rendering" or "CasioEmu.Midi.Files" => false,
        _ => type.Assembly != typeof(Bridge).Assembly || type == typeof(JackOutput) || (type.DeclaringType ?? type) == typeof(JackMidi),
    };

    private static bool IsRecordBoilerplate(MethodBase method) =>
        method.Name is nameof(ToString) or nameof(GetHashCode) or "PrintMembers" or "Deconstruct" or "<Clone>$";
}
