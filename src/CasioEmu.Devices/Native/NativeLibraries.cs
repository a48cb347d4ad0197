using System.Collections.Concurrent;
using System.Runtime.InteropServices;

namespace CasioEmu.Devices.Native;

/// <summary>Finds the optional native libraries at run time, and says what to install when one is missing.</summary>
internal static class NativeLibraries
{
    public const string Jack = "jack";
    public const string RtMidi = "rtmidi";
    public const string Alsa = "asound";

    // Homebrew's and MacPorts' folders are not on the loader's path.
    private static readonly string[] Folders =
        OperatingSystem.IsMacOS() ? ["", "/opt/homebrew/lib/", "/usr/local/lib/", "/opt/local/lib/"] : [""];

    private static readonly ConcurrentDictionary<string, nint> Loaded = new();

    static NativeLibraries() =>
        NativeLibrary.SetDllImportResolver(typeof(NativeLibraries).Assembly, (name, _, _) => Loaded.GetValueOrDefault(name));

    /// <summary>Must succeed before the first call into the library.</summary>
    public static bool TryLoad(string library) => Loaded.GetOrAdd(library, Find) != 0;

    /// <summary>Lets another file stand for a library that is not yet loaded.</summary>
    /// <param name="library">Its name.</param>
    /// <param name="choose">Is given the one on the loader's path, or 0, and returns the one to use.</param>
    public static void Substitute(string library, Func<nint, nint> choose) => Loaded.GetOrAdd(library, name => choose(Find(name)));

    /// <exception cref="IOException">The library is not installed.</exception>
    public static void Require(string library)
    {
        if (!TryLoad(library))
        {
            throw new IOException(Advice(library));
        }
    }

    public static nint AddressOf(string library, string function) => NativeLibrary.GetExport(Loaded[library], function);

    /// <summary>Whether a loaded library, or one that it needs, has this function.</summary>
    public static bool Has(string library, string function) => NativeLibrary.TryGetExport(Loaded[library], function, out _);

    private static nint Find(string library)
    {
        foreach (string path in FileNames(library).SelectMany(name => Folders.Select(folder => folder + name)))
        {
            if (NativeLibrary.TryLoad(path, out nint handle))
            {
                return handle;
            }
        }

        return 0;
    }

    // RtMidi 5 and 6 have the file versions 6 and 7. Older ones return port names differently.
    private static string[] FileNames(string library) => library switch
    {
        Jack when OperatingSystem.IsWindows() => ["libjack64.dll"],
        Jack when OperatingSystem.IsMacOS() => ["libjack.0.dylib", "libjack.dylib"],
        Jack => ["libjack.so.0"],
        RtMidi when OperatingSystem.IsMacOS() => ["librtmidi.7.dylib", "librtmidi.6.dylib"],
        RtMidi => ["librtmidi.so.7", "librtmidi.so.6"],
        _ => ["libasound.so.2"],
    };

    private static string Advice(string library) => library switch
    {
        Jack when OperatingSystem.IsLinux() => "libjack is missing: install jackd2 or pipewire-jack.",
        Jack => "libjack is missing: install JACK 2.",
        Alsa => "ALSA is missing: install libasound2 (Debian, Ubuntu) or alsa-lib (Fedora, Arch).",
        _ when OperatingSystem.IsMacOS() => "librtmidi is missing: run 'brew install rtmidi'.",
        _ => "librtmidi is missing: install librtmidi6 or librtmidi7 (Debian, Ubuntu) or rtmidi (Fedora, Arch).",
    };
}
