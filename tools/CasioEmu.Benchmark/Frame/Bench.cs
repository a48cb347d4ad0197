namespace CasioEmu.Benchmark.Frame;

/// <summary>The inputs of a run. Asking for one that is absent throws <see cref="MissingException"/>.</summary>
internal sealed class Bench(bool isQuick, DirectoryInfo? corpus, FileInfo soundFont, FileInfo program) : IDisposable
{
    public const int SampleRate = 48_000;

    private readonly DirectoryInfo scratch = Directory.CreateTempSubdirectory("casioemu-benchmark-");

    public bool IsQuick => isQuick;

    /// <summary>The path of FluidR3_GM.</summary>
    public string SoundFont => Existing(soundFont.FullName, "--soundfont");

    /// <summary>The path of the program under test.</summary>
    public string CasioEmu => Existing(program.FullName, "--program");

    public string LisztSonata => Corpus("piano/liszt-sonata.mid");

    /// <summary>The path of a program on PATH.</summary>
    public static string Installed(string name) =>
        (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, OperatingSystem.IsWindows() ? name + ".exe" : name))
            .FirstOrDefault(File.Exists)
        ?? throw new MissingException($"{name} is not installed.");

    public string Corpus(string relativePath) => corpus is null
        ? throw new MissingException("it needs --corpus.")
        : Existing(Path.Combine(corpus.FullName, relativePath), "--corpus");

    /// <summary>A path in a folder that is deleted after the run.</summary>
    public string Scratch(string name) => Path.Combine(scratch.FullName, name);

    public void Dispose() => scratch.Delete(recursive: true);

    private static string Existing(string path, string option) =>
        Path.Exists(path) ? path : throw new MissingException($"there is no {path}; see {option}.");
}
