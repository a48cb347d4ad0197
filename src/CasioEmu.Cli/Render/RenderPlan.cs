using CasioEmu.Codecs;
using CasioEmu.Files.Audio;

namespace CasioEmu.Cli.Render;

/// <summary>The files of one song's render.</summary>
/// <param name="Input">The MIDI file, "-" for standard input, or null for the demo.</param>
/// <param name="Audio">The audio file.</param>
/// <param name="Type">Its kind.</param>
/// <param name="MidiOut">The file for what the instrument transmits, if one is wanted.</param>
/// <param name="State">The file for the state at the song's end, if one is wanted.</param>
internal sealed record RenderFiles(string? Input, string Audio, AudioFormat Type, string? MidiOut, string? State)
{
    /// <summary>The folder of <see cref="Audio"/> was named as a folder, and is made if it is missing.</summary>
    public bool MayCreateFolder { get; init; }

    public string Name => Input switch
    {
        null => "demo",
        RenderPlan.StandardInputName => "stdin",
        _ => Input,
    };

    public IEnumerable<string> Outputs => new[] { Audio, MidiOut, State }.OfType<string>();
}

/// <summary>The names on a <c>render</c> command line.</summary>
internal sealed record RenderRequest(string[] Inputs, bool IsDemo, string? Output, AudioFormat? Type, string? MidiOut, string? State);

/// <summary>
/// Works out which files a <c>render</c> command reads and writes, and refuses a plan in which one would destroy another.
/// </summary>
internal static class RenderPlan
{
    public const string StandardInputName = "-";

    // Disks on Windows and macOS usually ignore case.
    private static readonly StringComparer PathComparer =
        OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase;

    /// <exception cref="ArgumentException">The arguments contradict each other.</exception>
    /// <exception cref="IOException">A folder holds no songs.</exception>
    public static List<RenderFiles> Make(RenderRequest request, Action<string> warn)
    {
        (string[] inputs, bool isDemo, string? output, _, string? midiOut, string? state) = request;
        RefuseContradictions(request);
        (string? Path, string? Folder)[] songs = isDemo
            ? [default]
            : [.. inputs.SelectMany(input => SongsAt(input, warn)).DistinctBy(song => Path.GetFullPath(song.Path!), PathComparer)];
        if (songs.Length > 1 && (output == OutputFile.StandardOutputName || (midiOut ?? state) is not null))
        {
            throw new ArgumentException("-o -, --midi-out and --state each take one song, not several.");
        }

        bool isToFolder = IsToFolder(inputs, output);
        AudioFormat type = OutputType.Of(isToFolder ? null : output, request.Type, warn);
        List<RenderFiles> plan = [];
        foreach ((string? song, string? folder) in songs)
        {
            var files = new RenderFiles(song, "", type, midiOut, state) { MayCreateFolder = isToFolder };
            string beside = Path.ChangeExtension(files.Name, type.Extension());
            string inTree = folder is null ? Path.GetFileName(beside) : Path.GetRelativePath(folder, beside);
            plan.Add(files with { Audio = isToFolder ? Path.Join(output, inTree) : output ?? beside });
        }

        RefuseClashes(plan);
        return plan;
    }

    private static void RefuseContradictions(RenderRequest request)
    {
        if (request.IsDemo == (request.Inputs.Length > 0))
        {
            throw new ArgumentException(request.IsDemo ? "Give MIDI files or --demo, not both." : "Give a MIDI file to render, or --demo.");
        }

        if (request.Inputs.Concat([request.Output, request.MidiOut, request.State]).Contains(""))
        {
            throw new ArgumentException("A file name is empty.");
        }

        if (request.Output is null && request.Inputs.Contains(StandardInputName))
        {
            throw new ArgumentException("A song from stdin has no name, so give one: casioemu render - -o OUT.wav");
        }

        MisplacedFiles.Refuse(request.Inputs, request.Output);
    }

    private static bool IsToFolder(string[] inputs, string? output)
    {
        if (output is null or OutputFile.StandardOutputName)
        {
            return false;
        }

        bool isFolder = Directory.Exists(output) || Path.EndsInDirectorySeparator(output);
        bool isBatch = inputs.Length > 1 || inputs.Any(Directory.Exists);
        if (isBatch && !isFolder && File.Exists(output))
        {
            throw new ArgumentException($"-o names a folder when there are several inputs, but {output} is a file.");
        }

        if (isBatch && !isFolder && AudioExtensions.Of(output) is { } extension)
        {
            throw new ArgumentException(
                $"Each song gets a file of its own, so -o names a folder here. Use: -o {Path.ChangeExtension(output, null)}/ --type {extension}");
        }

        return isFolder || isBatch;
    }

    private static IEnumerable<(string? Path, string? Folder)> SongsAt(string path, Action<string> warn) =>
        path != StandardInputName && Directory.Exists(path)
            ? SongFolder.Find(path, warn).Select(song => ((string?)song, (string?)path))
            : [(path, null)];

    private static void RefuseClashes(List<RenderFiles> plan)
    {
        var inputs =
            plan.Select(files => files.Input).OfType<string>().Except([StandardInputName]).Select(Identity).ToHashSet(PathComparer);
        var writers = new Dictionary<string, RenderFiles>(PathComparer);
        foreach (RenderFiles files in plan)
        {
            foreach (string output in files.Outputs)
            {
                string identity = Identity(output);
                if (inputs.Contains(identity))
                {
                    throw new ArgumentException($"{output} is an input, so it cannot also be an output.");
                }

                if (!writers.TryAdd(identity, files))
                {
                    throw new ArgumentException(writers[identity] == files
                        ? $"{output} is named for two outputs."
                        : $"{writers[identity].Name} and {files.Name} would both be written to {output}.");
                }
            }
        }
    }

    private static string Identity(string path)
    {
        var file = new FileInfo(path);
        return file.LinkTarget is null ? file.FullName : file.ResolveLinkTarget(returnFinalTarget: true)!.FullName;
    }
}
