using System.Globalization;
using CasioEmu.Banks.Signals;
using CasioEmu.Banks.Vorbis;

namespace CasioEmu.Banks.Concert;

/// <summary>The folder of recordings that soundfonts/fetch.mjs makes.</summary>
internal sealed class ConcertSamples(string folder)
{
    public const string Variable = "CASIOEMU_SAMPLES";

    /// <summary>The key in <see cref="AppContext"/> of a plug-in's own folder, since the program's is its host's.</summary>
    private const string PluginKey = "CasioEmu.Samples";

    private const double ShortestSeconds = 0.3;

    public string GeneralMidiPath => Path.Join(folder, "FluidR3Mono_GM.sf3");

    private string LoopsPath => Path.Join(folder, "looped", "loops.txt");

    private string[] Loops => field ??= File.Exists(LoopsPath) ? File.ReadAllLines(LoopsPath) : throw Missing(LoopsPath);

    /// <summary>
    /// The folder that the variable names; else the one that a plug-in or a package carries; else the one that the build fetched.
    /// </summary>
    public static ConcertSamples? Find() =>
        Folders().Select(path => new ConcertSamples(path)).FirstOrDefault(samples => File.Exists(samples.GeneralMidiPath));

    public static InvalidDataException Damaged(string path) =>
        new($"{path}: this file of the concert bank is damaged. Delete its samples folder, then build or install again.");

    /// <summary>Decodes one of the files, or as much of its start as is wanted, given its length.</summary>
    public static VorbisClip Decode(string path, int channels, Func<int, int>? framesWanted = null)
    {
        if (!File.Exists(path))
        {
            throw Missing(path);
        }

        var clip = VorbisClip.Decode(File.ReadAllBytes(path), framesWanted);
        return !clip.IsDamaged && clip.Channels.Length == channels && clip.Channels[0].Length > clip.SampleRate * ShortestSeconds
            ? clip
            : throw Damaged(path);
    }

    public string PianoPath(int key, int layer) => Path.Join(folder, "piano", $"key{key}-layer{layer}.ogg");

    public string ReleasePath(int key) => Path.Join(folder, "piano", $"key{key}-release.ogg");

    /// <summary>The left and the right channel of a recording from MuseScore General, which has a file and a loop for each.</summary>
    public LoopedSample[] Looped(string instrument, int key) =>
        [LoopedFile($"{instrument}-key{key}-l.ogg"), LoopedFile($"{instrument}-key{key}-r.ogg")];

    private static InvalidDataException Missing(string path) => new(
        $"{path}: this file of the concert bank is missing, as in the samples of an earlier version. "
        + $"Delete its samples folder, then build or install again, or let {Variable} name this version's.");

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
            yield break;
        }

        yield return Path.Join(AppContext.BaseDirectory, "samples");
        string pointer = Path.Join(AppContext.BaseDirectory, "samples.path");
        if (File.Exists(pointer))
        {
            yield return File.ReadAllText(pointer).TrimEnd('\r', '\n');
        }
    }

    private LoopedSample LoopedFile(string name)
    {
        VorbisClip clip = Decode(Path.Join(folder, "looped", name), channels: 1);
        return Array.Find(Loops, line => line.StartsWith(name + " ", StringComparison.Ordinal))?.Split(' ') is [_, var from, var to]
            && int.TryParse(from, CultureInfo.InvariantCulture, out int start)
            && int.TryParse(to, CultureInfo.InvariantCulture, out int end)
            && start > 0 && start < end && end <= clip.Channels[0].Length
                ? LoopedSample.Mended(clip.Channels[0], clip.SampleRate, start, end)
                : throw Damaged(LoopsPath);
    }
}
