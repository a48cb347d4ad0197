using CasioEmu.Desktop.Recordings;
using CasioEmu.Desktop.Storage;
using CasioEmu.Devices.Tests.Support;
using CasioEmu.Midi;

namespace CasioEmu.Desktop.Tests.Support;

/// <summary>The real program in a sandbox, worked with <c>xdotool</c>. Every note is a sine.</summary>
internal sealed class RealWindow
{
    private readonly Sandbox sandbox;
    private readonly string xdotool = Needs.Program("xdotool");
    private readonly UserFolder folder;

    public RealWindow(Sandbox sandbox, params string[] files)
    {
        (this.sandbox, folder) = (sandbox, FolderIn(sandbox));
        _ = new XServer(sandbox, width: 1024, height: 640);
        Directory.CreateDirectory(folder.Path);
        string font = Sines.WriteFont(sandbox.File("sines.sf2"));
        File.WriteAllText(folder.SettingsFile, $$"""{ "version": 1, "soundfont": "{{font}}", "buffer": 1024 }""");
        Program = Start(sandbox, files);

        // Until the instrument plays, the title goes on with "Please Wait ...".
        RunningProgram search = sandbox.Start(xdotool, "search", "--sync", "--onlyvisible", "--name", "^CasioEmu$");
        Program.WaitUntil(() => search.Output.Contains('\n'), "the window");
        Id = search.Output.Split('\n')[0];
        Do("mousemove", "1023", "639", "windowfocus", "--sync", Id);
    }

    public RunningProgram Program { get; }

    public string Id { get; }

    /// <summary>The bytes of the take that is being recorded, so far.</summary>
    public long TakeBytes =>
        Directory.Exists(folder.Recordings) ? Directory.GetFiles(folder.Recordings, "*.take").Sum(path => new FileInfo(path).Length) : 0;

    public static UserFolder FolderIn(Sandbox sandbox) => new(Path.Combine(sandbox.Environment["XDG_CONFIG_HOME"], "casioemu"));

    public static RunningProgram Start(Sandbox sandbox, params string[] arguments) =>
        sandbox.Start(Path.Combine(AppContext.BaseDirectory, "casioemu"), arguments);

    public string Do(params string[] arguments) => sandbox.Run(xdotool, arguments);

    /// <summary>Does something that the recorder takes, and waits until it is on disk.</summary>
    public void Record(params string[] arguments)
    {
        long before = TakeBytes;
        Do(arguments);
        Program.WaitUntil(() => TakeBytes > before, $"\"{string.Join(' ', arguments)}\" to be recorded");
    }

    /// <summary>Track 1 as the next start finds it.</summary>
    public MidiSong ReadTake(Action<string> notify)
    {
        using var keeper = new TakeKeeper(folder.Recordings, notify);
        return keeper.Tracks[0]!.Song;
    }
}
