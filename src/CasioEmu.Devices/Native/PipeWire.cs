using System.Runtime.InteropServices;

namespace CasioEmu.Devices.Native;

/// <summary>PipeWire's own libjack, which Debian and Ubuntu keep off the loader's path for <c>pw-jack</c> to put there.</summary>
internal static unsafe partial class PipeWire
{
    private const string LatencyVariable = "PIPEWIRE_LATENCY";
    private const string Signature = "pw_get_library_version";
    private const int NoStartServer = 0x1;

    /// <summary>The user did not ask for JACK: the library was sought out as the quickest way to this desktop's speakers.</summary>
    public static bool WasSought { get; private set; }

    /// <summary>Whether the libjack that has been loaded is PipeWire's.</summary>
    public static bool IsLibJack => NativeLibraries.Has(NativeLibraries.Jack, Signature);

    private static string RuntimeFolder => Environment.GetEnvironmentVariable("XDG_RUNTIME_DIR") ?? "";

    /// <summary>A process can use only one libjack. It is the usual one, unless that has no server and PipeWire runs.</summary>
    public static void OfferLibJack()
    {
        if (OperatingSystem.IsLinux())
        {
            NativeLibraries.Substitute(NativeLibraries.Jack, ChooseLibJack);
        }
    }

    /// <summary>Makes the clients opened from now on ask for this buffer, unless the user has set the variable that does so.</summary>
    public static void AskForBuffer(int frames, int sampleRate)
    {
        // .NET keeps its own copy of the environment, so this sees only the user's value, and libjack only what setenv sets.
        if (Environment.GetEnvironmentVariable(LatencyVariable) is null)
        {
            SetVariable(LatencyVariable, $"{frames}/{sampleRate}", overwrite: 1);
        }
    }

    /// <summary>Undoes <see cref="AskForBuffer"/>, while which a new client reports the rate that it asks for as the server's.</summary>
    public static void AskForNothing()
    {
        if (Environment.GetEnvironmentVariable(LatencyVariable) is null)
        {
            UnsetVariable(LatencyVariable);
        }
    }

    private static nint ChooseLibJack(nint usual)
    {
        string machine = RuntimeInformation.ProcessArchitecture == Architecture.Arm64 ? "aarch64" : "x86_64";
        string[] folders = [$"/usr/lib/{machine}-linux-gnu", "/usr/lib64", "/usr/lib"];
        string? path = folders.Select(folder => $"{folder}/pipewire-0.3/jack/libjack.so.0").FirstOrDefault(File.Exists);
        if (path is null || !PlaysTheDesktopsSound() || (usual != 0 && HasServer(usual)) || !NativeLibrary.TryLoad(path, out nint own))
        {
            return usual;
        }

        WasSought = true;
        return own;
    }

    // Some desktops run PipeWire for video alone, and leave the sound cards to PulseAudio.
    private static bool PlaysTheDesktopsSound()
    {
        if (!File.Exists(Path.Combine(RuntimeFolder, "pipewire-0")))
        {
            return false;
        }

        try
        {
            string server = File.ReadAllText(Path.Combine(RuntimeFolder, "pulse", "pid")).Trim();
            return File.ReadAllText($"/proc/{server}/comm").Trim() != "pulseaudio";
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return true;
        }
    }

    // Through addresses, as an import would stay bound to this library.
    private static bool HasServer(nint library)
    {
        if (NativeLibrary.TryGetExport(library, Signature, out _))
        {
            return true;
        }

        var silence =
            (delegate* unmanaged<delegate* unmanaged<nint, void>, void>)NativeLibrary.GetExport(library, "jack_set_error_function");
        var open = (delegate* unmanaged<byte*, int, int*, nint>)NativeLibrary.GetExport(library, "jack_client_open");
        var close = (delegate* unmanaged<nint, int>)NativeLibrary.GetExport(library, "jack_client_close");
        silence(&Ignore);
        fixed (byte* name = "CasioEmu Probe"u8)
        {
            nint client = open(name, NoStartServer, null);
            return client != 0 && close(client) == 0;
        }
    }

    [UnmanagedCallersOnly]
    private static void Ignore(nint text)
    {
    }

    [LibraryImport("libc", EntryPoint = "setenv", StringMarshalling = StringMarshalling.Utf8)]
    private static partial void SetVariable(string name, string value, int overwrite);

    [LibraryImport("libc", EntryPoint = "unsetenv", StringMarshalling = StringMarshalling.Utf8)]
    private static partial void UnsetVariable(string name);
}
