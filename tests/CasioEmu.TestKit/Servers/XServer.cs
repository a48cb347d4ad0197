namespace CasioEmu.TestKit;

/// <summary>A private Xvfb with no window manager, which the sandbox's programs take for their display.</summary>
public sealed class XServer : IDisposable
{
    private readonly ServerProcess process;

    public XServer(Sandbox sandbox, int width = 1600, int height = 1000)
    {
        // The server picks a free display, and writes its number when it is ready.
        string numberFile = sandbox.File("display");
        string[] server =
            [Needs.Program("Xvfb"), "-displayfd", "3", "-nolisten", "tcp", "-noreset", "-screen", "0", $"{width}x{height}x24"];
        process = new ServerProcess(sandbox, "sh", ["-c", "exec \"$@\" 3>\"$0\"", numberFile, .. server]);
        sandbox.Own(this);
        process.WaitUntil(() => File.Exists(numberFile) && File.ReadAllText(numberFile).EndsWith('\n'));
        sandbox.Environment["DISPLAY"] = $":{File.ReadAllText(numberFile).Trim()}";
    }

    public void Dispose() => process.Dispose();
}
