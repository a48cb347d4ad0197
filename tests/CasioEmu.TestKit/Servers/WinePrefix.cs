namespace CasioEmu.TestKit;

/// <summary>A private Wine installation in the sandbox. Its WASAPI plays into the sandbox's PulseAudio.</summary>
public sealed class WinePrefix : IDisposable
{
    private readonly Sandbox sandbox;
    private readonly string program = Needs.Program("wine");

    public WinePrefix(Sandbox sandbox)
    {
        this.sandbox = sandbox;
        sandbox.Environment["WINEPREFIX"] = sandbox.File("wine");
        sandbox.Environment["WINEDEBUG"] = "-all";
        sandbox.Environment["DISPLAY"] = "";

        // Wine would offer to download its own .NET and browser, and would add menu entries.
        sandbox.Environment["WINEDLLOVERRIDES"] = "mscoree,mshtml,winemenubuilder.exe=";
        sandbox.Own(this);
        using (var boot = new RunningProgram(program, ["wineboot", "--init"], sandbox.Environment))
        {
            boot.WaitForExit(5 * Patiently.Limit);
        }

        // Wine loads no managed assembly without its mscoree.
        sandbox.Environment["WINEDLLOVERRIDES"] = "mshtml,winemenubuilder.exe=";
    }

    /// <summary>A file of this machine as a Windows program sees it.</summary>
    public static string PathOf(string path) => "Z:" + path.Replace('/', '\\');

    public RunningProgram Start(string executable, params IEnumerable<string> arguments) =>
        sandbox.Start(program, [executable, .. arguments]);

    /// <summary>Ends this prefix's server and every program in it.</summary>
    public void Dispose()
    {
        using var stop = new RunningProgram("sh", ["-c", "wineserver --kill; wineserver --wait"], sandbox.Environment);
        stop.WaitForExit();
    }
}
