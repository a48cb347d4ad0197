using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace CasioEmu.Devices.Native;

/// <summary>What miniaudio and ALSA leave undone on Linux. On other systems these do nothing.</summary>
internal static unsafe partial class LinuxAudio
{
    private const int FirstInFirstOutPolicy = 1;

    // Below the threads of PulseAudio (5) and PipeWire, which take what this thread makes.
    private const int RealTimePriority = 4;

    /// <summary>Stops ALSA from printing pages of errors for each device that it cannot open.</summary>
    public static void QuietenAlsa()
    {
        if (OperatingSystem.IsLinux() && NativeLibraries.TryLoad(NativeLibraries.Alsa))
        {
            _ = SetAlsaErrorHandler(&Ignore);
        }
    }

    /// <summary>Gives the calling thread real-time priority, if the user's limits allow it.</summary>
    public static void RaiseThreadPriority()
    {
        if (OperatingSystem.IsLinux())
        {
            _ = SetScheduler(0, FirstInFirstOutPolicy, RealTimePriority);
        }
    }

    /// <summary>The version of the C library. Null if that is not glibc.</summary>
    public static Version? GlibcVersion() =>
        NativeLibrary.TryGetExport(NativeLibrary.GetMainProgramHandle(), "gnu_get_libc_version", out nint function)
        && Version.TryParse(Marshal.PtrToStringUTF8(((delegate* unmanaged<nint>)function)()), out Version? version)
            ? version
            : null;

    [UnmanagedCallersOnly(CallConvs = [typeof(CallConvCdecl)])]
    private static void Ignore()
    {
    }

    [LibraryImport(NativeLibraries.Alsa, EntryPoint = "snd_lib_error_set_handler")]
    private static partial int SetAlsaErrorHandler(delegate* unmanaged[Cdecl]<void> handler);

    [LibraryImport("libc", EntryPoint = "sched_setscheduler")]
    private static partial int SetScheduler(int thread, int policy, in int priority);
}
