using System.Text;

namespace CasioEmu.TestKit;

/// <summary>A server under a shell that stops it when its input closes, so that even a killed test run leaves none behind.</summary>
internal sealed class ServerProcess(Sandbox sandbox, string program, IEnumerable<string> arguments) : IDisposable
{
    private const string Keeper = "\"$@\" & read -r signal; kill -s \"${signal:-TERM}\" $!; wait";

    private readonly RunningProgram keeper = new("sh", ["-c", Keeper, "sh", program, .. arguments], sandbox.Environment);

    public void WaitUntil(Func<bool> isReady) => keeper.WaitUntil(isReady, $"{program} to start");

    /// <summary>Ends it as a crash would.</summary>
    public void Kill() => keeper.Write(Encoding.ASCII.GetBytes("KILL\n"));

    public void Dispose()
    {
        keeper.CloseInput();
        keeper.WaitForExit();
        keeper.Dispose();
    }
}
