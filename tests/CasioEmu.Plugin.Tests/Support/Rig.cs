using System.Runtime.InteropServices;
using CasioEmu.Plugin.Loading;

// The bank is one for the whole process, and some tests put another in its place.
[assembly: CollectionBehavior(DisableTestParallelization = true)]

namespace CasioEmu.Plugin.Tests.Support;

/// <summary>A build of the plug-in, with the bank on which the library gives the sound that it should have.</summary>
internal sealed partial class Rig(PluginModule module, SoundBank bank)
{
    private static readonly Lazy<SoundBank> BuiltinBank = new(() => SoundBank.Open("builtin", SoundEngine.Vector));
    private static readonly SharedBank SharedBuiltin = new(_ => BuiltinBank.Value);
    private static Rig? native;

    public static SoundBank Builtin => BuiltinBank.Value;

    public static SoundBank Concert
    {
        get
        {
            SharedCache.NeedConcert();
            return field ??= SoundBank.Open("concert", SoundEngine.Vector);
        }
    }

    /// <summary>The folder of the bundles.</summary>
    public static string Built(string system = "")
    {
        Needs.SlowTests();
        string folder = Path.Join(Needs.RepositoryRoot, "artifacts", "plugins", system);
        Needs.That(Directory.Exists(Path.Join(folder, "CasioEmu.vst3")), $"Run tools/make-plugins {system}".TrimEnd() + " first.");
        return folder;
    }

    /// <summary>The plug-in's C# in this process's own runtime, which needs no more than the SDK.</summary>
    public static Rig Managed(SharedBank? shared = null)
    {
        SharedBank.OfProcess = shared ?? SharedBuiltin;
        return new(PluginModule.Managed, Builtin);
    }

    public static Rig Native()
    {
        string library = PluginModule.LibraryIn(Built(), PluginFormat.Lv2);

        // The library reads the C environment, which .NET's own setter leaves alone.
        Assert.Equal(0, SetVariable("CASIOEMU_CACHE", SharedCache.Folder, overwrite: 1));
        return native ??= new(new PluginModule(library), Concert);
    }

    public Track Create(PluginFormat format, int sampleRate = Tracks.UsualRate) => module.Create(format, sampleRate);

    public Track Start(PluginFormat format, int sampleRate = Tracks.UsualRate) => module.Start(format, sampleRate);

    public Vst3Track StartVst3() => (Vst3Track)Start(PluginFormat.Vst3);

    public Instrument Library(InstrumentOptions? options = null) => new(bank, options);

    [LibraryImport("libc", EntryPoint = "setenv", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int SetVariable(string name, string value, int overwrite);
}
