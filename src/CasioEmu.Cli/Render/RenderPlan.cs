namespace CasioEmu.Cli.Render;

/// <summary>The files of one song's render.</summary>
/// <param name="Input">The MIDI file, or null for the demo.</param>
/// <param name="Audio">The WAV file.</param>
/// <param name="MidiOut">The file for what the instrument transmits, if one is wanted.</param>
/// <param name="State">The file for the state at the song's end, if one is wanted.</param>
internal sealed record RenderFiles(string? Input, string Audio, string? MidiOut, string? State)
{
    /// <summary>The folder of <see cref="Audio"/> was named as a folder, and is made if it is missing.</summary>
    public bool MayCreateFolder { get; init; }

    public string Name => Input ?? RenderPlan.DemoName;

    public IEnumerable<string> Outputs => new[] { Audio, MidiOut, State }.OfType<string>();
}

/// <summary>
/// Works out which files a <c>render</c> command reads and writes, and refuses a plan in which one would destroy another.
/// </summary>
internal static class RenderPlan
{
    public const string DemoName = "demo";

    private static readonly string[] SongExtensions = [".mid", ".midi", ".kar", ".rmi", ".smf"];

    // Disks on Windows and macOS usually ignore case.
    private static readonly StringComparer PathComparer =
        OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase;

    /// <exception cref="ArgumentException">The arguments contradict each other.</exception>
    /// <exception cref="IOException">A folder holds no songs.</exception>
    public static List<RenderFiles> Make(string[] inputs, bool isDemo, string? output, string? midiOut, string? state)
    {
        if (isDemo == (inputs.Length > 0))
        {
            throw new ArgumentException(isDemo ? "Give MIDI files or --demo, not both." : "Give a MIDI file to render, or --demo.");
        }

        if (inputs.Concat([output, midiOut, state]).Contains(""))
        {
            throw new ArgumentException("A file name is empty.");
        }

        string?[] songs = isDemo ? [null] : [.. inputs.SelectMany(SongsAt).DistinctBy(Path.GetFullPath, PathComparer)];
        if (songs.Length > 1 && (output == OutputFile.StandardOutputName || (midiOut ?? state) is not null))
        {
            throw new ArgumentException("-o -, --midi-out and --state each take one song, not several.");
        }

        bool isBatch = inputs.Length > 1 || inputs.Any(Directory.Exists);
        bool isToFolder = output is not (null or OutputFile.StandardOutputName)
            && (isBatch || Directory.Exists(output) || Path.EndsInDirectorySeparator(output));
        if (isToFolder && File.Exists(output))
        {
            throw new ArgumentException($"-o names a folder when there are several inputs, but {output} is a file.");
        }

        List<RenderFiles> plan = [];
        foreach (string? song in songs)
        {
            string beside = Path.ChangeExtension(song ?? DemoName, ".wav");
            string audio = isToFolder ? Path.Join(output, Path.GetFileName(beside)) : output ?? beside;
            plan.Add(new RenderFiles(song, audio, midiOut, state) { MayCreateFolder = isToFolder });
        }

        RefuseClashes(plan);
        return plan;
    }

    private static string[] SongsAt(string path)
    {
        if (!Directory.Exists(path))
        {
            return [path];
        }

        // The options leave out hidden files, such as the ._ companions that macOS puts beside each song.
        string[] songs =
        [
            .. Directory.EnumerateFiles(path, "*", new EnumerationOptions { IgnoreInaccessible = false })
                .Where(file => SongExtensions.Contains(Path.GetExtension(file), StringComparer.OrdinalIgnoreCase))
                .Order(StringComparer.Ordinal),
        ];
        return songs.Length > 0
            ? songs
            : throw new IOException($"{path}: The folder holds no {string.Join(", ", SongExtensions)} file.");
    }

    private static void RefuseClashes(List<RenderFiles> plan)
    {
        var inputs = plan.Select(files => files.Input).OfType<string>().Select(Identity).ToHashSet(PathComparer);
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
