namespace CasioEmu.Banks.Concert;

/// <summary>The folder of recordings that soundfonts/fetch.mjs makes.</summary>
internal sealed class ConcertSamples(string folder)
{
    public const string Variable = "CASIOEMU_SAMPLES";

    /// <summary>The key in <see cref="AppContext"/> of a plug-in's own folder, since the program's is its host's.</summary>
    private const string PluginKey = "CasioEmu.Samples";

    public string GeneralMidiPath => Path.Join(folder, "FluidR3Mono_GM.sf3");

    /// <summary>
    /// The folder that the variable names; else the one that a plug-in or a package carries; else the one that the build fetched.
    /// </summary>
    public static ConcertSamples? Find() =>
        Folders().Select(path => new ConcertSamples(path)).FirstOrDefault(samples => File.Exists(samples.GeneralMidiPath));

    public static InvalidDataException Damaged(string path) =>
        new($"{path}: this file of the concert bank is damaged. Delete its samples folder, then build or install again.");

    public string PianoPath(int key, int layer) => Path.Join(folder, "piano", $"key{key}-layer{layer}.ogg");

    private static IEnumerable<string> Folders()
    {
        if (Environment.GetEnvironmentVariable(Variable) is { Length: > 0 } chosen)
        {
            yield return chosen;
            yield break;
        }

        if (AppContext.GetData(PluginKey) is string bundled)
        {
            yield return bundled;
        }

        yield return Path.Join(AppContext.BaseDirectory, "samples");
        string pointer = Path.Join(AppContext.BaseDirectory, "samples.path");
        if (File.Exists(pointer))
        {
            yield return File.ReadAllText(pointer).TrimEnd('\r', '\n');
        }
    }
}
